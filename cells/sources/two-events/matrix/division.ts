import type { Notes } from "../../../../src/common/notes.js";
import { tidyNumber } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import type { Events, Side } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { writePoint } from "../../../../src/tally/spans.js";
import { eventAtSide, stratify } from "../../../../src/tally/strata.js";
import { DIVISION_KEYS, ruleFor, type StrataChoice } from "../../../../src/tally/strata-rule.js";
import { strata } from "../../../common/strata.js";
import { data, events } from "../../../data/tables/index.js";
import type { Data } from "../../../data/tables/result.js";

/**
 * The strata of each event. This node is separate from the matrix, so that a boundary can be dragged back after
 * the matrix fails.
 */
export const division = defineNode({ name: "division", inputs: { data, events, strata }, compute: divideEvents });

export function divideEvents(
  { data, events, strata }: { readonly data: Data; readonly events: Events; readonly strata: StrataChoice },
  notes: Notes,
): BothStrata {
  const unusedKey = strata.release && strata.recovery && DIVISION_KEYS.find((way) => strata[way] !== undefined);
  if (unusedKey) notes.info(`strata.${unusedKey} has no effect, since each event has a rule of its own.`);
  const divide = (side: Side, rule = ruleFor(strata, side)) =>
    stratify(eventAtSide(events, side), events.marks, rule, data.internal.matrixColumn);
  const [release, { lag }] = [divide("release"), strata];
  if (lag === undefined || release.kind !== "ordered") return { release, recovery: divide("recovery") };
  const breaks = release.breaks.map((point) => writePoint(tidyNumber(point + lag), release.scale));
  return { release, recovery: divide("recovery", { by: release.by, breaks }) };
}
