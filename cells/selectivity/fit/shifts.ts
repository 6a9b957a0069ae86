import { defineNode } from "../../../src/graph/node.js";
import { shiftSelection } from "../../../src/methods/selectivity/shifts.js";
import { fits } from "./fits.js";

const UNSIZED_SHARES =
  "The selectivity is fitted to shares in data.proportions, which have no sample sizes. Their error is left out, so the standard errors are too small. If the counts are known, put them under data.samples.";

/** The error of each fit, as small shifts of its selection. It reads only the fits, so a slider does not repeat it. */
export const shiftedFits = defineNode({
  name: "shifted selectivity fits",
  inputs: { fits },
  compute: ({ fits: { adopted, byLength } }) => ({
    adopted: shiftSelection(adopted),
    /** These are the shifts of a curve that is fitted beside the adopted classes. */
    beside: byLength && byLength !== adopted ? shiftSelection(byLength) : [],
    omission: adopted.reported.length > 0 ? UNSIZED_SHARES : null,
  }),
});
