import type { Notes } from "../../../../src/common/notes.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { divideByRule } from "../../../../src/tally/divide.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { DIVISION_KEYS, type StrataChoice } from "../../../../src/tally/strata-rule.js";
import { alpha } from "../../../common/assumptions.js";
import { strata } from "../../../common/strata.js";
import { data, events } from "../../../data/tables/index.js";
import type { Data } from "../../../data/tables/result.js";
import { deductions } from "../corrections/deductions.js";
import { darrochSettings } from "../darroch/assumption.js";
import { abundanceSettings } from "../estimate/assumption.js";
import { joinIfNeeded } from "./joining.js";

/**
 * The strata of each event. This node is separate from the matrix, so that a boundary can be dragged back after
 * the matrix fails.
 */
export const division = defineNode({
  name: "division",
  inputs: { data, events, strata, deductions: optional(deductions), alpha, abundanceSettings, darrochSettings },
  compute: (inputs, notes) => joinIfNeeded(divideEvents(inputs, notes), inputs, notes),
});

export function divideEvents(
  { data, events, strata }: { readonly data: Data; readonly events: Events; readonly strata: StrataChoice },
  notes: Notes,
): BothStrata {
  const unusedKey = strata.release && strata.recovery && DIVISION_KEYS.find((way) => strata[way] !== undefined);
  if (unusedKey) notes.info(`strata.${unusedKey} has no effect, since each event has a rule of its own.`);
  return divideByRule(events, strata, data.internal.matrixColumn);
}
