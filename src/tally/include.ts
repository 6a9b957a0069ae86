import { AnalysisError } from "../common/errors.js";
import { sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { type Conditions, isExclusion, testCondition } from "./condition.js";
import { type Cut, cutRole } from "./cut.js";
import { excludeAges } from "./exclude-ages.js";
import {
  type Events,
  FISH_TRAITS,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  type StudyData,
} from "./fish-set.js";
import { countFishWith, groupBy } from "./margin.js";
import type { StrataChoice } from "./strata-rule.js";
import { cutByRelease } from "./untraced.js";

/** The conditions under `include`: those on both events, and those on one alone. */
export interface Inclusion {
  readonly both: Conditions;
  readonly marks: Conditions;
  readonly examined: Conditions;
}

/**
 * Keeps the fish that meet the conditions. A recapture stays only if it stays in both events. Messages name the key
 * `askedBy`, if the conditions come from a key other than `include`. Recaptures of unknown release are shared within
 * the recovery strata of `strata`.
 */
export function includeFish(
  fish: StudyData,
  inclusion: Inclusion,
  notes: Notes,
  askedBy?: string,
  strata: StrataChoice = {},
): StudyData {
  const { kept, rest } = excludeAgesFirst(fish, inclusion, notes, askedBy, strata);
  return applyConditions(kept, rest, notes, askedBy, strata);
}

/**
 * Leaves out any ages that are excluded, and gives the conditions that remain. The ages are judged among all the fish
 * of the population, so that a cut of dates or of one event cannot move the length that divides them.
 */
export function excludeAgesFirst(
  fish: StudyData,
  inclusion: Inclusion,
  notes: Notes,
  askedBy?: string,
  strata: StrataChoice = {},
): { kept: StudyData; rest: Inclusion } {
  const { age, date, ...ofPopulation } = inclusion.both;
  if (!isExclusion(age)) return { kept: fish, rest: inclusion };
  const population = applyConditions(fish, { both: ofPopulation, marks: {}, examined: {} }, notes, askedBy, strata);
  return { kept: excludeAges(population, age, notes), rest: { ...inclusion, both: date ? { date } : {} } };
}

function applyConditions(
  fish: StudyData,
  inclusion: Inclusion,
  notes: Notes,
  askedBy: string | undefined,
  strata: StrataChoice,
): StudyData {
  const cuts = (conditions: Conditions, parent: string): Cut[] =>
    Object.entries(conditions).map(([column, condition]) => ({
      column,
      condition,
      key: askedBy ?? `${parent}.${column}`,
    }));
  const shared = cuts(inclusion.both, "include");
  const onMarks = cuts(inclusion.marks, "include.marks");
  const onExamined = cuts(inclusion.examined, "include.examined");
  let { events, samples, passage } = fish;
  if (events) {
    for (const cut of shared) warnOfSplitRecaptures(events.recaptures, cut, notes);
    // The second event is cut first, so that the untraced recaptures are shared as the traced ones that stay.
    const onRelease = cutMarks(events.marks, [...shared, ...onMarks], notes);
    events = { ...events, marks: onRelease.kept };
    for (const cut of [...shared, ...onExamined]) events = cutSecondEvent(events, cut, notes);
    for (const { cut, marks } of onRelease.steps) {
      if (fishIn(events.recaptures) === 0) break;
      const column = recaptureColumn(events.recaptures, "release", cut.column);
      // A fish that went unmeasured at recovery is one of the examined fish too, and must fare as they do.
      const isShown = FISH_TRAITS.includes(cut.column) && shared.includes(cut);
      events = isShown
        ? { ...events, recaptures: cutRole(events.recaptures, column, cut, marks, notes) }
        : cutByRelease(events, { column, cut, marks, strata }, notes);
    }
  } else if (onMarks[0] ?? onExamined[0]) {
    throw new AnalysisError(
      "include names an event, but this study has samples alone. Put the condition directly under include.",
    );
  }
  for (const cut of shared) if (samples) samples = cutRole(samples, cut.column, cut, samples, notes);
  for (const cut of shared) {
    if (passage && marginWith(passage, [cut.column])) passage = cutRole(passage, cut.column, cut, passage, notes);
  }
  return { ...fish, events, samples, passage };
}

/** Whether a condition on the marks may meet a recapture that cannot answer it. If none can, strata change nothing. */
export function mayShareRecaptures({ events }: StudyData, { both, marks }: Inclusion): boolean {
  const { age, ...others } = both;
  return Object.keys({ ...(isExclusion(age) ? others : both), ...marks }).some((name) => {
    const column = events && recaptureColumn(events.recaptures, "release", name);
    const margin = column && marginWith(events.recaptures, [column]);
    return margin && countFishWith(margin, column, null) > 0;
  });
}

/**
 * Warns of recaptures that meet a condition in only one event. Tallies cannot say which row of an event is which
 * recapture, so such a fish cannot be taken out of both.
 */
function warnOfSplitRecaptures(recaptures: FishSet, { column, condition, key }: Cut, notes: Notes): void {
  const columns = [`release_${column}`, column];
  const margin = marginWith(recaptures, columns);
  const splitRecaptures = sumOf(margin ? groupBy(margin, columns) : [], ({ values, count, place }) => {
    const verdicts = values.map((value) => testCondition(condition, column, value, place));
    return verdicts.includes("pass") && verdicts.includes("fail") ? count : 0;
  });
  if (splitRecaptures === 0) return;
  notes.warn(
    "recaptures-across-limit",
    `${key} is met in one event and not the other by ${formatCount(splitRecaptures)} of the recaptures. ` +
      "Each stays in the event where it is met, but not as a recapture, which raises the estimate.",
  );
}

/** The marks that are kept, and each cut that left some out, with the marks as they stood before it. */
function cutMarks(all: FishSet, cuts: readonly Cut[], notes: Notes) {
  const steps: { cut: Cut; marks: FishSet }[] = [];
  let kept = all;
  for (const cut of cuts) {
    const marks = kept;
    kept = cutRole(marks, cut.column, cut, marks, notes);
    if (kept !== marks) steps.push({ cut, marks });
  }
  return { kept, steps };
}

function cutSecondEvent(events: Events, cut: Cut, notes: Notes): Events {
  const examined = cutRole(events.examined, cut.column, cut, events.examined, notes);
  if (examined === events.examined || fishIn(events.recaptures) === 0) return { ...events, examined };
  const column = recaptureColumn(events.recaptures, "recovery", cut.column);
  return { ...events, examined, recaptures: cutRole(events.recaptures, column, cut, events.examined, notes) };
}

/** Drops the conditions on the given columns, and keeps the rest. */
export function withoutColumns({ both, marks, examined }: Inclusion, columns: readonly string[]): Inclusion {
  const omitColumns = (conditions: Conditions): Conditions =>
    Object.fromEntries(Object.entries(conditions).filter(([column]) => !columns.includes(column)));
  return { both: omitColumns(both), marks: omitColumns(marks), examined: omitColumns(examined) };
}
