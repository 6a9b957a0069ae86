import { groups } from "d3";
import { at, unique } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount, tidyNumber } from "../common/numbers.js";
import { capitalize } from "../common/words.js";
import { independentSizes, sumSizes } from "../methods/run/stratum-sizes.js";
import { calendarYear } from "../tally/years.js";
import { dateColumn } from "./date-column.js";
import { describeRows, readWithQuestions } from "./questions.js";
import { createSpellingUnifier, readRows } from "./side-tables.js";
import type { Files, Source } from "./source.js";
import { numberIn, requireNumber, requireText, type TypedRow } from "./table.js";
import { numberColumn, textColumn, yearColumn } from "./values.js";

const fish = numberColumn((count) => count >= 0, "a number of fish, zero or more");

const COLUMNS = { count: fish, se: fish, period: textColumn, species: textColumn, year: yearColumn, date: dateColumn };

/** A type, and not an interface, so that it can stand as a setting. */
type Total = { readonly value: string; readonly se: string | null };

const WHICH_FISH: Record<string, (row: TypedRow) => unknown> = {
  year: (row) => row.get("year") ?? calendarYear(row.get("date")),
  species: (row) => row.get("species"),
};

/** Reads counts that are to be added up. Those of several years or species never are, until the user has chosen. */
function readCounts(source: Source, files: Files, notes: Notes): TypedRow[] {
  const rows = readRows([source], files, COLUMNS, ["count"], notes);
  readWithQuestions(files, notes, ({ ask }) => {
    for (const [column, valueIn] of Object.entries(WHICH_FISH)) {
      const answers = unique(rows.flatMap((row) => valueIn(row) ?? []).map(String));
      const text = `${at(rows, 0).table.file} has counts of more than one ${column}.`;
      if (answers.length > 1 && !source.where?.[column]) ask({ source, key: ["where", column], text, answers });
    }
  });
  return rows;
}

function addUp(rows: readonly TypedRow[], notes: Notes): Total {
  const parts = rows.map((row) => ({
    value: requireNumber(row, "count", "Fill it in, with 0 for no fish."),
    se: numberIn(row, "se"),
  }));
  const exact = rows.filter((row) => numberIn(row, "se") === null);
  const { value, variance } = sumSizes(independentSizes(parts));
  const hasError = exact.length < rows.length;
  if (hasError && exact.length > 0)
    notes.info(
      `${describeRows(exact.map(({ table, number }) => ({ file: table.file, row: number })))}: there is no SE, so those fish are taken as exact.`,
    );
  if (rows.length > 1)
    notes.info(
      `The ${rows.length} rows add up to ${formatCount(value)} fish${hasError ? ", and their errors are taken as independent" : ""}.`,
    );
  return { value: String(tidyNumber(value)), se: hasError ? String(Number(Math.sqrt(variance).toPrecision(6))) : null };
}

/** Gives the `harvest` of a table with a row for each fishery: one for the season, or one for each period. */
export function readHarvest(source: Source, files: Files, notes: Notes): Total | (Total & { period: string })[] {
  const rows = readCounts(source, files, notes);
  if (!rows.some((row) => row.get("period") !== null)) return addUp(rows, notes);
  const spell = createSpellingUnifier();
  return groups(rows, (row) => spell(requireText(row, "period"))).map(([period, own]) => ({
    period,
    ...addUp(own, notes),
  }));
}

/** Gives the `independentCounts` of a table of counts: their sum, under the name of the file. */
export function readSummedCount(source: Source, files: Files, notes: Notes): (Total & { name: string })[] {
  const name = capitalize(at(source.file, 0).replace(/\.\w+$/, ""));
  return [{ name, ...addUp(readCounts(source, files, notes), notes) }];
}
