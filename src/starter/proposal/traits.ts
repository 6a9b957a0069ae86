import { least } from "d3";
import { describeUnevenness, type Unevenness } from "../../../cells/sources/two-events/pooling/evidence.js";
import { type DivisionRule, rankDivisions, sharedBoundaries } from "../../methods/two-events/boundaries.js";
import { FEWEST_RECAPTURES } from "../../methods/two-events/chapman.js";
import { SIDES, type Side } from "../../methods/two-events/counts.js";
import { sumCaught, testEvenCapture, testEventsAlike } from "../../methods/two-events/even-capture.js";
import type { Settings } from "../../notebook/settings.js";
import { describeP } from "../../report/format.js";
import { possibleCategories, stratumAt } from "../../tally/assign.js";
import type { Events } from "../../tally/fish-set.js";
import { type Axis, profileAlong, profilesWithin } from "../../tally/profile.js";
import type { BothStrata } from "../../tally/recapture-matrix.js";
import { parseSpan } from "../../tally/spans.js";
import type { Strata } from "../../tally/strata.js";

export const TRAITS = ["length", "sex"] as const;
export type Trait = (typeof TRAITS)[number];

/** A proposed break is a round number of millimetres. */
const LENGTH_STEP = 10;

const AXES: Readonly<Record<Trait, Axis>> = {
  length: {
    column: "length",
    positionOf: (length) => (typeof length === "number" ? LENGTH_STEP * Math.floor(length / LENGTH_STEP) : undefined),
  },
  sex: { column: "sex", positionOf: (sex) => ({ F: 0, M: 1 })[sex] },
};

/** The strongest sign that the events were selective for a trait. */
export interface Selection extends Unevenness<Trait> {
  readonly finding: string;
}

interface EventTest extends Unevenness<Trait> {
  /** The event among whose fish the recaptures are counted. It is the other event that is tested. */
  readonly side: Side;
}

function strataAxis(strata: Strata): Axis | undefined {
  if (strata.kind === "single") return undefined;
  const positionOf: Axis["positionOf"] = (value) => {
    if (strata.kind === "categories") return possibleCategories(strata, value, "").indexOf(1);
    const span = parseSpan(value, strata.scale);
    return span && stratumAt(strata)(span.first);
  };
  return { column: strata.by, positionOf };
}

/**
 * Tests each event's recaptures for selection. The test is within any strata, since a trait that changes with the date
 * would otherwise take the blame for a change in effort.
 */
export function testSelection(sets: readonly Events[], by: Trait, division?: BothStrata): EventTest[] {
  return SIDES.flatMap((side) => {
    const blocks = sets.flatMap((events) => {
      const within = profilesWithin(events, side, AXES[by], division && strataAxis(division[side]));
      return within.some((profile) => sumCaught(profile).recaptured > 0)
        ? within
        : profilesWithin(events, side, AXES[by]);
    });
    const p = testEvenCapture(blocks, by === "length");
    return p === null ? [] : [{ side, by, p }];
  });
}

export function strongestSelection(tests: readonly EventTest[]): Selection | undefined {
  const test = least(tests, ({ p }) => p);
  return test && { by: test.by, p: test.p, finding: describeUnevenness({ [test.side]: test }) };
}

/** Tests whether the events caught different fish, which shows that one was selective however few the recaptures. */
export function compareEvents(events: Events, by: Trait): Selection | undefined {
  const [marked, examined] = [profileAlong(events, "release", AXES[by]), profileAlong(events, "recovery", AXES[by])];
  const p = testEventsAlike(marked, examined);
  return p === null ? undefined : { by, p, finding: `the two events differ in ${by} (${describeP(p)})` };
}

/**
 * Lists the rules for groups that each have enough recaptures, the finest and then one fewer. Selection within a group
 * still biases its ages, so the sizes are cut narrow, and by width: it is the ends of the range that a gear misses.
 */
export function proposeGroups(events: Events, by: Trait, mostClasses: number): Settings[] {
  const profile = (side: Side) => profileAlong(events, side, AXES[by]);
  const boundaries = sharedBoundaries({ release: profile("release"), recovery: profile("recovery") });
  const rule: DivisionRule = { mostClasses, fewestRecaptures: FEWEST_RECAPTURES, costOfClass: 0, spacing: "width" };
  const divisions = rankDivisions(boundaries, rule).sort((a, b) => b.length - a.length);
  return divisions
    .filter(({ length }) => length >= (divisions[0]?.length ?? 0) - 1)
    .map(
      (chosen): Settings =>
        by === "sex" ? { by } : { by, breaks: chosen.map(({ release }) => String(release.position)) },
    );
}
