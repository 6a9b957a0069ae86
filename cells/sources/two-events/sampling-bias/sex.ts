import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { type CaseDecision, selectivityCase } from "../../../../src/methods/two-events/selectivity-case.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { twoSampleTest } from "../../../../src/stats/t-test.js";
import { weightedMean } from "../../../../src/stats/weighted-mean.js";
import { fishWith } from "../../../../src/tally/margin.js";
import {
  type Events,
  FISH_NOUNS,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  type Side,
} from "../../../../src/tally/role.js";
import { eventOf } from "../../../../src/tally/strata.js";

export interface BySex {
  readonly F: number;
  readonly M: number;
}

export interface SexBias {
  readonly markedVsRecaptured: Test | null;
  readonly examinedVsRecaptured: Test | null;
  readonly markedVsExamined: Test | null;
  /** Null unless all three tests could be made. */
  readonly case: CaseDecision["case"] | null;
  readonly rule: CaseDecision["rule"];
  /** Whether a test of one event is a two-sample t test, because the fish sexed do not include its recaptures. */
  readonly sampled: boolean;
  readonly counts: { readonly marked: BySex; readonly examined: BySex; readonly recaptured: BySex };
  /** The share of each sex's marks that was recovered. Null unless every mark and recapture was sexed. */
  readonly recoveryRate: { readonly F: number | null; readonly M: number | null };
}

export function fishOf({ F, M }: BySex): number {
  return F + M;
}

function countBySex(role: FishSet, column: string): BySex {
  const margin = marginWith(role, [column]);
  const fish = (sex: string) => (margin ? fishWith(margin, column, sex) : 0);
  return { F: fish("F"), M: fish("M") };
}

function compareSamples(a: BySex, b: BySex): Test | null {
  const females = ({ F, M }: BySex) =>
    weightedMean(
      [
        { count: F, weight: 1, value: 1 },
        { count: M, weight: 1, value: 0 },
      ],
      ({ value }) => value,
    );
  return twoSampleTest(females(a), fishOf(a), females(b), fishOf(b));
}

export function testSexBias(events: Events, alpha: number, notes: Notes): SexBias {
  const compare = (a: BySex, b: BySex, subject: string): Test | null => {
    const result = contingencyTest([a, b].map(({ F, M }) => [F, M]));
    if (result?.sparse)
      notes.warn(`Expected counts are small in the test by sex of ${subject}, so P is only approximate.`);
    return result?.test ?? null;
  };
  // The recaptured are set against the rest of the event, so that no fish stands twice in the table.
  const testEvent = (side: Side) => {
    const role = eventOf(events, side);
    const caught = countBySex(role, "sex");
    const recaptured = countBySex(events.recaptures, recaptureColumn(events.recaptures, side, "sex"));
    const rest = { F: caught.F - recaptured.F, M: caught.M - recaptured.M };
    const short = (["F", "M"] as const).find((sex) => rest[sex] < 0);
    const unsexed = fishIn(role) - fishOf(caught);
    if (short && fishOf(caught) > 0) {
      const excess = `More recaptures (${formatCount(recaptured[short])}) than ${FISH_NOUNS[role.name]} (${formatCount(caught[short])}) are of sex ${short}`;
      if (rest[short] + unsexed < 0)
        throw new AnalysisError(
          `${excess}. Correct the counts or, if sex was misjudged at marking, give the recaptures a release_sex.`,
        );
      notes.info(`${excess}, so they are compared as two separate samples.`);
    }
    return {
      caught,
      recaptured,
      unsexed,
      isSampled: short !== undefined && fishOf(caught) > 0,
      test: short
        ? compareSamples(recaptured, caught)
        : compare(recaptured, rest, `recaptures against ${FISH_NOUNS[role.name]}`),
    };
  };

  const [first, second] = [testEvent("release"), testEvent("recovery")];
  const between = compare(first.caught, second.caught, "marked against examined fish");
  const decision =
    first.test && second.test && between
      ? selectivityCase(
          {
            markedVsRecaptured: first.test.p,
            examinedVsRecaptured: second.test.p,
            markedVsExamined: between.p,
            sampleSizes: {
              marked: fishOf(first.caught),
              examined: fishOf(second.caught),
              recaptured: fishOf(second.recaptured),
            },
          },
          alpha,
        )
      : { case: null, rule: null };
  const unsexed = fishIn(events.recaptures) - fishOf(second.recaptured);
  if (unsexed > fishIn(events.recaptures) / 10 && (first.test ?? second.test)) {
    notes.warn(
      `The sex of ${formatCount(unsexed)} of the ${formatCount(fishIn(events.recaptures))} recaptures is unknown, which weakens these tests.`,
    );
  }
  const isComplete = first.test && first.unsexed + fishIn(events.recaptures) - fishOf(first.recaptured) < ROUNDING;
  const rate = (sex: keyof BySex) => (isComplete ? first.recaptured[sex] / first.caught[sex] : null);
  return {
    markedVsRecaptured: first.test,
    examinedVsRecaptured: second.test,
    markedVsExamined: between,
    ...decision,
    sampled: first.isSampled || second.isSampled,
    counts: { marked: first.caught, examined: second.caught, recaptured: second.recaptured },
    recoveryRate: { F: rate("F"), M: rate("M") },
  };
}
