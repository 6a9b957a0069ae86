import { at } from "../../../../src/common/lists.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { fitListing } from "../../../../src/methods/two-events/darroch/stratifications.js";
import { poolerOf } from "../../../../src/methods/two-events/listing.js";
import type { BoundaryGuide } from "../../../../src/report/controls.js";
import type { BothStrata, Deductions } from "../../../../src/tally/recapture-matrix.js";
import type { Events } from "../../../../src/tally/role.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike, rulePath } from "../matrix/edits.js";
import { finestStrata } from "../matrix/finest.js";
import { type DarrochSettings, modelFor } from "./assumption.js";

interface Study {
  readonly events: Events;
  readonly strata: StrataChoice;
  readonly division: BothStrata;
  readonly deductions?: Deductions | undefined;
  readonly settings: DarrochSettings;
}

/** For each chart of boundaries, where each boundary could go and leave an admissible fit. */
export function admissibilityGuides(study: Study): BoundaryGuide[] {
  const { events, strata, division, deductions, settings } = study;
  const isAlike = areDividedAlike(strata, division);
  return SIDES.filter((side) => division[side].kind === "ordered" && (side === "release" || !isAlike)).map((side) => ({
    kind: "guide",
    path: `${rulePath(strata, division, side)}.breaks`,
    meaning: "Darroch's estimate is admissible",
    basis: [events, deductions, settings, strata.lag, isAlike || division[side === "release" ? "recovery" : "release"]],
    along: (index) => verdictsAlong(study, isAlike ? SIDES : [side], index),
  }));
}

function verdictsAlong(study: Study, sides: readonly Side[], index: number): ReturnType<BoundaryGuide["along"]> {
  const { division, listing, current } = finestStrata(study.events, study.strata, study.division, study.deductions);
  const model = modelFor(study.settings, study.division.release);
  const [strata, groups] = [division[at(sides, 0)], current[at(sides, 0)]];
  if (strata.kind !== "ordered") return [];
  const pool = poolerOf(listing);
  const isBeside = (group: number): boolean => group === index || group === index + 1;
  return strata.breaks.flatMap((point, before) => {
    if (!isBeside(at(groups, before)) || !isBeside(at(groups, before + 1))) return [];
    const moved = groups.map((group, finest) => (isBeside(group) ? index + Number(finest > before) : group));
    const pooling = { ...current, ...Object.fromEntries(sides.map((side) => [side, moved])) };
    return [{ point, passes: fitListing(pool(pooling), model) !== undefined }];
  });
}
