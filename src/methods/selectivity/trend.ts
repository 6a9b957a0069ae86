import { sumOf } from "../../common/lists.js";
import { criticalT, criticalZ } from "../../stats/distributions.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { fitLine } from "../../stats/regression.js";

type YearlyValues = readonly { readonly year: number; readonly value: number }[];

/** A series under each shift of the selectivity that corrects it, and the scale of those shifts. */
interface ShiftedSeries {
  readonly shifts: readonly YearlyValues[];
  readonly scale: number;
}

/**
 * The change in a decade, by least squares with the years taken as independent. There is no trend from fewer than
 * three years. One fit corrects every year, so its error does not show in their scatter, and is added by the delta
 * method. Only the scatter's part of the interval is Student's.
 */
export function trendPerDecade(
  series: YearlyValues,
  confidence: number,
  { shifts, scale }: ShiftedSeries = { shifts: [], scale: 0 },
): KnownEstimate | null {
  const slope = slopePerDecade(series);
  if (!slope) return null;
  const { value } = slope;
  const ofScatter = Math.sqrt(slope.variance ?? 0);
  const ofFit = Math.sqrt(scale * sumOf(shifts, (shifted) => ((slopePerDecade(shifted)?.value ?? value) - value) ** 2));
  const halfWidth = Math.hypot(ofScatter * criticalT(confidence, series.length - 2), ofFit * criticalZ(confidence));
  return { value, se: Math.hypot(ofScatter, ofFit), ci: [value - halfWidth, value + halfWidth] };
}

function slopePerDecade(series: YearlyValues) {
  return fitLine(series.map(({ year, value }) => ({ x: year / 10, y: value, count: 1 })))?.slope;
}
