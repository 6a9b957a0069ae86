import { at } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import type { YearlyFactor } from "../../../src/methods/escapement/expansion-factor.js";
import {
  assessFactorPrecision,
  GREATEST_CV,
  type Precision,
} from "../../../src/methods/escapement/precision-standard.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { scaleEstimate } from "../../../src/stats/estimate.js";
import { type Side, sideOfGoal } from "../../common/goal-standing.js";

export function judgePrecision(
  meanFactor: KnownEstimate | null,
  factors: readonly YearlyFactor[],
  notes: Notes,
): Precision | null {
  if (!meanFactor || meanFactor.se === null) return null;
  const precision = assessFactorPrecision({ value: meanFactor.value, se: meanFactor.se }, factors);
  if (precision.cv > GREATEST_CV) {
    notes.warn(
      "imprecise-factor",
      `The mean factor's CV is ${formatPercent(precision.cv)}, above the ${formatPercent(GREATEST_CV, 0)} standard. Treat predictions as rough, and go on estimating the factor each year.`,
    );
  }
  return precision;
}

export interface Goal {
  readonly counts: readonly [low: number, high: number];
  /** The goal in fish: each limit times the mean factor. */
  readonly fish: readonly KnownEstimate[] | null;
  /** Where this year's count stands against the limits. */
  readonly standing: Side | null;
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
    standing: count === null ? null : sideOfGoal([low, high], count),
  };
}
