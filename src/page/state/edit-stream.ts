/** Tells a stream of edits, such as a drag or a held key, from single edits. */
interface EditStream {
  /** Notes that an edit begins, and tells whether it belongs to a stream. A gesture always does. */
  includes(isGesture: boolean): boolean;
  /** Notes that an edit has been drawn. */
  markDrawn(): void;
}

// A stream is this many edits, each of which begins within the gap after the last was drawn.
const EDITS_IN_A_STREAM = 3;
const GAP_MILLISECONDS = 50;

export function watchEditStream(): EditStream {
  let lastDrawnAt = -Infinity;
  let streak = 0;
  return {
    includes(isGesture) {
      streak = performance.now() - lastDrawnAt < GAP_MILLISECONDS ? streak + 1 : 0;
      return isGesture || streak >= EDITS_IN_A_STREAM;
    },
    markDrawn() {
      lastDrawnAt = performance.now();
    },
  };
}
