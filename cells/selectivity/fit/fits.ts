import { AnalysisError } from "../../../src/common/errors.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { freeParameters } from "../../../src/methods/selectivity/curve-fit.js";
import { fitKeys } from "./assumption.js";
import { type Calibration, calibrate, chooseMethod } from "./calibrate.js";
import { catches } from "./catches.js";
import { warnOfResidualBias } from "./residual-bias.js";

export interface Fits {
  /** The fit that corrects the fish. */
  readonly adopted: Calibration;
  /** The fit of a length curve: the adopted fit itself, or one made for comparison. */
  readonly byLength: Calibration | undefined;
}

export const fits = defineNode({
  name: "selectivity fits",
  inputs: { keys: fitKeys, catches: optional(catches) },
  applies: ({ keys }) => keys !== undefined && chooseMethod(keys) !== undefined,
  compute: ({ keys, catches = { all: [], included: undefined, isFiltered: false } }, notes): Fits => {
    const method = chooseMethod(keys) ?? "ageSex";
    const adopted = calibrate(catches, keys, method, "selectivity", notes);
    warnOfResidualBias(adopted, notes);
    if (method === "length" || !keys.pearson) return { adopted, byLength: keys.pearson && adopted };
    try {
      return { adopted, byLength: calibrate(catches, keys, "length", "selectivity", notes) };
    } catch (error) {
      if (!(error instanceof AnalysisError)) throw error;
      notes.warn(
        "no-pearson-curve",
        `selectivity.pearson gives no curve${freeParameters(keys.pearson).length > 0 ? "" : " to compare"}. ${error.message}`,
      );
      return { adopted, byLength: undefined };
    }
  },
});
