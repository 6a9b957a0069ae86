import { AnalysisError } from "../common/errors.js";
import { at, sum, sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { joinWords } from "../common/words.js";
import { hasBothDates } from "./chronology.js";
import {
  type Condition,
  type Conditions,
  describeCondition,
  isRange,
  rangeBins,
  rangeScale,
  testCondition,
  WITHIN,
} from "./condition.js";
import {
  type Events,
  FISH_NOUNS,
  type FishSet,
  fishIn,
  marginWith,
  recaptureColumn,
  requireMargin,
  type Side,
  type StudyData,
} from "./fish-set.js";
import { groupBy, keepShares, type Margin, type Row, rewriteColumn, type Value } from "./margin.js";
import { catchesAlong, caughtWithin, coveringSpan, parseSpan, requireSpan, writeSpan } from "./spans.js";

/** The conditions under `include`: those on both events, and those on one alone. */
export interface Inclusion {
  readonly both: Conditions;
  readonly marks: Conditions;
  readonly examined: Conditions;
}

/** One condition on one column. */
interface Cut {
  readonly column: string;
  readonly condition: Condition;
  /** The key that a message should point to. */
  readonly key: string;
}

/**
 * Keeps the fish that meet the conditions. A recapture stays only if it stays in both events. Messages name the key
 * `askedBy`, if the conditions come from a key other than `include`.
 */
export function includeFish(fish: StudyData, inclusion: Inclusion, notes: Notes, askedBy?: string): StudyData {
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
    for (const cut of [...shared, ...onMarks]) events = cutEvent(events, "release", cut, notes);
    for (const cut of [...shared, ...onExamined]) events = cutEvent(events, "recovery", cut, notes);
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
    `${key} is met in one event and not the other by ${formatCount(splitRecaptures)} of the recaptures. ` +
      "Each stays in the event where it is met, but not as a recapture, which raises the estimate.",
  );
}

function cutEvent(events: Events, side: Side, cut: Cut, notes: Notes): Events {
  const name = side === "release" ? "marks" : "examined";
  const event = cutRole(events[name], cut.column, cut, events[name], notes);
  if (event === events[name] || fishIn(events.recaptures) === 0) return { ...events, [name]: event };
  const column = recaptureColumn(events.recaptures, side, cut.column);
  const recaptures = column === "release_date" ? dateEarlyRecoveries(events.recaptures, cut) : events.recaptures;
  return { ...events, [name]: event, recaptures: cutRole(recaptures, column, cut, events[name], notes) };
}

/**
 * Gives its recovery date to an undated release that was recovered before the range began, since it cannot have been
 * released within the range.
 */
function dateEarlyRecoveries(recaptures: FishSet, { condition }: Cut): FishSet {
  if (!isRange(condition)) return recaptures;
  const binOf = rangeBins(condition);
  const standIn = ([released = null, recovered = null]: Value[]): Value => {
    const recovery = parseSpan(recovered ?? "", "date");
    return released === null && recovery && binOf(recovery.last) < WITHIN ? recovered : released;
  };
  const margins = recaptures.margins.map((margin) =>
    hasBothDates(margin) ? rewriteColumn(margin, ["release_date", "date"], standIn) : margin,
  );
  return { ...recaptures, margins };
}

