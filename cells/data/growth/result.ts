import type { Test } from "../../../src/index.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Point } from "../../../src/stats/regression.js";

export interface Growth {
  /** Fish measured in both events. */
  readonly n: number;
  /** The mean change in length, in mm. */
  readonly mean: KnownEstimate;
  /** Student's paired test. Null if every fish changed alike. */
  readonly test: Test | null;
  /** Of length at release on length at recovery. */
  readonly regression: { readonly intercept: KnownEstimate; readonly slope: KnownEstimate } | null;
  readonly corrected: boolean;
  readonly internal: readonly Point[];
}
