import { at, type Grid, sum } from "../common/lists.js";
import type { KnownEstimate, Test } from "../stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../stats/intervals.js";
import { examinedByStratum, fishSeen, ROUNDING, type StratifiedCounts } from "./counts.js";
import type { Judgement } from "./darroch-admissibility.js";
import type { StratumSizes } from "./stratum-sizes.js";

export interface DarrochEstimate {
  readonly admissible: boolean;
  /** Why the fit is not admissible; null when it is. */
  readonly reason: string | null;
  readonly total: KnownEstimate | null;
  /** All fish in each release stratum; null for a stratum that comes to fewer than its own marks. */
  readonly byRelease: readonly (KnownEstimate | null)[] | null;
  /** All fish in each recovery stratum. */
  readonly byRecovery: readonly KnownEstimate[] | null;
  readonly unmarkedByRecovery: readonly KnownEstimate[] | null;
  /** The unmarked fish of each recovery stratum with the marks of the matching release stratum (Conrad 1988). */
  readonly unmarkedPlusMarks: readonly KnownEstimate[] | null;
  /** The chance that a fish in each recovery stratum was examined. */
  readonly captureProbabilities: readonly number[] | null;
  readonly covariance: { readonly byRelease: Grid; readonly unmarkedByRecovery: Grid } | null;
  /** Null for the closed form, which fits its table exactly. */
  readonly fit: Test | null;
  /** Empty for the closed form, which has one solution. */
  readonly otherMaxima: readonly { readonly value: number; readonly deviance: number }[];
}

const NO_ESTIMATE = {
  total: null,
  byRelease: null,
  byRecovery: null,
  unmarkedByRecovery: null,
  unmarkedPlusMarks: null,
  captureProbabilities: null,
  covariance: null,
  fit: null,
  otherMaxima: [],
} as const;

/**
 * Abundance when capture probabilities differ among strata (Darroch 1961), from a judged solution.
 *
 * @example darrochEstimate(counts, judgeDarroch(counts), rule).total // 3,172 (SE 575) for the Chena River in 1991
 */
export function darrochEstimate(counts: StratifiedCounts, judgement: Judgement, rule: IntervalRule): DarrochEstimate {
  if (!judgement.admissible) return { admissible: false, reason: judgement.reason, ...NO_ESTIMATE };
  const { byRelease, byRecovery, unmarkedByRecovery, expansions } = judgement.solution;
  return {
    admissible: true,
    reason: null,
    total: stratifiedTotal(counts, byRecovery, rule),
    byRelease: stratumEstimates(byRelease, counts.released, rule).map((estimate, i) =>
      estimate.value >= at(counts.released, i) * (1 - ROUNDING) ? estimate : null,
    ),
    byRecovery: stratumEstimates(byRecovery, examinedByStratum(counts), rule),
    unmarkedByRecovery: stratumEstimates(unmarkedByRecovery, counts.unmarked, rule),
    unmarkedPlusMarks: unmarkedPlusMarks(counts, unmarkedByRecovery, rule),
    captureProbabilities: expansions.map((expansion) => 1 / expansion),
    covariance: { byRelease: byRelease.covariance, unmarkedByRecovery: unmarkedByRecovery.covariance },
    fit: null,
    otherMaxima: [],
  };
}

function unmarkedPlusMarks(
  { released, unmarked }: StratifiedCounts,
  strata: StratumSizes,
  rule: IntervalRule,
): KnownEstimate[] {
  return released.map((marks, j) => {
    const moments = { value: at(strata.sizes, j) + marks, variance: at(at(strata.covariance, j), j) };
    return totalEstimate(moments, rule, { seen: marks + at(unmarked, j), normalFloor: marks });
  });
}

/** The sum of strata that between them hold every fish. */
export function stratifiedTotal(counts: StratifiedCounts, strata: StratumSizes, rule: IntervalRule): KnownEstimate {
  const moments = { value: sum(strata.sizes), variance: sum(strata.covariance.flat()) };
  return totalEstimate(moments, rule, { seen: fishSeen(counts), normalFloor: sum(counts.released) });
}

function stratumEstimates(
  { sizes, covariance }: StratumSizes,
  seen: readonly number[],
  rule: IntervalRule,
): KnownEstimate[] {
  return sizes.map((value, i) =>
    totalEstimate({ value, variance: at(at(covariance, i), i) }, rule, { seen: at(seen, i), normalFloor: at(seen, i) }),
  );
}
