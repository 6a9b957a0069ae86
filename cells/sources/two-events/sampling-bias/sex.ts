import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { ROUNDING, SIDES } from "../../../../src/methods/two-events/counts.js";
import type { SexChanges } from "../../../../src/methods/two-events/misjudged-sex.js";
import {
  type SexCounts,
  type SexedEvent,
  testSexBias,
  totalSexed,
} from "../../../../src/methods/two-events/sex-bias.js";
import {
  type Events,
  FISH_NOUNS,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  type Side,
  TRACED,
} from "../../../../src/tally/fish-set.js";
import { countFishWith } from "../../../../src/tally/margin.js";
import { eventAtSide } from "../../../../src/tally/strata.js";
import { decideCase, type Study } from "./decide.js";
import type { Doubts, SexBias } from "./result.js";

function countBySex(fish: FishSet, column: string): SexCounts {
  const margin = marginWith(fish, [column]);
  const count = (sex: string) => (margin ? countFishWith(margin, column, sex) : 0);
  return { F: count("F"), M: count("M") };
}

export function countEvent(events: Events, side: Side): SexedEvent {
  return {
    caught: countBySex(eventAtSide(events, side), "sex"),
    recaptured: countBySex(events.recaptures, recaptureColumn(events.recaptures, side, "sex")),
  };
}

export function assessSexBias(
  study: Study,
  changes: SexChanges | null,
  notes: Notes,
): { bias: SexBias; doubts: Doubts } {
  const { events } = study;
  const sexed = { release: countEvent(events, "release"), recovery: countEvent(events, "recovery") };
  const { recapturesAgainst, betweenEvents } = testSexBias(sexed);
  const isSampled = (side: Side): boolean =>
    recapturesAgainst[side].sexInExcess !== undefined && totalSexed(sexed[side].caught) > 0;
  for (const side of SIDES) {
    const fish = eventAtSide(events, side);
    const { sexInExcess, sparse } = recapturesAgainst[side];
    if (sexInExcess && isSampled(side))
      checkExcess(fish, sexed[side], sexInExcess, side === "release" ? countStrays(events.recaptures) : 0, notes);
    if (sparse) warnOfSparseTest(`recaptures against ${FISH_NOUNS[fish.name]}`, notes);
  }
  if (betweenEvents.sparse) warnOfSparseTest("marked against examined fish", notes);

  const { release, recovery } = sexed;
  const markedVsRecaptured = recapturesAgainst.release.test;
  const examinedVsRecaptured = recapturesAgainst.recovery.test;
  const allRecaptures = fishIn(events.recaptures);
  const unsexedRecaptures = allRecaptures - totalSexed(recovery.recaptured);
  if (unsexedRecaptures > allRecaptures / 10 && (markedVsRecaptured ?? examinedVsRecaptured)) {
    notes.warn(
      "unsexed-recaptures",
      `The sex of ${formatCount(unsexedRecaptures)} of the ${formatCount(allRecaptures)} recaptures is unknown, which weakens these tests.`,
    );
  }
  const unsexedAtRelease =
    fishIn(events.marks) - totalSexed(release.caught) + allRecaptures - totalSexed(release.recaptured);
  const hasRates = markedVsRecaptured !== null && unsexedAtRelease < ROUNDING;
  const recoveryRate = (sex: keyof SexCounts) => (hasRates ? release.recaptured[sex] / release.caught[sex] : null);
  const tests = { markedVsRecaptured, examinedVsRecaptured, markedVsExamined: betweenEvents.test };
  const sampleSizes = {
    marked: totalSexed(release.caught),
    examined: totalSexed(recovery.caught),
    recaptured: totalSexed(recovery.recaptured),
  };
  const isMisjudged = changes?.misjudged === true;
  const { verdict, doubts } = decideCase({ trait: "sex", tests, sampleSizes, isMisjudged }, study);
  const bias = {
    ...tests,
    ...verdict,
    sampled: SIDES.some(isSampled),
    counts: { marked: release.caught, examined: recovery.caught, recaptured: recovery.recaptured },
    recoveryRate: { F: recoveryRate("F"), M: recoveryRate("M") },
    changes,
  };
  return { bias, doubts };
}

const MOST_STRAYS = 2;

/** An untraced recapture goes by its own sex and length, so one or two may stray into a class that had no such mark. */
function countStrays(recaptures: FishSet): number {
  const margin = marginWith(recaptures, [TRACED]);
  return Math.min(MOST_STRAYS, margin ? countFishWith(margin, TRACED, "no") : 0);
}

/** A sex can have more recaptures than fish caught only if enough of the event's fish went unsexed, or strayed. */
function checkExcess(
  fish: FishSet,
  { caught, recaptured }: SexedEvent,
  sex: keyof SexCounts,
  strays: number,
  notes: Notes,
): void {
  const unsexed = fishIn(fish) - totalSexed(caught);
  const excess = `More recaptures (${formatCount(recaptured[sex])}) than ${FISH_NOUNS[fish.name]} (${formatCount(caught[sex])}) are of sex ${sex}`;
  if (caught[sex] - recaptured[sex] + unsexed + strays < 0)
    throw new AnalysisError(
      `${excess}. Correct the counts or, if sex was misjudged at marking, give the recaptures a release_sex.`,
    );
  notes.info(`${excess}, so they are compared as two separate samples.`);
}

function warnOfSparseTest(subject: string, notes: Notes): void {
  notes.info(`Expected counts are small in the test by sex of ${subject}, so P is only approximate.`);
}
