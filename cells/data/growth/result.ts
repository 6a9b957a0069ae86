import type { KnownEstimate, Test } from "../../../src/stats/estimate.js";
import type { Point } from "../../../src/stats/regression.js";

export interface Growth {
  /** The number of fish measured in both events. */
  readonly n: number;
  /** The mean change in length, in mm. */
  readonly mean: KnownEstimate;
  /** Student's paired test, or null if every fish changed alike. */
  readonly test: Test | null;
  /** The regression of length at release on length at recovery. */
  readonly regression: { readonly intercept: KnownEstimate; readonly slope: KnownEstimate } | null;
  readonly corrected: boolean;
  readonly internal: readonly Point[];
}
