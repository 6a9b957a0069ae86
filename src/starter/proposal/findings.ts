import { least } from "d3";
import { callsForStrata, LEVELS, leastP, SURE } from "../../../cells/sources/two-events/pooling/call-for-strata.js";
import { type Evidence, pairTests, testOccasions } from "../../../cells/sources/two-events/pooling/evidence.js";
import { type ProposedStrata, proposeStrata } from "../../../cells/sources/two-events/pooling/propose-strata.js";
import { unique } from "../../common/lists.js";
import { SIDES, type Side } from "../../methods/two-events/counts.js";
import { levelToShowEvenness } from "../../methods/two-events/even-capture.js";
import type { SelectivityCase } from "../../methods/two-events/selectivity-case.js";
import { type Events, fishIn } from "../../tally/fish-set.js";
import { compareEvents, type Selection, strongestSelection, TRAITS, testSelection } from "./traits.js";
import type { TryEdits } from "./trial.js";

/** What the user's own keys leave open. */
export interface Freedom {
  readonly mayStratify: boolean;
  readonly mayGroup: boolean;
  readonly mayNameEstimator: boolean;
}

export interface Findings {
  /** The signs of uneven capture by date or site, the worst first, and the strata that would answer them. */
  readonly occasions: readonly Evidence[];
  readonly strata: readonly ProposedStrata[];
  /** The traits that call for groups. Length comes first, unless the finding for sex is far the stronger. */
  readonly selections: readonly Selection[];
  /** The columns by which a test could be made. */
  readonly tested: readonly string[];
}

/** The sexes differ in length, so selection by length also shows by sex, and groups by sex would not mend it. */
const HANDICAP = { length: 1, sex: 50 };

/** Looks at the dates and sites, and then at the lengths and sexes within any strata that are surely needed. */
export function examine(events: Events, { mayStratify, mayGroup }: Freedom, tryEdits: TryEdits): Findings {
  const pairs = mayStratify ? pairTests(testOccasions([events])) : [];
  const occasions = pairs.filter((evidence) => callsForStrata(evidence, [events]));
  const strata = occasions.flatMap((evidence) => proposeStrata(events, evidence));
  const needed = strata.find(({ evidence }) => leastP(evidence) < SURE);
  const trial = tryEdits(needed && mayGroup ? [{ path: "strata", value: needed.choice }] : []);
  const tests = (mayGroup ? TRAITS : [])
    .map((by) => ({ by, byEvent: testSelection([events], by, trial.division) }))
    .filter(({ byEvent }) => byEvent.length > 0);
  const evenAbove = levelToShowEvenness(fishIn(events.recaptures));
  const selections = tests.flatMap(({ by, byEvent }) => {
    const side = TEST_OF_THE_SAMPLE[trial.bias?.[by]?.case ?? "I"];
    if (byEvent.some((test) => test.side === side && test.p >= (by === "length" ? STRICTER * evenAbove : evenAbove)))
      return [];
    const strongest = strongestSelection(byEvent);
    // Age goes with length, and its SEs are so small that a selection too slight to prove would spoil them.
    const level = by === "length" ? evenAbove : LEVELS.plain;
    const isShown = strongest && (strongest.p < level || trial.bias?.[by]?.case === "IV");
    // Under strata the events may differ only because their efforts did.
    const betweenEvents = trial.division ? undefined : compareEvents(events, by);
    const signs = [
      ...(isShown ? [strongest] : []),
      ...(betweenEvents && betweenEvents.p < SURE ? [betweenEvents] : []),
    ];
    return least(signs, ({ p }) => p) ?? [];
  });
  return {
    occasions,
    strata,
    selections: selections.sort((a, b) => a.p * HANDICAP[a.by] - b.p * HANDICAP[b.by]),
    tested: unique([...pairs.flatMap((pair) => SIDES.map((side) => pair[side].by)), ...tests.map(({ by }) => by)]),
  };
}

/** Once one gear is known to select by size, the other is trusted only at this multiple of the usual level. */
const STRICTER = 1.8;

/** Where the composition takes one event, the side whose recaptures test that event. */
const TEST_OF_THE_SAMPLE: Readonly<Partial<Record<SelectivityCase, Side>>> = { II: "recovery", III: "release" };
