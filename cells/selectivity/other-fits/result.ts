import type { Method } from "../../../src/methods/selectivity/fit.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import type { Shares } from "../fit/contrast.js";
import type { ClassResult, CurveResult } from "../fit/results.js";

export interface OtherFit {
  readonly name: string;
  readonly method: Method;
  readonly classes: readonly ClassResult[];
  readonly pearson: CurveResult | null;
  /** `residuals` is the sum of the absolute differences between the corrected shares and the reference's. */
  readonly years: readonly {
    readonly year: number | null;
    readonly classes: readonly (Traits & Shares)[];
    readonly residuals: number;
  }[];
  readonly residuals: number;
}
