import { defineNode, optional } from "../../../../src/graph/node.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import type { Cut } from "../../../../src/methods/two-events/darroch/stratifications.js";
import { strata } from "../../../common/strata.js";
import { events } from "../../../data/tables/index.js";
import { deductions } from "../corrections/deductions.js";
import { division } from "../matrix/division.js";
import { areDividedAlike } from "../matrix/edits.js";
import { finestStrata, isOrdered } from "../matrix/finest.js";
import { darrochSettings } from "./assumption.js";

/** The number of strata to make of each event, and the model to fit to them. Each group has its own. */
export const stratifiableStudy = defineNode({
  name: "stratifiable study",
  inputs: { events, strata, division, deductions: optional(deductions), darroch: darrochSettings },
  compute: ({ events, strata, division, deductions, darroch }) => {
    const cut = (side: Side): Cut => ({ strata: division[side].labels.length, isOrdered: isOrdered(division[side]) });
    return {
      choice: strata,
      release: cut("release"),
      recovery: areDividedAlike(strata, division) ? null : cut("recovery"),
      // Which strata share a probability has no meaning once they are cut anew.
      model: { method: darroch.method, emptyCells: darroch.emptyCells, share: [] },
      hasShare: Boolean(darroch.share?.length),
      isSharedByInclude: events.sharedByInclude !== undefined,
      isMixed: darroch.unknownRelease === "mix",
      // The finest strata are made on demand, since this node runs whether or not sensitivity is on.
      finest: () => finestStrata(events, strata, division, deductions),
    };
  },
});
