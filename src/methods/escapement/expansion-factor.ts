import { randomNormal } from "d3";
import { at, sum, sumOf } from "../../common/lists.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { withoutError } from "../../stats/estimate.js";
import type { IntervalRule } from "../../stats/intervals.js";
import { normalEstimate } from "../../stats/intervals.js";
import { logNormalAt } from "../../stats/random.js";

export interface YearlyFactor {
  /** Abundance over the index count. */
  readonly value: number;
  readonly se: number;
}

/** Gives the mean of the yearly expansion factors, by which a year that has only a count is predicted. */
export function meanExpansionFactor(factors: readonly number[]): number {
  return sum(factors) / factors.length;
}

/**
 * Gives the variance of the mean factor as a prediction of a new year's. It is the exact limit of the bootstrap of
 * Weller, Reed and Freeman (2007, Appendix A3), which `yearSampler` carries out. One year gives no variance.
 */
export function predictionVariance(years: readonly YearlyFactor[]): number | null {
  const k = years.length;
  if (k < 2) return null;
  const mean = meanExpansionFactor(years.map(({ value }) => value));
  const amongYears = sumOf(years, ({ value }) => (value - mean) ** 2) / k;
  const withinYears = sumOf(years, ({ se }) => se * se) / k;
  return amongYears + (amongYears + (withinYears * (k - 1)) / k) / k + withinYears / k;
}

/** The years behind a mean factor, as they were observed or as a draw has them. */
export interface SampledYears {
  readonly factors: readonly number[];
  /** The positions of the years that are averaged. */
  readonly chosen: readonly number[];
  /** How far the year to be predicted lies from the mean. */
  readonly departure: number;
}

/** Redraws each year's factor, the years themselves and a new year's departure. The year at `held` keeps its factor. */
export function yearSampler(years: readonly YearlyFactor[], held: number, random: () => number): () => SampledYears {
  const normal = randomNormal.source(random)();
  const anyYear = (): number => Math.floor(random() * years.length);
  const mean = meanExpansionFactor(years.map(({ value }) => value));
  return () => ({
    factors: years.map(({ value, se }, position) => (position === held ? value : logNormalAt(normal(), value, se))),
    chosen: years.map(anyYear),
    departure: at(years, anyYear()).value - mean,
  });
}

/**
 * Gives the share of the run that a survey counted. The count is taken as exact, so all the error is the abundance's.
 */
export function proportionCounted(
  count: number,
  { value, se, ci: [low, high] }: KnownEstimate,
  rule: IntervalRule,
): KnownEstimate {
  if (se === null) return withoutError(count / value);
  const normal = normalEstimate({ value: count / value, variance: ((count * se) / value ** 2) ** 2 }, rule.confidence, {
    floor: 0,
  });
  return rule.interval === "auto" && low && high ? { ...normal, ci: [count / high, count / low] } : normal;
}
