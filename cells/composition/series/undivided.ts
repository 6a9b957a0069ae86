import { defineNode } from "../../../src/graph/node.js";
import { groupRule } from "../../sources/two-events/groups/assumption.js";
import { strata } from "../../sources/two-events/matrix/assumption.js";

/** What to say of a series in a notebook whose composition may be weighted in a way that the series is not. */
export const undividedCaveat = defineNode({
  name: "caveat of an undivided series",
  inputs: { strata, groupRule },
  compute: ({ strata, groupRule }): string | null =>
    [...Object.values(strata), groupRule.by].some((value) => value !== undefined)
      ? "The series pools each year's fish, and is not weighted by the notebook's strata or groups. Where the composition is, the two estimate the run differently, and the composition is the better."
      : null,
});
