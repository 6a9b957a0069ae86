import { sumOf } from "../../common/lists.js";
import type { KnownEstimate, Moments } from "../../stats/estimate.js";
import { type ExpandedSplit, splitVariance } from "./split-by-sample.js";

interface GroupEstimate {
  /** The estimate's SE leaves out the error of the split. */
  readonly estimate: Pick<KnownEstimate, "value" | "se">;
  /** The split is null unless a measured sample divided the unmarked fish among the groups. */
  readonly split: ExpandedSplit | null;
}

/**
 * Sums the estimates of size or sex groups. No fish is in two groups, so the estimates are independent but for any
 * sample that split them. One unknown SE makes the variance unknown.
 */
export function sumGroupEstimates(groups: readonly GroupEstimate[]): Moments {
  const value = sumOf(groups, ({ estimate }) => estimate.value);
  if (groups.some(({ estimate }) => estimate.se === null)) return { value, variance: null };
  const withinGroups = sumOf(groups, ({ estimate }) => (estimate.se ?? 0) ** 2);
  return { value, variance: withinGroups + splitVariance(groups.flatMap(({ split }) => split ?? [])) };
}
