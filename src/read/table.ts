import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { countOf, suggest } from "../common/words.js";
import { describeCondition, isRange, judge } from "../tally/condition.js";
import type { Value } from "../tally/margin.js";
import { columnName } from "../tally/role.js";
import { dataRows } from "./data-rows.js";
import { decode } from "./decode.js";
import { readGrid, type TextRow } from "./grid.js";
import { readHeader } from "./header.js";
import { bytesOf, type Files, type Source, shortName } from "./source.js";
import { BadValue, type ColumnType, isUnknown, textColumn } from "./values.js";

export interface TypedRow {
  readonly place: string;
  readonly values: ReadonlyMap<string, Value>;
}

export interface TypedTable {
  readonly file: string;
  readonly source: Source;
  readonly columns: readonly string[];
  readonly rows: readonly TypedRow[];
}

/** The types of the columns that a kind of table knows. Any other column is text. */
export type ColumnTypes = ReadonlyMap<string, ColumnType>;

export function readTables(sources: readonly Source[], files: Files, types: ColumnTypes, notes: Notes): TypedTable[] {
  return sources.flatMap((source) =>
    source.file.map((path) => readTable(bytesOf(files, path), shortName(path), source, types, notes)),
  );
}

export function requireColumns({ file, columns }: TypedTable, required: readonly string[]): void {
  const missing = required.find((column) => !columns.includes(column));
  if (missing)
    throw new InputError(
      `${file} has no column "${missing}". Add it, or name the file's own under columns, as columns: {${missing}: …}.`,
    );
}

function readTable(bytes: Uint8Array, file: string, source: Source, types: ColumnTypes, notes: Notes): TypedTable {
  const { text, guessedCodePage } = decode(bytes, file);
  if (guessedCodePage)
    notes.info(`${file} is not Unicode, and is read as Windows-1252. If names look wrong, save it as UTF-8.`);
  const renamed = Object.values(source.columns ?? {}).map(columnName);
  const grid = readGrid(text, file, (column) => types.has(column) || renamed.includes(column), notes);
  const layout = readHeader(grid, file, source, [...types.keys()], notes);
  const countAt = layout.get("count");
  const placeOf = (row: TextRow): string => `${file}, row ${row.number}`;

  const readerOf = (column: string, rows: readonly TextRow[]): ((row: TextRow) => Value) => {
    const from = layout.get(column);
    if (from === undefined)
      throw new InputError(`${file} has no column "${column}" for where. ${suggest(column, [...layout.keys()])}`);
    const cellOf = (row: TextRow): string => (typeof from === "string" ? from : (row.cells[from] ?? ""));
    const note = (message: string): void => notes.info(`${file}, column ${column}: ${message}`);
    const read = (types.get(column) ?? textColumn)({
      cells: rows.map(cellOf),
      delimiter: grid.delimiter,
      ages: source.ages,
      note,
    });
    return (row) => {
      const cell = cellOf(row);
      try {
        return isUnknown(cell) ? null : read(cell);
      } catch (error) {
        if (!(error instanceof BadValue)) throw error;
        throw new InputError(
          `${typeof from === "string" ? `${file}, set.${column}` : `${placeOf(row)}, column ${column}`}: "${cell}" ${error.message}`,
        );
      }
    };
  };

  let rows = dataRows(grid, file, typeof countAt === "number" ? countAt : undefined, notes);
  for (const [column, condition] of Object.entries(source.where ?? {})) {
    const read = readerOf(column, rows);
    const verdicts = rows.map((row) => judge(condition, column, read(row), placeOf(row)));
    const split = rows[verdicts.indexOf("split")];
    if (split)
      throw new InputError(
        `${placeOf(split)}: where.${column} splits this row's range. Move the limit, or use include, which can share it.`,
      );
    const unknown = verdicts.filter((verdict) => verdict === "unknown").length;
    rows = rows.filter(
      (_, index) => verdicts[index] === "pass" || (verdicts[index] === "unknown" && isRange(condition)),
    );
    notes.info(
      `${file}: ${rows.length} of ${countOf(verdicts.length, "row")} kept, where ${describeCondition(column, condition)}.` +
        (unknown > 0 ? ` It is unknown in ${unknown}, ${isRange(condition) ? "kept" : "left out"}.` : ""),
    );
  }

  const columns = [...layout.keys()];
  const readers = columns.map((column) => ({ column, read: readerOf(column, rows) }));
  const typed = rows.map((row) => ({
    place: placeOf(row),
    values: new Map(readers.map(({ column, read }) => [column, read(row)])),
  }));
  return { file, source, columns, rows: typed };
}

export function numberIn({ values }: TypedRow, column: string): number | null {
  const value = values.get(column);
  return typeof value === "number" ? value : null;
}

export function textIn({ values }: TypedRow, column: string): string | null {
  const value = values.get(column);
  return typeof value === "string" ? value : null;
}

export function requireNumber(row: TypedRow, column: string, mend = "Fill it in."): number {
  const value = numberIn(row, column);
  if (value === null) throw new InputError(`${row.place}, column ${column}: the value is missing. ${mend}`);
  return value;
}
