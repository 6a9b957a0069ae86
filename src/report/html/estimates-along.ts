import { unique } from "../../common/lists.js";
import type { Trial } from "../controls.js";

/** A slice of work ends once it has lasted this long, so that a drag keeps its frames. */
const SLICE_MILLISECONDS = 5;
/** A busy page still gives the work a slice this often. */
const LONGEST_WAIT_MILLISECONDS = 200;
const STRIDES = [8, 4, 2, 1];
/** Every day of a season is tried. Of a longer range, such as lengths in mm, a sample is enough. */
const POSITIONS = { most: 150, sampled: 60 };

/** Lists the positions at which to try a boundary: every one in its range or, if they are too many, an even choice. */
export function positionsWithin([least, greatest]: readonly [number, number], step: number): number[] {
  const steps = Math.round((greatest - least) / step);
  const stride = steps < POSITIONS.most ? 1 : Math.ceil(steps / POSITIONS.sampled);
  return Array.from({ length: Math.floor(steps / stride) + 1 }, (_, index) => least + index * stride * step);
}

/**
 * Tries each position in idle time, a few far apart at first, so that a slow study soon shows the curve's shape.
 * `onSlice` is given all that is known so far. The function that is returned cancels the rest.
 */
export function tryInSlices(
  positions: readonly number[],
  tryAt: (point: number) => Trial,
  onSlice: (trials: ReadonlyMap<number, Trial>, isDone: boolean) => void,
): () => void {
  const waiting = unique(STRIDES.flatMap((stride) => positions.filter((_, index) => index % stride === 0))).reverse();
  const trials = new Map<number, Trial>();
  let isCancelled = false;
  function work(): void {
    if (isCancelled) return;
    const end = performance.now() + SLICE_MILLISECONDS;
    do {
      const point = waiting.pop();
      if (point !== undefined) trials.set(point, tryAt(point));
    } while (waiting.length > 0 && performance.now() < end);
    onSlice(trials, waiting.length === 0);
    if (waiting.length > 0) whenIdle(work);
  }
  whenIdle(work);
  return () => {
    isCancelled = true;
  };
}

// Safari has no requestIdleCallback.
function whenIdle(work: () => void): void {
  if (typeof requestIdleCallback === "function") requestIdleCallback(work, { timeout: LONGEST_WAIT_MILLISECONDS });
  else setTimeout(work);
}
