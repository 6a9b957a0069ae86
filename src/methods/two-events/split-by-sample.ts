import { isEqual } from "../../common/equal.js";
import { at, sumOf } from "../../common/lists.js";

/** How one group's unmarked fish were reckoned from a measured sample, in each recovery stratum. */
export interface SampledSplit {
  /** The group's share of the sample. */
  readonly shares: readonly number[];
  /** The unmarked fish, times those of them that went unmeasured, over the sample size: Var(u·p) = this × p(1 − p). */
  readonly varianceFactor: readonly number[];
}

/** With the fish that each unmarked one stands for. */
export interface ExpandedSplit extends SampledSplit {
  readonly expansions: readonly number[];
}

/**
 * The variance that the sample adds to the sum of some groups. Among all of them it nearly cancels, but that cannot be
 * reckoned if they were divided in different strata, and then their variances are added.
 */
export function splitVariance(groups: readonly ExpandedSplit[]): number {
  if (groups.some(({ varianceFactor }) => !isEqual(varianceFactor, groups[0]?.varianceFactor)))
    return sumOf(groups, (group) => splitVariance([group]));
  return sumOf(groups[0]?.varianceFactor ?? [], (varianceFactor, j) => {
    const moment = (power: number): number =>
      sumOf(groups, ({ shares, expansions }) => at(shares, j) * at(expansions, j) ** power);
    return varianceFactor * Math.max(0, moment(2) - moment(1) ** 2);
  });
}

/**
 * The variance to give a group if the groups are then treated as independent. That is right for their proportions,
 * and too large for their numbers.
 */
export function independentSplitVariance({ shares, varianceFactor, expansions }: ExpandedSplit): number {
  return sumOf(shares, (share, j) => at(varianceFactor, j) * share * at(expansions, j) ** 2);
}
