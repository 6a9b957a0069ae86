import { isEqual } from "../../../../src/common/equal.js";
import { at, unique } from "../../../../src/common/lists.js";
import type { Pooling } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { PoolButton } from "../../../../src/report/blocks.js";
import type { Edit } from "../../../../src/report/controls.js";
import type { Side } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { type Scale, writePoint } from "../../../../src/tally/spans.js";
import { isJoined, type Strata } from "../../../../src/tally/strata.js";
import { isShared, ruleFor, type StrataChoice, type StrataRule } from "../../../../src/tally/strata-rule.js";

/** The column and the breaks or levels, which are all that two equal stratifications need share. */
function strataDefinition(strata: Strata): unknown {
  return strata.kind === "single" ? null : [strata.by, strata.kind === "ordered" ? strata.breaks : strata.levels];
}

export function areSameStrata(a: Strata, b: Strata): boolean {
  return isEqual(strataDefinition(a), strataDefinition(b));
}

/** Whether each recovery stratum is the counterpart of a release stratum, so that the matrix has a diagonal. */
export function haveMatchingStrata(choice: StrataChoice, { release, recovery }: BothStrata): boolean {
  return choice.lag !== undefined || areSameStrata(release, recovery);
}

/** Whether one rule divides both events alike, but for any lag, so that an edit to one should reach the other. */
export function areDividedAlike(choice: StrataChoice, division: BothStrata): boolean {
  return isShared(choice) && haveMatchingStrata(choice, division);
}

/** The notebook path at which an edit to one event's strata is written. */
export function rulePath(choice: StrataChoice, division: BothStrata, side: Side): string {
  const isForOneEvent = isShared(choice)
    ? !areDividedAlike(choice, division)
    : choice[side] !== undefined || division[side].labels.length === 1;
  return isForOneEvent ? `strata.${side}` : "strata";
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

/** The notebook's `strata` with its breaks written out, if equal strata were joined. Another model might not join them. */
export function writtenOutIfJoined(choice: StrataChoice, division: BothStrata): StrataChoice | null {
  const apart = (side: Side): number[] => division[side].labels.map((_, stratum) => stratum);
  return Object.values(division).some(isJoined)
    ? pooledChoice(choice, division, { release: apart("release"), recovery: apart("recovery") })
    : null;
}

/** Writes out the other event's breaks, if they were joined, so that an edit to this event leaves them as they are shown. */
export function editsToHoldOtherEvent(choice: StrataChoice, division: BothStrata, side: Side): Edit[] {
  const otherSide = side === "release" ? "recovery" : "release";
  const other = division[otherSide];
  if (areDividedAlike(choice, division) || other.kind !== "ordered" || !other.isJoined) return [];
  return editsForBreaks(rulePath(choice, division, otherSide), other.by, other.scale, other.breaks);
}

/** A button for each two neighbouring strata of an event, with the edits that pool them. */
export function poolButtons(choice: StrataChoice, division: BothStrata, side: Side): PoolButton[] {
  const strata = division[side];
  if (strata.kind === "single") return [];
  const path = rulePath(choice, division, side);
  // Shared breaks are written as they fall at release.
  const writtenSide = areDividedAlike(choice, division) ? "release" : side;
  return strata.labels.slice(1).map((label, index) => {
    const button = { before: index + 1, label: `Pool ${side} strata ${at(strata.labels, index)} and ${label}` };
    const groups = strata.labels.map((_, stratum) => (stratum > index ? stratum - 1 : stratum));
    const edits = replaceRule(path, pooledRule(choice, division, writtenSide, groups));
    return { ...button, edits: [...edits, ...editsToHoldOtherEvent(choice, division, side)] };
  });
}

function pooledRule(choice: StrataChoice, division: BothStrata, side: Side, groups: readonly number[]): StrataRule {
  const strata = division[side];
  if (strata.kind === "single") return {};
  const { by } = ruleFor(choice, side);
  const named = by === undefined ? {} : { by };
  if (strata.kind === "ordered") {
    const kept = strata.breaks.filter((_, index) => groups[index] !== groups[index + 1]);
    return { ...named, breaks: kept.map((point) => writePoint(point, strata.scale)) };
  }
  const pools = unique(groups).map((group) => strata.levels.filter((_, index) => groups[index] === group).flat());
  return { ...named, levels: pools.map((level) => (level.length > 1 ? level : at(level, 0))) };
}

/** The notebook's `strata` for a pooling of the given ones. */
export function pooledChoice(choice: StrataChoice, division: BothStrata, pooling: Pooling): StrataChoice {
  const rule = (side: Side): StrataRule => pooledRule(choice, division, side, pooling[side]);
  return areDividedAlike(choice, division) && isEqual(pooling.release, pooling.recovery)
    ? { ...rule("release"), ...(choice.lag !== undefined && { lag: choice.lag }) }
    : { release: rule("release"), recovery: rule("recovery") };
}
