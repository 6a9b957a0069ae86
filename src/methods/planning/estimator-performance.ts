import { deviation, mean, median } from "d3";
import { type Estimate, isKnown } from "../../stats/estimate.js";
import { binDraws, type Histogram } from "../../stats/histogram.js";

/** What one simulated study estimated, beside what was true. */
export interface Trial {
  readonly truth: number;
  readonly estimate: Estimate | null;
}

/** How an estimator did over the studies that gave an estimate. Bias, CV and SE are shares of the truth. */
export interface EstimatorPerformance {
  /** The mean of the true values, over every study. */
  readonly truth: number;
  /** The number of studies that gave an estimate. */
  readonly estimated: number;
  readonly mean: number | null;
  readonly bias: number | null;
  /** The SE of the bias, which more studies would shrink. */
  readonly biasSe: number | null;
  /** The SD of the errors. */
  readonly cv: number | null;
  /** The median SE that the studies gave themselves. */
  readonly statedCv: number | null;
  /** The share of the intervals that held the truth. */
  readonly coverage: number | null;
  readonly histogram: Histogram;
}

/** Gives the estimate's error as a share of the truth. A truth of zero has no such share. */
export function relativeError({ truth, estimate }: Trial): number | null {
  return isKnown(estimate) && truth !== 0 ? estimate.value / truth - 1 : null;
}

/** Says whether the interval holds the truth. An interval may lack its upper limit, but not its lower. */
export function coversTruth({ truth, estimate }: Trial): boolean | null {
  const [low = null, high = null] = estimate?.ci ?? [];
  return low === null ? null : truth >= low && truth <= (high ?? Infinity);
}

/** Summarises an estimator's bias, precision and coverage over repeated studies, each against its own truth. */
export function summarisePerformance(trials: readonly Trial[]): EstimatorPerformance {
  const estimated = trials.flatMap(({ truth, estimate }) => (isKnown(estimate) ? [{ truth, estimate }] : []));
  const withPositiveTruth = estimated.filter(({ truth }) => truth > 0);
  const errors = withPositiveTruth.flatMap((trial) => relativeError(trial) ?? []);
  const cv = deviation(errors) ?? null;
  return {
    truth: mean(trials, ({ truth }) => truth) ?? 0,
    estimated: estimated.length,
    mean: mean(estimated, ({ estimate }) => estimate.value) ?? null,
    bias: mean(errors) ?? null,
    biasSe: cv && cv / Math.sqrt(errors.length),
    cv,
    statedCv: median(withPositiveTruth, ({ truth, estimate: { se } }) => se && se / truth) ?? null,
    coverage: mean(estimated, (trial) => Number(coversTruth(trial) ?? Number.NaN)) ?? null,
    histogram: binDraws(estimated.map(({ estimate }) => estimate.value)),
  };
}
