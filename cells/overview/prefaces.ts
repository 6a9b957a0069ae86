import type { Snapshot } from "../../src/graph/node.js";
import { valueIn } from "../../src/graph/snapshot.js";
import type { Cell } from "../../src/notebook/cell.js";
import { growth } from "../data/growth/index.js";
import { data } from "../data/tables/index.js";
import { runEstimate } from "../run/adopted.js";
import { chapman } from "../sources/two-events/chapman/index.js";
import { consistency } from "../sources/two-events/consistency/index.js";
import { darroch } from "../sources/two-events/darroch/index.js";
import { ESTIMATOR_NAMES } from "../sources/two-events/estimate/rule.js";
import { twoEventEstimate } from "../sources/two-events/estimate/two-event-estimate.js";
import { matrix } from "../sources/two-events/matrix/index.js";
import { describeOwnStrata, groupsIn } from "./by-group.js";

const NOT_ADOPTED = "This is not the adopted estimate";

function describeAdoption(estimator: "chapman" | "darroch", snapshot: Snapshot): string | undefined {
  if (valueIn(snapshot, runEstimate)?.isGiven) return `${NOT_ADOPTED}, since the size of the run is given.`;
  if (groupsIn(snapshot).length > 0)
    return `${NOT_ADOPTED}, which is the sum of the groups. It takes all the fish together, for comparison.`;
  const adopted = valueIn(snapshot, twoEventEstimate)?.estimator;
  return adopted && adopted !== estimator ? `${NOT_ADOPTED}, which is ${ESTIMATOR_NAMES[adopted]}.` : undefined;
}

/** Gives the words that open a section whose numbers could be taken for those on which the answer rests. */
export function prefaceOf(cell: Cell, snapshot: Snapshot): string | undefined {
  if (cell === chapman)
    return valueIn(snapshot, chapman)?.total.value ? describeAdoption("chapman", snapshot) : undefined;
  if (cell === darroch) return valueIn(snapshot, darroch)?.total ? describeAdoption("darroch", snapshot) : undefined;
  if (cell === consistency && groupsIn(snapshot).length > 0)
    return "These tests are of all the fish together, and the adopted estimate rests on those of each group.";
  if (cell === growth && valueIn(snapshot, data)?.scope) return "Growth is measured before any fish are left out.";
  const ownStrata = cell === matrix ? describeOwnStrata(snapshot) : undefined;
  return ownStrata && `${ownStrata}. What follows is of all the fish together.`;
}
