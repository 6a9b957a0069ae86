/** Tells a stream of edits, such as a drag, from single ones. Within a stream only what is in view is computed and drawn. */
export interface DragMode {
  /** To be asked as an edit begins. If the answer is yes, `catchUp` is called once the edits pause. */
  shouldDrawPartially(isGesture: boolean): boolean;
  /** An edit has been drawn. */
  markDrawn(): void;
  isPartiallyDrawn(): boolean;
  /** Whatever is drawn next is drawn whole. */
  end(): void;
}

const [GAP_MILLISECONDS, PAUSE_MILLISECONDS, EDITS_IN_A_STREAM] = [50, 200, 3];

export function createDragMode(catchUp: () => void): DragMode {
  let [lastDone, streak, isBehind, mustFinish] = [-Infinity, 0, false, false];
  let timer: number | undefined;
  const end = (): void => {
    mustFinish = true;
  };
  return {
    shouldDrawPartially(isGesture) {
      clearTimeout(timer);
      streak = performance.now() - lastDone < GAP_MILLISECONDS && !mustFinish ? streak + 1 : 0;
      isBehind = !mustFinish && (isGesture || streak >= EDITS_IN_A_STREAM);
      mustFinish = false;
      return isBehind;
    },
    markDrawn() {
      lastDone = performance.now();
      if (!isBehind) return;
      timer = window.setTimeout(() => {
        end();
        catchUp();
      }, PAUSE_MILLISECONDS);
    },
    isPartiallyDrawn: () => isBehind,
    end,
  };
}
