import { parseIsoDay } from "../common/days.js";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import type { NetSet } from "../methods/run/effort-statistics.js";
import { dateColumn } from "./date-column.js";
import { createSpellingUnifier, readRows } from "./side-tables.js";
import type { Files, Source } from "./source.js";
import { requireNumber, requireText, type TypedRow } from "./table.js";
import { countColumn, numberColumn, textColumn } from "./values.js";

const duration = numberColumn((time) => time > 0, "above zero. Leave out a set that did not fish");

const COLUMNS = {
  date: dateColumn,
  crew: textColumn,
  tide: textColumn,
  minutes: duration,
  hours: duration,
  catch: countColumn,
};

/** Reads a table with one row for each set of a net, and its time in `minutes` or in `hours`. */
export function readSets(sources: readonly Source[], files: Files, notes: Notes): NetSet[] {
  const spell = createSpellingUnifier();
  const nameIn = (row: TypedRow, column: string): string =>
    row.table.columns.has(column) ? spell(requireText(row, column)) : "";
  return readRows(sources, files, COLUMNS, ["date", "catch"], notes).map((row) => {
    const [hasMinutes, hasHours] = ["minutes", "hours"].map((column) => row.table.columns.has(column));
    if (hasMinutes === hasHours)
      throw new InputError(
        hasMinutes
          ? `${row.table.file} has both minutes and hours. Keep one, with columns: {hours: none} or {minutes: none}.`
          : `${row.table.file} has no column "minutes" or "hours". Add one, or name the file's own, as columns: {minutes: …}.`,
      );
    const day = parseIsoDay(requireText(row, "date"));
    if (day === undefined)
      throw new InputError(
        `${row.place}, column date: a set has one day, and this is a range. Give a row for each day.`,
      );
    return {
      day,
      crew: nameIn(row, "crew"),
      tide: nameIn(row, "tide"),
      minutes: hasMinutes ? requireNumber(row, "minutes") : 60 * requireNumber(row, "hours"),
      catch: requireNumber(row, "catch", "Fill it in, with 0 for an empty set."),
    };
  });
}
