import { criticalT } from "../../stats/distributions.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { fitLine } from "../../stats/regression.js";

/**
 * The change in a decade, by least squares with the years taken as independent. There is no trend from fewer than
 * three years.
 */
export function trendPerDecade(
  series: readonly { readonly year: number; readonly value: number }[],
  confidence: number,
): KnownEstimate | null {
  const slope = fitLine(series.map(({ year, value }) => ({ x: year / 10, y: value, count: 1 })))?.slope;
  if (!slope) return null;
  const se = Math.sqrt(slope.variance ?? 0);
  const halfWidth = se * criticalT(confidence, series.length - 2);
  return { value: slope.value, se, ci: [slope.value - halfWidth, slope.value + halfWidth] };
}
