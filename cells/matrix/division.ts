import { defineNode } from "../../src/graph/node.js";
import type { BothStrata } from "../../src/tally/recapture-matrix.js";
import type { Side } from "../../src/tally/role.js";
import { eventOf, stratify } from "../../src/tally/strata.js";
import { ruleFor, WAYS } from "../../src/tally/strata-rule.js";
import { data, events } from "../data/index.js";
import { strata } from "./assumption.js";

/** The strata of each event. Apart from the matrix, so that a boundary can be dragged back from where that fails. */
export const division = defineNode({
  name: "division",
  inputs: { data, events, strata },
  compute: ({ data, events, strata }, notes): BothStrata => {
    const idle = strata.release && strata.recovery && WAYS.find((way) => strata[way] !== undefined);
    if (idle) notes.info(`strata.${idle} has no effect, since each event has a rule of its own.`);
    const divide = (side: Side) =>
      stratify(eventOf(events, side), events.marks, ruleFor(strata, side), data.working.matrixColumn);
    return { release: divide("release"), recovery: divide("recovery") };
  },
});
