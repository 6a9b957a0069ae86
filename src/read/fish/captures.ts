import { greatest, pairs } from "d3";
import { isoDay, parseIsoDay } from "../../common/days.js";
import { InputError } from "../../common/errors.js";
import { at, unique } from "../../common/lists.js";
import type { Value } from "../../tally/margin.js";
import type { Reading } from "../questions.js";
import { type TypedRow, type TypedTable, textIn } from "../table.js";
import { eventsFromRows } from "./events.js";
import { type CaptureEvents, eventsFromHistories } from "./histories.js";
import { withTagsFromFlags } from "./recapture-flags.js";
import { eventsFromTotals } from "./totals.js";
import { isTotals } from "./totals-table.js";
import { eventOnDate } from "./unplaced.js";

/** Builds the events from tables that hold both, as totals, as histories or with a row for each capture. */
export function eventsFromCaptures(tables: readonly TypedTable[], reading: Reading): CaptureEvents {
  const areAll = (kind: string, isOfKind: (table: TypedTable) => boolean): boolean => {
    const alike = tables.filter(isOfKind);
    if (alike.length === 0 || alike.length === tables.length) return alike.length > 0;
    throw new InputError(
      `data.captures stacks ${kind} (${at(alike, 0).file}) with a table that has none. Give them alike.`,
    );
  };
  if (areAll("totals", isTotals)) return eventsFromTotals(tables, reading);
  if (areAll("capture histories", ({ columns }) => columns.has("history"))) return eventsFromHistories(tables, reading);
  const split = tables.map((table) => splitTable(table, reading));
  const [first, second] = [split.flatMap(({ first }) => first), split.flatMap(({ second }) => second)];
  const table = (first[0] ?? second[0])?.table;
  if (table && (first.length === 0 || second.length === 0)) {
    const remedy = table.source.secondEvent
      ? `Check secondEvent, which is ${table.source.secondEvent}.`
      : "Check its event column.";
    throw new InputError(`${table.file} has no fish in the ${first.length > 0 ? "second" : "first"} event. ${remedy}`);
  }
  const inEvent = (rows: readonly TypedRow[]) => [{ tables: split.map(({ table }) => table), rows }];
  return {
    events: eventsFromRows({ marks: inEvent(first), examined: inEvent(second), recaptures: undefined }, reading),
  };
}

/** Divides the rows between the events. A row that is in neither has been asked about already. */
function splitTable(typed: TypedTable, reading: Reading): { table: TypedTable; first: TypedRow[]; second: TypedRow[] } {
  const eventOf = eventFinder(typed, reading);
  const { table, isCaughtAgain } = withTagsFromFlags(typed, eventOf) ?? { table: typed };
  const rowsIn = (event: string): TypedRow[] => table.rows.filter((row) => eventOf(row) === event);
  const first = table.ledger.keep(
    rowsIn("first"),
    (row) => isCaughtAgain?.(row) && "is a marked fish caught again in the first event",
  );
  return { table, first, second: rowsIn("second") };
}

/** Tells the two events apart, by an event column or by the day on which the second began. */
function eventFinder({ file, source, columns }: TypedTable, { ask }: Reading): (row: TypedRow) => string | null {
  if (source.secondEvent === undefined && columns.has("event")) return (row) => textIn(row, "event");
  if (!columns.has("date")) {
    throw new InputError(
      `${file} holds both events, but nothing tells them apart. Name its event, history or date column under columns.`,
    );
  }
  // While the day is in question, the likeliest one lets the reader go on to any other questions.
  const secondEvent = source.secondEvent ?? endOfLongestPause(columns.get("date") ?? []);
  if (source.secondEvent === undefined) {
    const hint = secondEvent ? ` The longest pause ends on ${secondEvent}.` : "";
    const text = `${file} holds both events and has no event column, so it needs the first day of the second.${hint}`;
    ask({ source, key: ["secondEvent"], text, answers: [] });
  }
  return secondEvent === undefined ? () => null : eventOnDate(secondEvent);
}

function endOfLongestPause(dates: readonly Value[]): string | undefined {
  const days = unique(dates)
    .flatMap((date) => parseIsoDay(String(date)) ?? [])
    .sort((a, b) => a - b);
  const [last = 0, next = 0] = greatest(pairs(days), ([before, after]) => after - before) ?? [];
  return next - last > 1 ? isoDay(next) : undefined;
}
