import { greatest, pairs } from "d3";
import { isoDay, parseIsoDay } from "../../common/days.js";
import { InputError } from "../../common/errors.js";
import { unique } from "../../common/lists.js";
import type { Value } from "../../tally/margin.js";
import { placeOfRows, type Reading } from "../questions.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";

interface TwoEvents {
  readonly first: readonly TypedRow[];
  readonly second: readonly TypedRow[];
}

/** Tells the two events apart, by an event column or by the day on which the second began. */
export function splitCaptures(tables: readonly TypedTable[], reading: Reading): TwoEvents {
  const events = tables.flatMap((table) => {
    const findEvent = eventFinder(table, reading);
    if (!findEvent) return [];
    const placed = table.rows.map((row) => ({ row, event: findEvent(row) }));
    const unplaced = placed.flatMap(({ row, event }) => (event === null ? [row.number] : []));
    if (unplaced.length === 0) return placed;
    const column = table.source.secondEvent ? "date" : "event";
    throw new InputError(
      table.unreadable.get(column) ??
        `${placeOfRows(table.file, unplaced)}, column ${column}: this does not place the fish in one event. ` +
          `Fill it in, or leave such rows out with codes: {${column}: {"": drop}}.`,
    );
  });
  const rowsInEvent = (wanted: string): TypedRow[] =>
    events.flatMap(({ row, event }) => (event === wanted ? [row] : []));
  const [first, second] = [rowsInEvent("first"), rowsInEvent("second")];
  const table = events[0]?.row.table;
  if (!table || (first.length > 0 && second.length > 0)) return { first, second };
  const remedy = table.source.secondEvent
    ? `Check secondEvent, which is ${table.source.secondEvent}.`
    : "Check its event column.";
  throw new InputError(`${table.file} has no fish in the ${first.length > 0 ? "second" : "first"} event. ${remedy}`);
}

function eventFinder(
  { file, source, columns }: TypedTable,
  { ask }: Reading,
): ((row: TypedRow) => string | null) | undefined {
  const { secondEvent } = source;
  if (secondEvent === undefined && columns.has("event")) return (row) => textIn(row, "event");
  if (!columns.has("date")) {
    throw new InputError(
      `${file} holds both events, but nothing tells them apart. Name its event, history or date column under columns.`,
    );
  }
  if (secondEvent === undefined) {
    const text = `${file} holds both events and has no event column, so it needs the first day of the second.${describeLongestPause(columns.get("date") ?? [])}`;
    ask({ source, key: ["secondEvent"], text, answers: [] });
    return undefined;
  }
  return (row) => {
    const [first, last = first] = textIn(row, "date")?.split("..") ?? [];
    if (first === undefined || last === undefined) return null;
    return first >= secondEvent ? "second" : last < secondEvent ? "first" : null;
  };
}

function describeLongestPause(dates: readonly Value[]): string {
  const days = unique(dates)
    .flatMap((date) => parseIsoDay(String(date)) ?? [])
    .sort((a, b) => a - b);
  const [last = 0, next = 0] = greatest(pairs(days), ([before, after]) => after - before) ?? [];
  return next - last > 1 ? ` The longest pause ends on ${isoDay(next)}.` : "";
}

/** Divides capture histories between the events. A row is in one event or in both. */
export function splitHistories(tables: readonly TypedTable[]): TwoEvents {
  const rows = tables.flatMap((table) => table.rows);
  const blank = rows.find((row) => row.get("history") === null);
  if (blank) throw new InputError(`${blank.place}, column history: the value is missing. Write 10, 01 or 11.`);
  const unseen = rows.find((row) => row.get("history") === "00" && row.count > 0);
  if (unseen)
    throw new InputError(
      `${unseen.place}, column history: "00" is a fish that was never caught, which is what is estimated. Delete the row.`,
    );
  const caughtIn = (event: number): TypedRow[] => rows.filter((row) => textIn(row, "history")?.[event] === "1");
  return { first: caughtIn(0), second: caughtIn(1) };
}
