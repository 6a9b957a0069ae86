import type { LANDMARKS, ScanResult } from "../../../../src/methods/two-events/darroch/stratifications.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";

export interface Landmark {
  readonly name: (typeof LANDMARKS)[number];
  readonly value: number;
  readonly se: number;
  /** The strata, as a notebook would write them. */
  readonly strata: StrataChoice;
}

export interface Sensitivity extends Omit<ScanResult, "values" | "landmarks" | "points"> {
  /** The estimate from the notebook's strata. `above` is the share of the admissible estimates that it exceeds. */
  readonly current: { readonly value: number; readonly se: number; readonly above: number } | null;
  readonly landmarks: readonly Landmark[];
}
