import type { BeforeAndAfter } from "../../../src/methods/selectivity/compositions.js";
import type { ClassRange, Ranges } from "../../../src/methods/selectivity/extrapolation.js";
import type { Method } from "../../../src/methods/selectivity/fit.js";
import type { ShapeParameter } from "../../../src/methods/selectivity/pearson-curve.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { Estimate } from "../../../src/stats/estimate.js";
import type { Condition } from "../../../src/tally/condition.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { AppliedSelectivity } from "./adjustments.js";
import type { GearCatch } from "./catches.js";
import type { SelectivityRule } from "./rule.js";

export interface ClassResult {
  readonly sex: string | null;
  readonly age: string | null;
  readonly length: Condition | null;
  readonly event: SampleName | null;
  /** The selectivity that is applied. An assumed or moved value has no SE. */
  readonly selectivity: Estimate;
  readonly fitted: Estimate | null;
  readonly seBothGears: number | null;
  /** One over the selectivity, scaled so that the greatest is 1. An assumed class has none. */
  readonly multiplier: number | null;
}

export type CurveResult = Readonly<Record<ShapeParameter, Estimate>> & {
  readonly mesh: number;
  readonly fitted: Readonly<Record<string, Estimate>>;
  readonly seBothGears: Readonly<Record<string, number | null>>;
};

/** The gear's fish as caught and as corrected, beside the reference's. */
export interface CorrectionEffect {
  readonly byAge: readonly (Traits & BeforeAndAfter)[];
  readonly byLength: readonly (Traits & BeforeAndAfter)[];
  /** These rows hold mean lengths, where the others hold shares. */
  readonly lengthAtAge: readonly (Pick<Traits, "age"> & BeforeAndAfter)[];
}

/** The gear's catch in the years fitted, against its catch in the other years that the fit corrects. */
export interface CatchRanges {
  readonly classes: readonly ClassRange[];
  readonly length: Ranges | null;
}

export interface Selectivity {
  /** The method of the adopted fit, or null if nothing is fitted. */
  readonly method: Method | null;
  readonly years: readonly (number | null)[];
  readonly classes: readonly ClassResult[];
  readonly pearson: CurveResult | null;
  readonly effect: CorrectionEffect;
  readonly range: CatchRanges | null;
  readonly internal: AppliedSelectivity & {
    readonly rules: readonly SelectivityRule[];
    readonly gear: string | undefined;
    readonly reference: string | undefined;
    /** The fish that are corrected, by year. */
    readonly corrected: readonly GearCatch[];
    /** The distinct lengths of those fish, if there is a curve to draw over them. */
    readonly lengths: readonly number[];
  };
}
