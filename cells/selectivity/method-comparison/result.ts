/** Mean absolute deviations from the reference: one for each of the comparison's years, and their mean. */

import type { Method } from "../../../src/methods/selectivity/fit.js";
import type { Selection } from "../../../src/methods/selectivity/selection.js";
import type { Calibration } from "../fit/calibrate.js";

export interface Deviations {
  readonly years: readonly (number | null)[];
  readonly overall: number | null;
}

export interface Comparison {
  readonly years: readonly (number | null)[];
  readonly uncorrected: Deviations;
  /** `leftOut` judges each year by a fit to the others. */
  readonly methods: readonly { readonly method: Method; readonly fitted: Deviations; readonly leftOut: Deviations }[];
}

export interface SelectivityMethods {
  /** Over the classes of sex and age or, where there are no sexes, of age. */
  readonly byAge: Comparison | null;
  readonly byLength: Comparison | null;
}

export interface Candidate {
  readonly calibration: Calibration;
  readonly without: ReadonlyMap<number | null, Selection | undefined>;
}
