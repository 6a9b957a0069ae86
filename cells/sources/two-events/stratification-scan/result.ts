import type { LANDMARKS, ScanResult } from "../../../../src/methods/two-events/darroch/stratifications.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";

export interface Landmark {
  readonly name: (typeof LANDMARKS)[number];
  readonly value: number;
  readonly se: number;
  /** As a notebook would write it. */
  readonly strata: StrataChoice;
}

export interface Sensitivity extends Omit<ScanResult, "values" | "landmarks" | "points"> {
  /** The notebook's own strata, and the share of the admissible estimates that lie below theirs. */
  readonly current: { readonly value: number; readonly se: number; readonly above: number } | null;
  readonly landmarks: readonly Landmark[];
}
