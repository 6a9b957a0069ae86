import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";

export interface Values {
  readonly caught: number;
  readonly corrected: number;
  /** In the series that is set beside this one. */
  readonly beside: number | null;
}

export interface SeriesYear {
  readonly year: number | null;
  readonly n: number;
  readonly effective: number;
  readonly classes: readonly (Pick<Traits, "sex" | "age"> & { readonly n: number } & Values)[];
  readonly byAge: readonly ({ readonly age: string } & Values)[];
  readonly females: Values | null;
  readonly meanAge: Values | null;
  /** The mean absolute deviation from the series beside. */
  readonly deviation: number | null;
}

export interface Series {
  readonly years: readonly SeriesYear[];
  /** The change in a decade, by least squares. */
  readonly trend: { readonly females: KnownEstimate | null; readonly meanAge: KnownEstimate | null };
  readonly deviation: number | null;
}
