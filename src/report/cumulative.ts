import { totalCount } from "../common/lists.js";
import type { Frequency } from "../stats/kolmogorov-smirnov.js";

/** Gives the corners of a sample's cumulative curve, from zero at its least value. */
export function cumulativeShares(sample: readonly Frequency[]): { value: number; share: number }[] {
  const sorted = sample.toSorted((a, b) => a.value - b.value);
  const size = totalCount(sorted);
  let runningCount = 0;
  return [...sorted.slice(0, 1).map(({ value }) => ({ value, count: 0 })), ...sorted].map(({ value, count }) => {
    runningCount += count;
    return { value, share: runningCount / size };
  });
}
