import type { Estimator } from "../../../src/methods/two-events/estimators.js";
import type { Headlines } from "./headlines.js";

export interface ScenarioResult extends Headlines {
  readonly name: string;
  readonly estimator: Estimator | "mixed" | null;
  /** Why some result is missing, if one is. */
  readonly problem: string | null;
  readonly warnings: readonly string[];
}

export interface Scenarios {
  /** The results of the notebook as it stands. */
  readonly base: ScenarioResult;
  readonly each: readonly ScenarioResult[];
}
