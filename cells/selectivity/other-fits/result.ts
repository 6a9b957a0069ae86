import type { BeforeAndAfter } from "../../../src/methods/selectivity/compositions.js";
import type { Method } from "../../../src/methods/selectivity/fit.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { Parameter } from "../fit/parameters.js";
import type { ClassResult, CurveResult } from "../fit/result.js";

export interface OtherFit {
  readonly name: string;
  readonly method: Method;
  readonly classes: readonly ClassResult[];
  readonly pearson: CurveResult | null;
  /** `residuals` is the sum of the absolute differences between the corrected shares and the reference's. */
  readonly years: readonly {
    readonly year: number | null;
    readonly classes: readonly (Traits & BeforeAndAfter)[];
    readonly residuals: number;
  }[];
  readonly residuals: number;
}

export interface OtherFits {
  readonly each: readonly OtherFit[];
  /** The parameters of each fit, for its table. */
  readonly internal: readonly (readonly Parameter[])[];
}
