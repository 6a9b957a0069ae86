import type { KnownEstimate } from "../../../src/stats/estimate.js";

interface EggClass {
  readonly length: number;
  readonly n: number;
  readonly females: KnownEstimate;
  readonly eggs: KnownEstimate;
}

export interface Eggs {
  /** The eggs of the females of the estimated run, before any harvest and without any predicted days. */
  readonly total: KnownEstimate;
  readonly females: KnownEstimate;
  /** The eggs of the females that were left after the harvest, predicted days included. */
  readonly spawned: KnownEstimate;
  readonly spawningFemales: KnownEstimate;
  /** The number of females measured. */
  readonly n: number;
  readonly meanLength: KnownEstimate;
  readonly meanFecundity: KnownEstimate;
  readonly line: {
    readonly intercept: KnownEstimate;
    readonly slope: KnownEstimate;
    /** The number of females behind the line, if it is known. */
    readonly n: number | null;
    /** Whether the line is fitted to `data.fecundity`, and not typed. */
    readonly isFitted: boolean;
  };
  readonly byLength: readonly EggClass[];
  /** What the SE would be if the length classes were independent. They are not; this is for comparison only. */
  readonly independentClassesSe: number | null;
}
