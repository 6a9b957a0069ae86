import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";

interface RecoverySource {
  readonly name: string;
  readonly examined: number;
  readonly recaptured: number;
  /** The marked share of the fish examined. */
  readonly proportion: KnownEstimate;
}

export interface RecoverySources {
  /** The column that tells the sources apart, or null if the included fish have none. */
  readonly by: string | null;
  readonly sources: readonly RecoverySource[];
  /** The test that every source has the same marked share. */
  readonly test: Test | null;
  readonly verdict: string;
}
