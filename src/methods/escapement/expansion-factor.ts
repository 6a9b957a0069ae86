import { sumOf } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";

export interface YearlyFactor {
  /** Abundance over the index count. */
  readonly value: number;
  readonly se: number;
}

/**
 * The mean of yearly expansion factors, with the variance for predicting a new year's factor. That variance is
 * the exact limit of the bootstrap of Weller, Reed and Freeman (2007, Appendix A3). One year gives none.
 */
export function expansionFactor(years: readonly YearlyFactor[]): Moments {
  const k = years.length;
  const value = sumOf(years, (year) => year.value) / k;
  if (k < 2) return { value, variance: null };
  const amongYears = sumOf(years, (year) => (year.value - value) ** 2) / k;
  const withinYears = sumOf(years, ({ se }) => se * se) / k;
  return { value, variance: amongYears + (amongYears + (withinYears * (k - 1)) / k) / k + withinYears / k };
}
