/** Runs the trials of remedies, each of which computes the report again, when they can hold nothing else up. */
export interface RemedyFinder {
  /** Runs the work once the page has been still for a moment and the element can be seen. Gives a way to call it off. */
  whenStill(place: Element, work: () => void): () => void;
  /** Calls off all the work, as when a drag begins. */
  pause(): void;
}

/** This is longer than the rests within a drag, and than the page takes to draw what an edit left waiting. */
const STILL_MILLISECONDS = 400;

export function createRemedyFinder(signal: AbortSignal): RemedyFinder {
  const waiting = new Set<() => void>();
  let isPointerDown = false;
  const pause = (): void => {
    for (const cancel of waiting) cancel();
  };
  signal.addEventListener("abort", pause);
  for (const type of ["pointerdown", "pointerup", "pointercancel", "pointermove"] as const)
    addEventListener(type, ({ buttons }) => (isPointerDown = buttons > 0), { signal, capture: true, passive: true });

  return {
    pause,
    whenStill(place, work) {
      const timer = setInterval(() => {
        if (isPointerDown || !place.checkVisibility()) return;
        cancel();
        work();
      }, STILL_MILLISECONDS);
      const cancel = (): void => {
        clearInterval(timer);
        waiting.delete(cancel);
      };
      waiting.add(cancel);
      return cancel;
    },
  };
}
