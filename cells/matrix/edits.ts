import { isEqual } from "../../src/common/equal.js";
import { at } from "../../src/common/lists.js";
import type { Seam } from "../../src/report/blocks.js";
import type { Edit } from "../../src/report/controls.js";
import type { BothStrata } from "../../src/tally/recapture-matrix.js";
import type { Side } from "../../src/tally/role.js";
import { type Scale, writePoint } from "../../src/tally/spans.js";
import type { Strata } from "../../src/tally/strata.js";
import { isShared, ruleFor, type StrataChoice, type StrataRule } from "../../src/tally/strata-rule.js";

function outlineOf(strata: Strata): unknown {
  return strata.kind === "single" ? null : [strata.by, strata.kind === "ordered" ? strata.breaks : strata.levels];
}

/** Whether one rule divides both events alike, so that an edit to one should reach the other. */
export function areDividedAlike(choice: StrataChoice, { release, recovery }: BothStrata): boolean {
  return isShared(choice) && isEqual(outlineOf(release), outlineOf(recovery));
}

/** Where an edit to one event's strata is written. */
export function rulePath(choice: StrataChoice, division: BothStrata, side: Side): string {
  const isOwn = choice[side] !== undefined || (isShared(choice) && !areDividedAlike(choice, division));
  return isOwn ? `strata.${side}` : "strata";
}

function replaceRule(path: string, { by, breaks, every, start, levels }: StrataRule): Edit[] {
  return Object.entries({ by, breaks, every, start, levels }).map(([key, value]) => ({
    path: `${path}.${key}`,
    value,
  }));
}

export function editsForBreaks(path: string, by: string | undefined, scale: Scale, breaks: readonly number[]): Edit[] {
  return replaceRule(path, { by, breaks: breaks.map((point) => writePoint(point, scale)) });
}

/** For each two neighbouring strata of an event, the edit that pools them. */
export function seamsOf(choice: StrataChoice, division: BothStrata, side: Side): Seam[] {
  const strata = division[side];
  if (strata.kind === "single") return [];
  const path = rulePath(choice, division, side);
  const { by } = ruleFor(choice, side);
  return strata.labels.slice(1).map((label, index) => {
    const seam = { before: index + 1, label: `Pool ${side} strata ${at(strata.labels, index)} and ${label}` };
    if (strata.kind === "ordered")
      return { ...seam, edits: editsForBreaks(path, by, strata.scale, strata.breaks.toSpliced(index, 1)) };
    const pooled = strata.levels.toSpliced(index, 2, strata.levels.slice(index, index + 2).flat());
    return {
      ...seam,
      edits: replaceRule(path, { by, levels: pooled.map((level) => (level.length > 1 ? level : at(level, 0))) }),
    };
  });
}
