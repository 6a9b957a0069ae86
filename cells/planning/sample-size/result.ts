import type { AgeSample } from "../../../src/methods/planning/age-sample.js";
import type { MarkingEffort } from "../../../src/methods/planning/marking-effort.js";
import type { Power } from "../../../src/methods/planning/power.js";

/** The power of the tests of consistency is found from this many simulated studies. */
export const SIMULATED_STUDIES = 1000;

export interface Planning extends MarkingEffort {
  /** Other ways to meet the precision. */
  readonly choices: readonly MarkingEffort[];
  readonly ages: AgeSample;
  /** The power of the tests to detect the supposed unevenness, and the bias that it gives an unstratified estimate. */
  readonly power: (Power & { readonly bias: number }) | null;
}
