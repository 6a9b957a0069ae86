import type { StratifiedCounts, StratumNames } from "../../../../src/methods/two-events/counts.js";
import type { StratifiedRecaptures, Tabulation } from "../../../../src/methods/two-events/stratified-recaptures.js";

export interface RecaptureMatrix extends StratifiedCounts {
  readonly strata: StratumNames;
  readonly examined: readonly number[];
  readonly recapturedByRelease: readonly number[];
  readonly recapturedByRecovery: readonly number[];
  readonly neverRecaptured: readonly number[];
  readonly internal: {
    readonly listing: StratifiedRecaptures;
    readonly table: Tabulation;
    /** Whether each recovery stratum is the counterpart of a release stratum. */
    readonly hasDiagonal: boolean;
  };
}
