import { at, sumOf } from "../common/lists.js";
import { normalUpperTail, studentTwoTails } from "./distributions.js";
import type { Moments, Test } from "./estimate.js";
import { fitLogit, type LogitFit, outcomeProbabilities } from "./multinomial-logit.js";

export interface Trials {
  readonly x: number;
  readonly size: number;
  readonly successes: number;
}

export interface LogisticTrend {
  readonly status: LogitFit["status"];
  /** The change in log odds for each unit of x. The slope and its test are null unless the fit converged. */
  readonly slope: Moments | null;
  readonly test: Test | null;
  /** The overdispersion factor, by which the slope's variance was multiplied. */
  readonly dispersion: number;
  chanceAt(x: number): number;
}

/**
 * Logistic regression on one predictor, as the two-outcome case of `fitLogit`. With `isClustered`, each row is a sample
 * that may differ from the curve by more than chance: the variance is scaled by Pearson's dispersion, if that is above
 * 1, and the test is Student's. Returns null where x or the outcome does not vary.
 */
export function logisticTrend(rows: readonly Trials[], isClustered = false): LogisticTrend | null {
  const [size, successes] = [sumOf(rows, (row) => row.size), sumOf(rows, (row) => row.successes)];
  const centre = sumOf(rows, (row) => row.size * row.x) / size;
  const sd = Math.sqrt(sumOf(rows, (row) => row.size * (row.x - centre) ** 2) / size);
  const df = rows.length - 2;
  if (!(sd > 1e-9) || successes <= 0 || successes >= size || (isClustered && df < 1)) return null;
  const predictorsAt = (x: number): number[] => [1, (x - centre) / sd];
  const { status, coefficients, covariance } = fitLogit(
    rows.map((row) => ({ predictors: predictorsAt(row.x), counts: [row.size - row.successes, row.successes] })),
  );
  const chanceAt = (x: number): number => at(outcomeProbabilities(coefficients, predictorsAt(x)), 1);
  if (!covariance) return { status, slope: null, test: null, dispersion: 1, chanceAt };
  const pearson = sumOf(rows, (row) => {
    const chance = chanceAt(row.x);
    const expected = row.size * chance;
    return (row.successes - expected) ** 2 / (expected * (1 - chance));
  });
  const dispersion = isClustered ? Math.max(1, pearson / df) : 1;
  const slope = {
    value: at(at(coefficients, 0), 1) / sd,
    variance: (dispersion * at(at(covariance, 1), 1)) / sd ** 2,
  };
  const statistic = slope.value / Math.sqrt(slope.variance);
  const test: Test = isClustered
    ? { name: "t", statistic, df, p: studentTwoTails(statistic, df) }
    : { name: "z", statistic, df: null, p: 2 * normalUpperTail(Math.abs(statistic)) };
  return { status, slope, test, dispersion, chanceAt };
}