/** Applies one cut to a fish set. The daily catches of `event` decide how a range that the cut splits is shared. */
function cutRole(fishSet: FishSet, column: string, cut: Cut, event: FishSet, notes: Notes): FishSet {
  const groups = groupBy(requireMargin(fishSet, [column], cut.key), [column]);
  const judgeRow = ({ values, place }: Row) => testCondition(cut.condition, column, values[0] ?? null, place);
  const fishJudged = (verdict: string) => sumOf(groups, (group) => (judgeRow(group) === verdict ? group.count : 0));
  const noun = FISH_NOUNS[fishSet.name];
  const [unknown, split] = [fishJudged("unknown"), fishJudged("split")];
  const keepsUnknown = isRange(cut.condition);

  if (unknown > 0) {
    const message = `${cut.key}: the ${column} of ${formatCount(unknown)} of the ${noun} is unknown, and they are`;
    if (!keepsUnknown) notes.warn(`${message} left out.`);
    else if (unknown <= Math.max(2, fishIn(fishSet) / 20)) notes.info(`${message} kept.`);
    else notes.warn(`${message} kept. Any that lie beyond the limit bias the results, and abundance upward.`);
  }
  if (split > 0)
    notes.info(
      `${cut.key} splits a range that holds ${formatCount(split)} of the ${noun}; they are shared by the fish caught on either side.`,
    );
  if (fishJudged("fail") + split + (keepsUnknown ? 0 : unknown) === 0) return fishSet;

  const unusable = fishSet.margins.filter(({ columns }) => !columns.includes(column));
  if (unusable.length > 0) {
    notes.warn(
      `${joinWords(unusable.map(({ label }) => label))} cannot be used: ${cut.key} leaves fish out, and there is no ${column} there to say which.`,
    );
  }
  const margins = fishSet.margins
    .filter((margin) => !unusable.includes(margin))
    .map((margin) => cutMargin(margin, column, cut, event));
  const kept = { ...fishSet, margins };
  notes.info(
    `Only ${noun} whose ${describeCondition(column.replace("_", " "), cut.condition)} are used, ` +
      `which leaves out ${formatCount(fishIn(fishSet) - fishIn(kept))} of ${formatCount(fishIn(fishSet))}.`,
  );
  return kept;
}

function cutMargin(margin: Margin, column: string, cut: Cut, event: FishSet): Margin {
  const keptParts = new Map(
    groupBy(margin, [column]).map((group) => [group.values[0] ?? null, keptPart(group, column, cut, event)]),
  );
  const kept = keepShares(margin, column, (value) => keptParts.get(value)?.share ?? 0);
  return rewriteColumn(kept, [column], ([value = null]) => keptParts.get(value)?.value ?? null);
}

/** The share of a row's fish that a cut keeps, and their value, which is clipped if the cut splits a range. */
function keptPart({ values, place }: Row, column: string, cut: Cut, event: FishSet): { share: number; value: Value } {
  const { condition } = cut;
  const value = values[0] ?? null;
  const verdict = testCondition(condition, column, value, place);
  if (!isRange(condition)) return { share: verdict === "pass" ? 1 : 0, value };
  if (verdict !== "split" || value === null) return { share: verdict === "fail" ? 0 : 1, value };

  const scale = rangeScale(condition);
  const span = requireSpan(value, scale, column, place);
  const binOf = rangeBins(condition);
  const catches = catchesAlong(requireMargin(event, [cut.column], cut.key), cut.column, scale);
  const caught = caughtWithin(span, catches, 3, binOf);
  if (sum(caught) === 0) {
    throw new AnalysisError(
      `${place}: ${cut.key} splits the range ${value}, and no finer tally says how to share it. Move the limit to an end of the range.`,
    );
  }
  const inside =
    coveringSpan(catches.filter(({ first, last }) => binOf(first) === WITHIN && binOf(last) === WITHIN)) ?? span;
  const clipped = { first: Math.max(span.first, inside.first), last: Math.min(span.last, inside.last) };
  return { share: at(caught, WITHIN) / sum(caught), value: writeSpan(clipped, scale) };
}

/** Drops the conditions on the given columns, and keeps the rest. */
export function withoutColumns({ both, marks, examined }: Inclusion, columns: readonly string[]): Inclusion {
  const omitColumns = (conditions: Conditions): Conditions =>
    Object.fromEntries(Object.entries(conditions).filter(([column]) => !columns.includes(column)));
  return { both: omitColumns(both), marks: omitColumns(marks), examined: omitColumns(examined) };
}
