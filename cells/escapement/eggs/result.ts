import type { KnownEstimate } from "../../../src/stats/estimate.js";

interface EggClass {
  readonly length: number;
  readonly n: number;
  readonly females: KnownEstimate;
  readonly eggs: KnownEstimate;
}

export interface Eggs {
  readonly total: KnownEstimate;
  readonly females: KnownEstimate;
  /** The number of females measured. */
  readonly n: number;
  readonly meanLength: KnownEstimate;
  readonly meanFecundity: KnownEstimate;
  readonly byLength: readonly EggClass[];
  /** What the SE would be if the length classes were independent. They are not; this is for comparison only. */
  readonly independentClassesSe: number | null;
}
