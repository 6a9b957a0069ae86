import { sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { countOf, joinWords } from "../common/words.js";
import { AGE_KEY, type AgeJudge, createAgeJudge, type Judged, withJudgedColumns } from "./age-judge.js";
import { checkAgeJudge } from "./check-age-judge.js";
import type { Exclusion } from "./condition.js";
import { warnOfUnusable } from "./cut.js";
import {
  columnWords,
  type Events,
  type FishSet,
  fishIn,
  isRecorded,
  marginWith,
  recaptureColumn,
  type Side,
  type StudyData,
  type UnagedFish,
  withMargins,
} from "./fish-set.js";
import { hasColumns, type Margin, weighRows, withColumn, withoutLastColumns } from "./margin.js";
import { withReleaseValues } from "./recapture-traits.js";

// The capital keeps these columns apart from any header.
const VERDICT = "Kept";
const AT_RELEASE = `release_${VERDICT}`;

/**
 * Leaves out the fish of some ages. Dropping the aged ones alone would keep every unaged jack, so an unaged fish goes by
 * the length that best divides the aged ones. Each fish is kept or left out whole, and a recapture as its mark is.
 */
export function excludeAges(fish: StudyData, exclusion: Exclusion, notes: Notes): StudyData {
  const { events, samples, passage } = fish;
  const fishSets = [
    events?.marks,
    events?.examined,
    samples,
    passage && isRecorded(passage, "age") ? passage : undefined,
  ];
  const all = fishSets.flatMap((fishSet) => (fishSet ? withJudgedColumns(fishSet) : []));
  const judge = createAgeJudge(exclusion, all);
  const cv = 1 / Math.sqrt(events ? fishIn(events.recaptures) : judge.aged);
  checkAgeJudge(judge, exclusion, [...all, ...(events ? listLesserRecaptures(events) : [])], cv);
  if (judge.excluded === 0) {
    notes.warn(
      "no-fish-of-age",
      `No aged fish is of age ${joinWords(exclusion.not, "or")}, so ${AGE_KEY} leaves none out. Write the age as the composition does or, if such fish were not aged, set a least length instead.`,
    );
    return fish;
  }
  const cut = (fishSet: FishSet | undefined): FishSet | undefined =>
    fishSet && fishSets.includes(fishSet)
      ? keepJudged(addVerdicts(withJudgedColumns(fishSet), VERDICT, judge, notes))
      : fishSet;
  return {
    ...fish,
    events: events && cutEvents(events, judge, notes),
    samples: cut(samples),
    passage: cut(passage),
    unaged: accountForUnaged(judge, all, notes),
  };
}

function accountForUnaged(judge: AgeJudge, all: readonly Judged[], notes: Notes): UnagedFish | undefined {
  const tallies = all.map(judge.tally);
  const [n, unjudged] = [sumOf(tallies, (tally) => tally.byLength), sumOf(tallies, (tally) => tally.unjudged)];
  if (unjudged > 0)
    notes.info(`${AGE_KEY} keeps ${countOf(unjudged, "fish", "fish")} with no age and no length to go by.`);
  if (!judge.division || n === 0) return undefined;
  const { length, side, misplaced } = judge.division;
  const leftOut = sumOf(tallies, (tally) => tally.leftOutByLength);
  return { n, leftOut, length, side, aged: judge.agedAndMeasured, misplaced };
}

/** The recaptures, with those of their columns that answer to the ones by which the event at one side is judged. */
function recapturesAt({ marks, examined, recaptures }: Events, side: Side): Judged & { readonly isLesser: boolean } {
  const ofEvent = withJudgedColumns(side === "release" ? marks : examined).columns;
  const wanted = ofEvent.map((trait) => recaptureColumn(recaptures, side, trait));
  const columns = [wanted, ...wanted.map((column) => [column])].find((some) => marginWith(recaptures, some)) ?? [];
  return { fishSet: recaptures, columns, isLesser: columns.length < ofEvent.length };
}

/** A tally of recaptures that lacks a column of its event may be judged otherwise than the same fish are there. */
function listLesserRecaptures(events: Events): Judged[] {
  if (fishIn(events.recaptures) === 0) return [];
  return [recapturesAt(events, "release"), recapturesAt(events, "recovery")].filter(({ isLesser }) => isLesser);
}

function cutEvents(events: Events, judge: AgeJudge, notes: Notes): Events {
  const atRecovery = addVerdicts(recapturesAt(events, "recovery"), VERDICT, judge, notes);
  const judged = {
    marks: addVerdicts(withJudgedColumns(events.marks), VERDICT, judge, notes),
    examined: addVerdicts(withJudgedColumns(events.examined), VERDICT, judge, notes),
    recaptures: addVerdicts(recapturesAt({ ...events, recaptures: atRecovery }, "release"), AT_RELEASE, judge, notes),
  };
  // A fish may be aged in one event and not the other, or read differently, and must not be kept in one alone.
  const agreed = withReleaseValues(judged, VERDICT);
  if (!agreed)
    notes.warn(
      "recaptures-across-limit",
      `${AGE_KEY} keeps some recaptures in one event and not the other, and data.examined has no fish to match them. Each stays in that event, but not as a recapture, which raises the estimate.`,
    );
  const { marks, examined, recaptures } = agreed ?? judged;
  return {
    ...events,
    marks: keepJudged(marks),
    examined: keepJudged(examined),
    recaptures: keepJudged(recaptures, [VERDICT, AT_RELEASE]),
  };
}

function addVerdicts({ fishSet, columns }: Judged, name: string, judge: AgeJudge, notes: Notes): FishSet {
  const isUsable = (margin: Margin): boolean => hasColumns(margin, columns);
  const unusable = fishSet.margins.filter((margin) => !isUsable(margin));
  warnOfUnusable(unusable, AGE_KEY, columns.map(columnWords).join(" with "), notes);
  const margins = fishSet.margins
    .filter(isUsable)
    .map((margin) => withColumn(margin, name, columns, (values) => (judge.leavesOut(columns, values) ? "no" : "yes")));
  return { ...fishSet, margins };
}

function keepJudged(fishSet: FishSet, verdicts = [VERDICT]): FishSet {
  return withMargins(fishSet, (margin) => {
    const kept = weighRows(margin, verdicts, (values) => Number(!values.includes("no")));
    return withoutLastColumns(kept, verdicts.length);
  });
}
