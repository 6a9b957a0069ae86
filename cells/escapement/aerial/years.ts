import { proportionCounted } from "../../../src/methods/escapement/expansion-factor.js";
import type { Survey } from "../../../src/read/surveys.js";
import { type KnownEstimate, scaleEstimate } from "../../../src/stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../../../src/stats/intervals.js";

export interface SurveyYear {
  readonly year: number;
  readonly count: number | null;
  readonly abundance: KnownEstimate | null;
  /** The count over abundance. */
  readonly proportion: KnownEstimate | null;
  /** Abundance over the count. */
  readonly factor: KnownEstimate | null;
  readonly inMean: boolean;
}

export function listedAbundance({ abundance, se }: Survey, rule: IntervalRule): KnownEstimate | null {
  return abundance === null ? null : totalEstimate({ value: abundance, variance: se === null ? null : se * se }, rule);
}

export function surveyYear(
  year: number,
  count: number | null,
  abundance: KnownEstimate | null,
  isExcluded: boolean,
  rule: IntervalRule,
): SurveyYear {
  const factor = abundance && count ? scaleEstimate(abundance, 1 / count) : null;
  const proportion = abundance && count !== null ? proportionCounted(count, abundance, rule) : null;
  return { year, count, abundance, proportion, factor, inMean: !isExcluded && factor !== null && factor.se !== null };
}
