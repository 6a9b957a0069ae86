import type { MeanLengthComparison } from "../../../../src/methods/checks/mean-lengths.js";
import type { Change } from "../../../composition/engine/changes.js";

/** The two gears that a test compares, and the days of the fish in it. */
export interface GearsAndDays {
  readonly gears: readonly [string, string];
  readonly days: string;
}

export interface GearComparison {
  readonly classes: readonly (GearsAndDays & Pick<Change, "trait" | "sex" | "test" | "sparse">)[];
  readonly lengths: readonly (GearsAndDays & MeanLengthComparison)[];
  readonly verdict: string;
  /** `lag` is the days by which the examined fish were dated earlier. */
  readonly internal: { readonly lag: number };
}
