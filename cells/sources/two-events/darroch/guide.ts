import { at } from "../../../../src/common/lists.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { fitStratification } from "../../../../src/methods/two-events/darroch/stratifications.js";
import { createPooler } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { BoundaryGuide } from "../../../../src/report/controls.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata, Deductions } from "../../../../src/tally/recapture-matrix.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike, rulePath } from "../matrix/edits.js";
import { finestStrata } from "../matrix/finest.js";
import { type DarrochSettings, modelFor } from "./assumption.js";

interface GuideInputs {
  readonly events: Events;
  readonly strata: StrataChoice;
  readonly division: BothStrata;
  readonly deductions?: Deductions | undefined;
  readonly settings: DarrochSettings;
}

/** A guide for each chart of boundaries, which shows where a boundary could go and leave an admissible fit. */
export function admissibilityGuides(inputs: GuideInputs): BoundaryGuide[] {
  const { events, strata, division, deductions, settings } = inputs;
  const isAlike = areDividedAlike(strata, division);
  return SIDES.filter((side) => division[side].kind === "ordered" && (side === "release" || !isAlike)).map((side) => ({
    kind: "guide",
    path: `${rulePath(strata, division, side)}.breaks`,
    meaning: "Darroch's estimate is admissible",
    basis: [events, deductions, settings, strata.lag, isAlike || division[side === "release" ? "recovery" : "release"]],
    along: (index) => admissibilityAlong(inputs, isAlike ? SIDES : [side], index),
  }));
}

/** Whether the fit is admissible with the boundary at `index` moved to each point between its neighbours. */
function admissibilityAlong(
  inputs: GuideInputs,
  sides: readonly Side[],
  index: number,
): ReturnType<BoundaryGuide["along"]> {
  const { division, listing, current } = finestStrata(inputs.events, inputs.strata, inputs.division, inputs.deductions);
  const model = modelFor(inputs.settings, inputs.division.release);
  const [strata, groups] = [division[at(sides, 0)], current[at(sides, 0)]];
  if (strata.kind !== "ordered") return [];
  const pool = createPooler(listing);
  const touchesBoundary = (group: number): boolean => group === index || group === index + 1;
  return strata.breaks.flatMap((point, before) => {
    if (!touchesBoundary(at(groups, before)) || !touchesBoundary(at(groups, before + 1))) return [];
    const moved = groups.map((group, finest) => (touchesBoundary(group) ? index + Number(finest > before) : group));
    const pooling = { ...current, ...Object.fromEntries(sides.map((side) => [side, moved])) };
    return [{ point, passes: fitStratification(pool(pooling), model) !== undefined }];
  });
}
