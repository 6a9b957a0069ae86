import { defineNode } from "../../../src/graph/node.js";
import { divisionsAsked } from "../../run/adopted.js";

/** Warns of a series in a notebook whose composition may be weighted in a way that the series is not. */
export const undividedCaveat = defineNode({
  name: "caveat of an undivided series",
  inputs: { divisionsAsked },
  compute: ({ divisionsAsked: { hasStrata, hasGroups } }): string | null =>
    hasStrata || hasGroups
      ? "The series pools each year's fish, and is not weighted by the notebook's strata or groups. Where the composition is, the two estimate the run differently, and the composition is the better."
      : null,
});
