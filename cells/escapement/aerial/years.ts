import type { Survey } from "../../../src/read/surveys.js";
import { type KnownEstimate, withoutError } from "../../../src/stats/estimate.js";
import { type IntervalRule, normalEstimate, totalEstimate } from "../../../src/stats/intervals.js";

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

/** An estimate times a number that has no error. */
export function scaled({ value, se, ci: [low, high] }: KnownEstimate, by: number): KnownEstimate {
  const times = (number: number | null): number | null => (number === null ? null : number * by);
  return { value: value * by, se: times(se), ci: [times(low), times(high)] };
}

export function surveyYear(
  year: number,
  count: number | null,
  abundance: KnownEstimate | null,
  isExcluded: boolean,
  rule: IntervalRule,
): SurveyYear {
  const factor = abundance && count ? scaled(abundance, 1 / count) : null;
  const proportion = abundance && count !== null ? proportionCounted(count, abundance, rule) : null;
  return { year, count, abundance, proportion, factor, inMean: !isExcluded && factor !== null && factor.se !== null };
}

// The count is an index, taken as exact, so all of the error is that of the abundance.
function proportionCounted(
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
