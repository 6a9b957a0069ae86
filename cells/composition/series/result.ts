import type { SeriesYear } from "../../../src/methods/selectivity/corrected-series.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";

export interface Series {
  readonly years: readonly SeriesYear[];
  /** The change in a decade, by least squares. */
  readonly trend: { readonly females: KnownEstimate | null; readonly meanAge: KnownEstimate | null };
  /** The mean over the years of the deviation from the series beside. */
  readonly deviation: number | null;
}
