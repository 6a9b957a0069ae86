import type { EffortModel } from "../../../src/methods/run/effort-curves.js";
import type { StatisticName } from "../../../src/methods/run/effort-statistics.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";

export interface Effort {
  readonly strata: readonly {
    readonly name: string;
    readonly days: number;
    readonly sets: number;
    readonly perDay: number;
  }[];
  /** `r` is the correlation with the fish a day in this year's strata, and `pooledR` adds those of other years. */
  readonly statistics: readonly {
    readonly name: StatisticName;
    readonly byStratum: readonly (KnownEstimate | null)[];
    readonly r: number | null;
    readonly pooledR: number | null;
  }[];
  /** The fitted curves, with the best first. */
  readonly models: readonly EffortModel[];
}
