import { mean, variance } from "d3";
import { type Grid, sumOf } from "../common/lists.js";

/**
 * The variance of a mean from a two-stage sample: some of `available` units, and an unbounded number of observations in
 * each (Sukhatme and others 1984; Conrad 1988, equation A1). A unit with one observation takes the pooled variance
 * within the rest.
 */
export function twoStageVariance(units: Grid, available: number): number | null {
  const size = units.length;
  const repeated = units.filter(({ length }) => length > 1);
  if (repeated.length === 0 || (size < 2 && size < available)) return null;
  const pooled =
    sumOf(repeated, (unit) => (unit.length - 1) * (variance(unit) ?? 0)) / sumOf(repeated, ({ length }) => length - 1);
  const between = variance(units, (unit) => mean(unit)) ?? 0;
  const within = sumOf(units, (unit) => (variance(unit) ?? pooled) / unit.length);
  return (Math.max(0, 1 - size / available) * between) / size + within / (size * available);
}
