import { sum } from "../../common/lists.js";
import type { YearlyFactor } from "./expansion-factor.js";

export const FEWEST_SOUND_YEARS = 3;
export const GREATEST_CV = 0.2;

export interface Precision {
  /** The CV of the mean factor, for predicting a new year. */
  readonly cv: number;
  /** The mean of the yearly factors' CVs. */
  readonly meanCv: number;
  readonly meetsStandard: boolean;
}

/**
 * Judges a mean expansion factor by the standard of the Pacific Salmon Commission's U.S. Chinook Technical Committee,
 * as Weller, Reed and Freeman (2007) give it: three years or more, and a CV of at most 20%.
 */
export function assessFactorPrecision(meanFactor: YearlyFactor, years: readonly YearlyFactor[]): Precision {
  const cv = meanFactor.se / meanFactor.value;
  return {
    cv,
    meanCv: sum(years.map(({ value, se }) => se / value)) / years.length,
    meetsStandard: cv <= GREATEST_CV && years.length >= FEWEST_SOUND_YEARS,
  };
}
