import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { normaliseName } from "../common/words.js";
import type { Files, Source } from "./source.js";
import { readTables, requireColumns, requireNumber, type TypedRow } from "./table.js";
import type { ColumnType } from "./values.js";

export function isSimulatedTitle(title: string): boolean {
  return /^\W*simulated\b/i.test(title);
}

/**
 * Reads the rows of a table that is not a list of fish. An unreadable cell is refused at once, since every column named
 * is used.
 */
export function readRows(
  sources: readonly Source[],
  files: Files,
  types: Readonly<Record<string, ColumnType>>,
  required: readonly string[],
  notes: Notes,
): TypedRow[] {
  return readTables(sources, files, new Map(Object.entries(types)), notes).flatMap((table) => {
    requireColumns(table, required);
    const [fault] = table.unreadable.values();
    if (fault) throw new InputError(fault);
    if (table.rows.length === 0)
      throw new InputError(`${table.file} has no rows to read. Fill it in, or take it out of the notebook.`);
    if (isSimulatedTitle(table.title)) notes.info(`The records of ${table.file} are simulated.`);
    return table.rows;
  });
}

/** The number of fish in a row, which is one if its table has no count. A blank count is refused. */
export function fishInRow(row: TypedRow): number {
  return row.table.columns.has("count") ? requireNumber(row, "count") : 1;
}

/** Refuses a row in which one count is more than another of which it is a part. */
export function checkPartOfWhole(row: TypedRow, part: string, whole: string): void {
  const [partCount, wholeCount] = [row.get(part), row.get(whole)];
  if (typeof partCount === "number" && typeof wholeCount === "number" && partCount > wholeCount)
    throw new InputError(
      `${row.place}: ${part} is ${formatCount(partCount)}, more than the ${formatCount(wholeCount)} ${whole}. Correct one.`,
    );
}

/**
 * Returns a function that gives each name its first spelling, so that letter case and spacing never make two names of
 * one.
 */
export function createSpellingUnifier(): (name: string) => string {
  const spellings = new Map<string, string>();
  return (name) => {
    const spelt = spellings.get(normaliseName(name)) ?? name;
    spellings.set(normaliseName(name), spelt);
    return spelt;
  };
}
