import type { Test } from "../../../../src/index.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";

export interface IndependentCounts {
  readonly parts: readonly {
    readonly name: string;
    readonly method: string | null;
    readonly total: KnownEstimate;
    /** For a count with dates, those days and this study's estimate for them. */
    readonly days: string | null;
    readonly ours: KnownEstimate | null;
  }[];
  /** The sum of the counts. Its SE comes from the parts that have one. */
  readonly total: KnownEstimate;
  /** This study's estimate of the same fish. */
  readonly ours: KnownEstimate;
  /** This study's estimate less the counts' total, as a share of that total. */
  readonly difference: number;
  readonly test: Test | null;
}
