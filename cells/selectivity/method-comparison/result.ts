import type { Deviations } from "../../../src/methods/selectivity/cross-validation.js";
import type { Method } from "../../../src/methods/selectivity/fit.js";

export interface Comparison {
  readonly years: readonly (number | null)[];
  readonly uncorrected: Deviations;
  /** `leftOut` judges each year by a fit to the others. */
  readonly methods: readonly { readonly method: Method; readonly fitted: Deviations; readonly leftOut: Deviations }[];
}

export interface SelectivityMethods {
  /** The comparison over classes of sex and age or, where there are no sexes, of age. */
  readonly byAge: Comparison | null;
  readonly byLength: Comparison | null;
}
