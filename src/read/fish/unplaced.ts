import { groups } from "d3";
import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import { memoise } from "../../common/memoise.js";
import { joinFirstFew, normaliseName } from "../../common/words.js";
import type { Value } from "../../tally/margin.js";
import { OTHER_DESIGNS } from "../other-designs.js";
import { MOST_WORDS_ASKED, placeOfRows, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import type { TypedRow, TypedTable } from "../table.js";
import type { TextTable } from "../text-table.js";
import { isUnknown } from "../values.js";
import { parsePass } from "./event-column.js";
import { parseHistory } from "./history-column.js";

/** The rows that have one word in a column. */
interface Word {
  readonly word: string;
  /** The place and the word, as the start of a sentence. */
  readonly subject: string;
}

/** Asks about each row of a table of both events that is in neither. */
export function askAboutUnplaced(text: TextTable, table: TypedTable, reading: Reading): void {
  const { source, columns } = table;
  if (columns.has("history")) askAboutHistories(text, table, reading);
  else if (source.secondEvent && columns.has("date")) askAboutDates(text, table, source.secondEvent, reading);
  else if (!source.secondEvent && columns.has("event")) askAboutEvents(text, table, reading);
}

/** Returns a function that gives a row's event by its date. A range that spans both events is in neither. */
export function eventOnDate(secondEvent: string): (row: TypedRow) => string | null {
  const eventOn = memoise((date: Value) => {
    const [first, last = first] = date === null ? [] : String(date).split("..");
    if (first === undefined || last === undefined) return null;
    return first >= secondEvent ? "second" : last < secondEvent ? "first" : null;
  });
  return (row) => eventOn(row.get("date"));
}

function wordsIn({ file, rows: typed, cellIn }: TextTable, column: string, rows: readonly TypedRow[]): Word[] {
  if (rows.length === 0) return [];
  const [numbers, cellOf] = [new Set(rows.map(({ number }) => number)), cellIn(column)];
  const wanted = typed.filter(({ number }) => numbers.has(number));
  return groups(wanted, (row) => normaliseName(cellOf(row))).map(([, alike]) => {
    const [word = ""] = alike.slice(0, 1).map(cellOf);
    const place = placeOfRows(file, unique(alike.map(({ number }) => number)));
    return { word, subject: `${place}, column ${column}: ${word === "" ? "a blank" : `"${word}"`}` };
  });
}

function askAboutEvents(text: TextTable, table: TypedTable, { ask }: Reading): void {
  const { file, source, columns, rows } = table;
  const unplaced = wordsIn(
    text,
    "event",
    rows.filter((row) => row.get("event") === null),
  );
  const isLaterPass = ({ word }: Word): boolean => (parsePass(word) ?? 0) > 2;
  const hasManyPasses = unplaced.some(isLaterPass) && Object.keys(source.codes?.event ?? {}).length === 0;
  const isOfPasses = hasManyPasses || /pass|removal/i.test(text.headerOf("event"));
  if (isOfPasses && !columns.has("tag") && !columns.has("recaptured")) {
    throw new InputError(
      `${file} has several passes, and no column of tags or recaptures. ${OTHER_DESIGNS.removal} ` +
        "If fish were marked, name that column under columns; for their ages and lengths alone, list the table under samples.",
    );
  }
  // Any of many passes may be pooled or dropped, so the first two are asked about as well.
  const words = hasManyPasses ? wordsIn(text, "event", rows) : unplaced;
  const passes = words.filter(({ word }) => !isUnknown(word));
  const design =
    `${file} has ${passes.length} passes (${joinFirstFew(passes.map(({ word }) => word))}). ${OTHER_DESIGNS.manyOccasions} ` +
    "Choose two passes and drop the rest, or pool the earlier ones as the first event and the later as the second. ";
  if (words.length > MOST_WORDS_ASKED) {
    throw new InputError(
      `${design}Use codes.event or secondEvent for that. If this is the wrong column, name the right one as columns: {event: …}.`,
    );
  }
  for (const [index, { word, subject }] of words.entries()) {
    const question = `${hasManyPasses && index === 0 ? design : ""}${subject} could be either event.`;
    ask({ source, key: ["codes", "event", word], text: question, answers: ["first", "second", DROP] });
  }
}

function askAboutDates(text: TextTable, table: TypedTable, secondEvent: string, { ask }: Reading): void {
  const { file, source, columns, rows, unreadable } = table;
  const eventOf = eventOnDate(secondEvent);
  const unplaced = rows.filter((row) => eventOf(row) === null);
  const words = wordsIn(text, "date", unplaced);
  if (words.length === 0) return;
  const days = unique(columns.get("date") ?? [])
    .flatMap((date) => (date === null ? [] : String(date).split("..")))
    .sort();
  // The span of an event is all that is known of such a fish's date.
  const spans = [days.filter((day) => day < secondEvent), days.filter((day) => day >= secondEvent)].flatMap((span) =>
    span.length > 0 ? [unique([span[0], span.at(-1)]).join("..")] : [],
  );
  if (words.length > MOST_WORDS_ASKED || spans.length === 0) {
    const numbers = unplaced.map(({ number }) => number);
    throw new InputError(
      unreadable.get("date") ??
        `${placeOfRows(file, numbers)}, column date: this does not place the fish in one event. Correct the dates.`,
    );
  }
  for (const { word, subject } of words) {
    const question = `${subject} does not place the fish in one event. It can be given the dates of either.`;
    ask({ source, key: ["codes", "date", word], text: question, answers: [...spans, DROP] });
  }
}

function askAboutHistories(text: TextTable, { source, rows }: TypedTable, { ask }: Reading): void {
  const isCaught = memoise((history: Value) => parseHistory(String(history ?? ""))?.some(Boolean) ?? false);
  const uncaught = rows.filter((row) => !isCaught(row.get("history")) && (row.count !== 0 || !row.get("history")));
  for (const { word, subject } of wordsIn(text, "history", uncaught)) {
    const key = ["codes", "history", word];
    const meaning = source.codes?.history?.[normaliseName(word)] ?? word;
    if (isUnknown(meaning)) {
      ask({ source, key, text: `${subject} is no history.`, answers: ["10", "01", "11", DROP] });
    } else if (parseHistory(meaning)?.some(Boolean) === false) {
      const question = `${subject} is a fish that was caught in neither event, and such fish are what is estimated.`;
      ask({ source, key, text: question, answers: [DROP] });
    }
  }
}
