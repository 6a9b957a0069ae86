import { totalCount } from "../common/lists.js";
import type { Frequency } from "../stats/kolmogorov-smirnov.js";

/** The corners of a sample's cumulative curve, from zero at its least value. */
export function cumulativeShares(sample: readonly Frequency[]): { value: number; share: number }[] {
  const sorted = sample.toSorted((a, b) => a.value - b.value);
  const size = totalCount(sorted);
  let passed = 0;
  return [...sorted.slice(0, 1).map(({ value }) => ({ value, count: 0 })), ...sorted].map(({ value, count }) => {
    passed += count;
    return { value, share: passed / size };
  });
}
