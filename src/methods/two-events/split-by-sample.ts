import { randomNormal } from "d3";
import { isEqual } from "../../common/equal.js";
import { at, columnSums, sumOf } from "../../common/lists.js";

/** How one group's unmarked fish were reckoned from a measured sample, in each recovery stratum. */
export interface SampledSplit {
  /** The group's share of the sample. */
  readonly shares: readonly number[];
  /** The unmarked fish, times those of them that went unmeasured, over the sample size: Var(u·p) = this × p(1 − p). */
  readonly varianceFactor: readonly number[];
}

/** A split, with the number of fish that each unmarked fish stands for in each stratum. */
export interface ExpandedSplit extends SampledSplit {
  readonly expansions: readonly number[];
}

/**
 * The variance that the sample adds to the sum of some groups. Among all of them it nearly cancels, but that cannot be
 * reckoned if they were divided in different strata, and then their variances are added.
 */
export function splitVariance(groups: readonly ExpandedSplit[]): number {
  if (!areSplitAlike(groups)) return sumOf(groups, (group) => splitVariance([group]));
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

function areSplitAlike(groups: readonly SampledSplit[]): boolean {
  return groups.every(({ varianceFactor }) => isEqual(varianceFactor, groups[0]?.varianceFactor));
}

/** Draws the number of fish by which the sample puts each group's estimate out. Every group must be given. */
export function splitSampler(groups: readonly ExpandedSplit[], random: () => number): () => number[] {
  const normal = randomNormal.source(random)();
  const { varianceFactor } = at(groups, 0);
  const isJoint = areSplitAlike(groups);
  return () => {
    const normals = groups.map(() => varianceFactor.map(() => normal()));
    if (!isJoint) return groups.map((group, index) => at(normals.flat(), index) * Math.sqrt(splitVariance([group])));
    const errors = groups.map(({ shares }, index) =>
      at(normals, index).map((z, stratum) => z * Math.sqrt(at(varianceFactor, stratum) * at(shares, stratum))),
    );
    // Taking each group's share of the summed errors away gives them the multinomial's covariance.
    const summed = columnSums(errors);
    return groups.map(({ shares, expansions }, index) =>
      sumOf(
        at(errors, index),
        (error, stratum) => at(expansions, stratum) * (error - at(shares, stratum) * at(summed, stratum)),
      ),
    );
  };
}
