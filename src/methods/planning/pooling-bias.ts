import { pooledCounts } from "../two-events/capture-histories.js";
import type { StratifiedCounts } from "../two-events/counts.js";

/**
 * The relative bias of Petersen's estimate when strata are pooled, from the counts to be expected in a run of so many
 * fish.
 */
export function poolingBias(expected: StratifiedCounts, fish: number): number {
  const { marked, examined, recaptured } = pooledCounts(expected);
  return (marked * examined) / recaptured / fish - 1;
}
