import type { Estimator } from "../../../src/methods/two-events/estimators.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { Period } from "../../run/periods/result.js";
import type { Consistency } from "../../sources/two-events/consistency/result.js";

export interface AlternativeResult {
  readonly name: string;
  readonly total: KnownEstimate | null;
  readonly estimator: Estimator | "mixed" | null;
  /** Why there is no estimate, if there is none. */
  readonly problem: string | null;
  readonly warnings: readonly string[];
  /** The numbers of release and recovery strata, and their tests, for all the fish together. */
  readonly strata: readonly [number, number] | null;
  readonly consistency: Consistency | null;
  /** The periods of the tagging estimate, without any prediction. */
  readonly periods: readonly Period[];
}

export interface Alternatives {
  readonly each: readonly AlternativeResult[];
  /** The mean and CV of the estimates are null unless there are two or more, all of the same fish. */
  readonly mean: number | null;
  readonly cv: number | null;
}
