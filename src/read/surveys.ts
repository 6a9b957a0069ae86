import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import type { Files, Source } from "./source.js";
import { numberIn, readTables, requireColumns, requireNumber } from "./table.js";
import type { ColumnTypes } from "./text-table.js";
import { countColumn, numberColumn, yearColumn } from "./values.js";

export interface Survey {
  readonly year: number;
  readonly count: number | null;
  readonly abundance: number | null;
  readonly se: number | null;
}

const SURVEY_COLUMNS: ColumnTypes = new Map([
  ["year", yearColumn],
  ["count", countColumn],
  ["abundance", numberColumn((abundance) => abundance > 0, "above zero, or blank for a year without an estimate")],
  ["se", numberColumn((se) => se >= 0, "zero or more")],
]);

/** Reads one survey for each year, and sorts them by year. */
export function readSurveys(sources: readonly Source[], files: Files, notes: Notes): Survey[] {
  const tables = readTables(sources, files, SURVEY_COLUMNS, notes);
  for (const table of tables) requireColumns(table, ["year", "count"]);
  const places = new Map<number, string>();
  const surveys = tables
    .flatMap(({ rows }) => rows)
    .map((row) => {
      const year = requireNumber(row, "year");
      const [count, abundance, se] = [numberIn(row, "count"), numberIn(row, "abundance"), numberIn(row, "se")];
      if (places.has(year))
        throw new InputError(
          `${row.place}: ${year} also stands at ${places.get(year)}. Keep one row a year, with its peak count.`,
        );
      if (se !== null && abundance === null)
        throw new InputError(`${row.place}: there is an se but no abundance. Fill in the abundance, or clear the se.`);
      places.set(year, row.place);
      return { year, count, abundance, se };
    });
  return surveys.sort((a, b) => a.year - b.year);
}
