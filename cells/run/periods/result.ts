import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Timing } from "../../common/run-estimate.js";
import type { CutRun } from "../season/cut.js";
import type { EstimatedSeason } from "../season/estimated.js";

export interface Period {
  readonly name: string;
  /** The total is null if the estimate covers none of the period's days. */
  readonly total: KnownEstimate | null;
  /** The strata that lie partly in this period and partly in another. */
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
    /** The season, cut at the periods' breaks. */
    readonly season: CutRun;
    readonly uncut: EstimatedSeason;
    readonly timing: Timing;
    /** For each period, the positions of its strata. */
    readonly members: readonly (readonly number[])[];
    readonly breaks: readonly number[];
  };
}
