import type { Method } from "../../../src/methods/selectivity/fit.js";
import type { Catch } from "./catches.js";
import type { Effect } from "./effect.js";
import type { AppliedSelectivity } from "./in-force.js";
import type { Reach } from "./range.js";
import type { ClassResult, CurveResult } from "./results.js";
import type { Rule } from "./rule.js";

export interface Selectivity {
  /** Null where nothing is fitted. */
  readonly method: Method | null;
  readonly years: readonly (number | null)[];
  readonly classes: readonly ClassResult[];
  readonly pearson: CurveResult | null;
  readonly effect: Effect;
  readonly range: Reach | null;
  readonly internal: AppliedSelectivity & {
    readonly rules: readonly Rule[];
    readonly gear: string | undefined;
    readonly reference: string | undefined;
    /** The fish that are corrected, by year, and their lengths. */
    readonly corrected: readonly Catch[];
    readonly lengths: readonly number[];
  };
}
