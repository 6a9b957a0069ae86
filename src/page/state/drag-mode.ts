/**
 * Tells a stream of edits, such as a drag, from single edits. During a stream, only what is in view is computed and
 * drawn.
 */
interface DragMode {
  /** Decides, as an edit begins, whether to draw only what is in view. If so, `catchUp` runs once the edits pause. */
  shouldDrawPartially(isGesture: boolean): boolean;
  /** Records that an edit has been drawn. */
  markDrawn(): void;
  isPartiallyDrawn(): boolean;
  /** Makes the next draw a full one. */
  requestFullDraw(): void;
}

// A stream is this many edits, each of which begins within the gap after the last was drawn.
const EDITS_IN_A_STREAM = 3;
const GAP_MILLISECONDS = 50;
const PAUSE_MILLISECONDS = 200;

export function createDragMode(catchUp: () => void): DragMode {
  let lastDrawnAt = -Infinity;
  let streak = 0;
  let isPartial = false;
  let mustDrawFully = false;
  let timer: number | undefined;
  const requestFullDraw = (): void => {
    mustDrawFully = true;
  };
  return {
    shouldDrawPartially(isGesture) {
      clearTimeout(timer);
      streak = performance.now() - lastDrawnAt < GAP_MILLISECONDS && !mustDrawFully ? streak + 1 : 0;
      isPartial = !mustDrawFully && (isGesture || streak >= EDITS_IN_A_STREAM);
      mustDrawFully = false;
      return isPartial;
    },
    markDrawn() {
      lastDrawnAt = performance.now();
      if (!isPartial) return;
      timer = window.setTimeout(() => {
        requestFullDraw();
        catchUp();
      }, PAUSE_MILLISECONDS);
    },
    isPartiallyDrawn: () => isPartial,
    requestFullDraw,
  };
}
