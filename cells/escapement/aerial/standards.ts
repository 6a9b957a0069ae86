import { at, sum } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { scaleEstimate } from "../../../src/stats/estimate.js";
import type { SurveyYear } from "./years.js";

// This is the standard of the Pacific Salmon Commission's U.S. Chinook Technical Committee, as Weller, Reed and Freeman (2007) give it.
export const FEWEST_SOUND_YEARS = 3;
export const GREATEST_CV = 0.2;

export interface Precision {
  /** The CV of the mean factor, for predicting a new year. */
  readonly cv: number;
  /** The mean of the yearly factors' CVs. */
  readonly meanCv: number;
  readonly meetsStandard: boolean;
}

export function judgePrecision(
  meanFactor: KnownEstimate | null,
  years: readonly SurveyYear[],
  notes: Notes,
): Precision | null {
  if (!meanFactor || meanFactor.se === null) return null;
  const cvs = years.flatMap(({ inMean, factor }) => (inMean && factor ? [(factor.se ?? 0) / factor.value] : []));
  const cv = meanFactor.se / meanFactor.value;
  if (cv > GREATEST_CV) {
    notes.warn(
      `The mean factor's CV is ${formatPercent(cv)}, above the ${formatPercent(GREATEST_CV, 0)} standard. Treat predictions as rough, and go on estimating the factor each year.`,
    );
  }
  return {
    cv,
    meanCv: sum(cvs) / cvs.length,
    meetsStandard: cv <= GREATEST_CV && cvs.length >= FEWEST_SOUND_YEARS,
  };
}

export interface Goal {
  readonly counts: readonly [low: number, high: number];
  /** The same limits times the mean factor. */
  readonly fish: readonly KnownEstimate[] | null;
  /** Where this year's count stands against the limits. */
  readonly standing: "below" | "within" | "above" | null;
}

export function compareWithGoal(
  limits: readonly number[],
  count: number | null,
  meanFactor: KnownEstimate | null,
): Goal {
  const [low, high] = [at(limits, 0), at(limits, 1)];
  return {
    counts: [low, high],
    fish: meanFactor && limits.map((limit) => scaleEstimate(meanFactor, limit)),
    standing: count === null ? null : count < low ? "below" : count > high ? "above" : "within",
  };
}
