import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";

export interface SeriesBounds {
  readonly draws: number;
  /** The number of refits that did not converge, and are kept where their search ended. */
  readonly unsettled: number;
  /** The number of draws that gave no composition, and are left out. */
  readonly failed: number;
  readonly years: readonly {
    readonly year: number | null;
    readonly classes: readonly (Pick<Traits, "sex" | "age"> & KnownEstimate)[];
    readonly byAge: readonly ({ readonly age: string } & KnownEstimate)[];
    readonly females: KnownEstimate | null;
    readonly meanAge: KnownEstimate | null;
  }[];
  /** The fitted parameters. A limit is null where the draws are unbounded. */
  readonly parameters: readonly ({ readonly name: string; readonly label: string } & KnownEstimate)[];
}
