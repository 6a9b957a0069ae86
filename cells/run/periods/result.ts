import type { Season } from "../../../src/methods/run/season.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Side } from "../../../src/tally/role.js";

export interface Period {
  readonly name: string;
  /** Null if the estimate covers none of its days. */
  readonly total: KnownEstimate | null;
  /** The strata that lie partly in it and partly in another. */
  readonly straddling: readonly string[];
}

export interface Periods {
  readonly each: readonly (Period & { readonly total: KnownEstimate })[];
  readonly strata: readonly {
    readonly name: string;
    readonly period: string;
    readonly predicted: boolean;
    readonly total: KnownEstimate;
  }[];
  readonly total: KnownEstimate;
  readonly internal: {
    readonly season: Season;
    readonly side: Side;
    /** For each period, the positions of its stretches. */
    readonly members: readonly (readonly number[])[];
    readonly breaks: readonly number[];
  };
}
