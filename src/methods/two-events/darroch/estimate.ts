import { at, type Grid, sum } from "../../../common/lists.js";
import type { KnownEstimate, Moments, Test } from "../../../stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../../../stats/intervals.js";
import { conditionNumber } from "../../../stats/linear-algebra.js";
import type { StratumSizes } from "../../run/stratum-sizes.js";
import { examinedByStratum, fishSeen, type StratifiedCounts, type StratumNames } from "../counts.js";
import { describeFault } from "./faults.js";
import { methodFor } from "./fit.js";
import { pooledRows, probabilityClasses } from "./likelihood.js";
import type { DarrochFit, DarrochModel, LikelihoodFit, RivalMaximum } from "./solution.js";
import { fitWarnings, strataBelowMarks } from "./warnings.js";

export interface DarrochEstimate {
  readonly admissible: boolean;
  /** Why the fit is not admissible; null when it is. */
  readonly reason: string | null;
  /** Reasons for caution about a fit that is admissible. */
  readonly warnings: readonly string[];
  readonly method: "moments" | "likelihood";
  readonly total: KnownEstimate | null;
  /** All fish in each release stratum; null for a stratum that comes to fewer than its own marks. */
  readonly byRelease: readonly (KnownEstimate | null)[] | null;
  /** All fish in each recovery stratum. */
  readonly byRecovery: readonly KnownEstimate[] | null;
  readonly unmarkedByRecovery: readonly KnownEstimate[] | null;
  /** The unmarked fish of each recovery stratum with the marks of the matching release stratum (Conrad 1988). */
  readonly unmarkedPlusMarks: readonly KnownEstimate[] | null;
  /** The chance that a fish in each release stratum was marked. */
  readonly markingProbabilities: readonly (number | null)[] | null;
  /** The chance that a fish in each recovery stratum was examined. */
  readonly captureProbabilities: readonly number[] | null;
  /** The covariances of the strata, which only the closed form gives. */
  readonly covariance: { readonly byRelease: Grid; readonly unmarkedByRecovery: Grid } | null;
  /** For a fit by likelihood, the covariance of `byRelease` or, where that is null, of `byRecovery`. */
  readonly fittedCovariance: Grid | null;
  /** The condition number of the recapture matrix, with the rows that share a probability added together. */
  readonly condition: number | null;
  /** The test of fit. It is null for a model with no degrees of freedom, such as the closed form. */
  readonly fit: Test | null;
  readonly deviance: number | null;
  readonly aic: number | null;
  readonly fitted: LikelihoodFit["fitted"] | null;
  /** The strata in which the likelihood has every fish caught. */
  readonly boundary: StratumNames;
  readonly otherMaxima: readonly RivalMaximum[];
}

interface ReportingOptions {
  readonly model: DarrochModel;
  readonly names: StratumNames;
  readonly rule: IntervalRule;
  /** The significance level of the test of fit. */
  readonly alpha: number;
}

const NO_ESTIMATE = {
  warnings: [],
  total: null,
  byRelease: null,
  byRecovery: null,
  unmarkedByRecovery: null,
  unmarkedPlusMarks: null,
  markingProbabilities: null,
  captureProbabilities: null,
  covariance: null,
  fittedCovariance: null,
  condition: null,
  fit: null,
  deviance: null,
  aic: null,
  fitted: null,
  boundary: { release: [], recovery: [] },
  otherMaxima: [],
} as const;

/**
 * Abundance when capture probabilities differ among strata (Darroch 1961), from the result of `fitDarroch`.
 *
 * @example darrochEstimate(counts, fitDarroch(counts), reporting).total // 3,172 (SE 575) for the Chena River in 1991
 */
export function darrochEstimate(
  counts: StratifiedCounts,
  fit: DarrochFit,
  { model, names, rule, alpha }: ReportingOptions,
): DarrochEstimate {
  const method = methodFor(counts.released.length, counts.unmarked.length, model);
  if (!fit.admissible) return { admissible: false, reason: describeFault(fit.fault, names), method, ...NO_ESTIMATE };
  const { total, likelihood } = fit.solution;
  const strata = fit.solution.strata();
  const { byRelease, byRecovery, unmarkedByRecovery } = strata;
  const [examined, below] = [examinedByStratum(counts), strataBelowMarks(counts, strata)];
  const unlessBelow = <Value>(value: Value, i: number): Value | null => (below.includes(i) ? null : value);
  const shared = likelihood?.side === "release" ? model.share : [];
  return {
    admissible: true,
    reason: null,
    method,
    ...NO_ESTIMATE,
    warnings: fitWarnings({ counts, names, model, likelihood, strata, total }, alpha),
    total: stratifiedTotal(counts, total, rule),
    byRelease: byRelease && stratumEstimates(byRelease, counts.released, rule).map(unlessBelow),
    byRecovery: byRecovery && stratumEstimates(byRecovery, examined, rule),
    unmarkedByRecovery: unmarkedByRecovery && stratumEstimates(unmarkedByRecovery, counts.unmarked, rule),
    unmarkedPlusMarks: byRelease && unmarkedByRecovery && unmarkedPlusMarks(counts, unmarkedByRecovery, rule),
    markingProbabilities: byRelease?.sizes.map((size, i) => unlessBelow(at(counts.released, i) / size, i)) ?? null,
    captureProbabilities: byRecovery?.sizes.map((size, j) => at(examined, j) / size) ?? null,
    covariance: byRelease &&
      unmarkedByRecovery && { byRelease: byRelease.covariance, unmarkedByRecovery: unmarkedByRecovery.covariance },
    condition: conditionNumber(pooledRows(counts.recaptures, probabilityClasses(counts.released.length, shared))),
    ...(likelihood && {
      fit: likelihood.fit,
      deviance: likelihood.deviance,
      aic: likelihood.aic,
      fitted: likelihood.fitted,
      fittedCovariance: (byRelease ?? byRecovery)?.covariance ?? null,
      boundary: {
        ...NO_ESTIMATE.boundary,
        [likelihood.side]: likelihood.boundary.map((index) => at(names[likelihood.side], index)),
      },
      otherMaxima: likelihood.otherMaxima,
    }),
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

/**
 * The total of strata that between them hold every fish. Its interval is floored at the fish seen or, if normal, at the
 * marks.
 */
export function stratifiedTotal(counts: StratifiedCounts, total: Moments, rule: IntervalRule): KnownEstimate {
  return totalEstimate(total, rule, { seen: fishSeen(counts), normalFloor: sum(counts.released) });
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
