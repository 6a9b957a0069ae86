import type { Test } from "../../../../src/index.js";
import type { StatisticName } from "../../../../src/methods/run/effort-statistics.js";

/** The tides that the same crews fished. */

export interface Team {
  readonly crews: readonly string[];
  readonly tides: number;
  readonly bySet: readonly {
    readonly statistic: StatisticName;
    readonly interaction: Test | null;
    readonly tide: Test | null;
    readonly crew: Test | null;
  }[];
  /** Wilcoxon's test for two crews, and Quade's for more. */
  readonly byTide: readonly { readonly statistic: StatisticName; readonly test: Test | null }[];
}

export interface Crews {
  readonly teams: readonly Team[];
  readonly verdict: string;
}
