import { InputError } from "../common/errors.js";
import { collectNotes } from "../common/notes.js";
import type { Settings } from "../notebook/settings.js";
import { headerWords } from "../read/column-names.js";
import { areNumbers } from "../read/fish/column-shapes.js";
import { OpenQuestions } from "../read/questions.js";
import type { Files } from "../read/source.js";
import { NO_COLUMN } from "../read/source.js";
import { readHarvest } from "../read/summed-counts.js";
import { STANDARD_ERROR } from "./roles/likely-columns.js";
import type { DraftTable, FoundTable } from "./tables.js";
import { someCellsUnder } from "./tables.js";

export const HARVESTED = /^(?!.*\b(se|rate|cv|sd|var\w*|error)\b).*\b(harvest(ed)?|kept|retained|removals)\b/;

/** The columns of a table that gives the fish taken and describes none, or undefined if it is not one. */
export function findHarvestColumns(table: FoundTable): Record<string, readonly string[]> | undefined {
  const { headers, columns } = table;
  const matching = (pattern: RegExp): string[] =>
    headers.filter((header) => pattern.test(headerWords(header)) && areNumbers(someCellsUnder(table, header)));
  const [count, se] = [matching(HARVESTED), matching(STANDARD_ERROR)];
  if (count.length !== 1 || ["tag", "length", "sex", "age"].some((column) => columns[column])) return undefined;
  const { year, date } = columns;
  return { count, ...(se.length === 1 && { se }), ...(year && { year }), ...(date && { date }) };
}

/** Asks about an unused table of harvests. No file can show whether its fish were part of the estimated run. */
export function askAboutHarvest(tables: readonly DraftTable[]): DraftTable[] {
  const hasRun = tables.some(({ role }) => ["marks", "captures", "matrix", "passage"].includes(role));
  return tables.map((table) => {
    const columns = hasRun && table.role === "unused" && !table.doubt && findHarvestColumns(table);
    const text = `${table.label} gives a harvest. Use it if its fish were taken from the estimated run, as those caught above the marking site were.`;
    return columns ? { ...table, columns, doubt: { text, roles: ["harvest", "unused"] } } : table;
  });
}

/** Reads the harvest of a draft, if it has a table of one. Its numbers are written into the notebook. */
export function harvestIn({ tables, files }: { tables: readonly DraftTable[]; files: Files }): Settings {
  const [table, other] = tables.filter(({ role }) => role === "harvest");
  if (!table) return {};
  if (other)
    throw new InputError(`${table.label} and ${other.label} each give the harvest. Put their rows in one table.`);
  if (!table.columns.count) throw new InputError(`Choose the column of ${table.label} that holds the fish taken.`);
  const unread = (table.absentColumns ?? []).map((column) => [column, [NO_COLUMN]]);
  const columns = { ...Object.fromEntries(unread), ...table.columns };
  const source = { file: [table.path], sheet: table.sheet ? [table.sheet] : undefined, columns };
  try {
    return { harvest: readHarvest(source, files, collectNotes()) };
  } catch (error) {
    if (!(error instanceof OpenQuestions)) throw error;
    throw new InputError(
      `${table.label} leaves a question open, such as which year is meant. Choose Not used here, and give it to Add a step in the report.`,
    );
  }
}
