import { bin, quantileSorted } from "d3";

export interface Histogram {
  readonly bins: readonly { readonly from: number; readonly to: number; readonly count: number }[];
  /** The number of draws left out in the far tails, where they would squeeze the rest into one bar. */
  readonly beyond: number;
}

const BINS = 40;
// Each tail is shown for this many widths of the middle 90% of the draws.
const TAIL_WIDTHS = 1.5;

export function binDraws(draws: readonly number[]): Histogram {
  const sorted = [...Float64Array.from(draws).sort()];
  const [low = 0, high = 0] = [0.05, 0.95].map((share) => quantileSorted(sorted, share));
  const margin = TAIL_WIDTHS * (high - low);
  const shown = sorted.filter((value) => value >= low - margin && value <= high + margin);
  const bins = bin().thresholds(Math.min(BINS, Math.ceil(2 * Math.sqrt(shown.length))))(shown);
  return {
    bins: bins.flatMap(({ x0, x1, length }) => (length > 0 ? [{ from: x0 ?? 0, to: x1 ?? 0, count: length }] : [])),
    beyond: sorted.length - shown.length,
  };
}
