import { InputError } from "../common/errors.js";
import { at, unique } from "../common/lists.js";
import { normaliseName } from "../common/words.js";
import type { Value } from "../tally/margin.js";
import type { BadCell } from "./bad-cells.js";
import { handleBadCells, isPlainlyBad } from "./bad-cells.js";
import type { Reading } from "./questions.js";
import type { TextRow } from "./sheet.js";
import { DROP } from "./source.js";
import type { TextTable } from "./text-table.js";
import { BadValue, type ColumnType, type Doubt, isUnknown } from "./values.js";

interface TypedColumn {
  readonly values: Value[];
  /** Why the column cannot be relied on, for a type whose bad values are deferred. */
  readonly fault: string | undefined;
}

/** Returns a function that gives a cell's meaning under the source's codes, or undefined if it has no code. */
export function createCodeLookup({ source }: TextTable, column: string): (text: string) => string | undefined {
  const codes = new Map(Object.entries(source.codes?.[column] ?? {}));
  return codes.size === 0 ? () => undefined : (text) => codes.get(normaliseName(text));
}

/** Reads the column's value in each row. Each distinct cell is parsed once. */
export function readColumn(
  table: TextTable,
  column: string,
  type: ColumnType,
  rows: readonly TextRow[],
  reading: Reading,
): TypedColumn {
  const cells = rows.map(table.cellIn(column));
  const yearIn = type.needsYear && table.layout.has("year") ? table.cellIn("year") : undefined;
  const read = cellReader(table, column, type, [...new Set(cells)], reading);
  const parsed = new Map<string, Value | BadCell>();
  const bad: BadCell[] = [];
  const values = rows.map((row, index) => {
    const [text, year] = [at(cells, index), yearIn?.(row) ?? ""];
    const key = year ? `${text}\n${year}` : text;
    let value = parsed.get(key);
    if (value === undefined) {
      const result = read(text, year);
      value = result instanceof BadValue ? { text, error: result, rows: [] } : result;
      if (value !== null && typeof value === "object") bad.push(value);
      parsed.set(key, value);
    }
    if (value === null || typeof value !== "object") return value;
    value.rows.push(row.number);
    return null;
  });
  return { values, fault: handleBadCells(bad, rows.length, table, column, type, reading) };
}

function cellReader(
  table: TextTable,
  column: string,
  type: ColumnType,
  cells: readonly string[],
  { notes, ask }: Reading,
): (text: string, year: string) => Value | BadValue {
  const { file, source, title, delimiter } = table;
  const lookUpCode = createCodeLookup(table, column);
  const note = (message: string): void => notes.info(`${file}, column ${column}: ${message}`);
  const doubt = ({ key, text, answers, assumed }: Doubt): void =>
    ask({ source, key: [key], text: `${file}, column ${column}: ${text}`, answers, assumed });
  const read = type.reader({ cells, header: table.headerOf(column), title, delimiter, source, note, doubt });
  return (text, year) => {
    const meaning = lookUpCode(text);
    try {
      if (meaning === undefined)
        return text === "" || (!type.readsEveryWord && isUnknown(text)) ? null : read(text, year);
      if (normaliseName(meaning) === DROP) return null;
      return type.readCode ? type.readCode(meaning) : isUnknown(meaning) ? null : read(meaning, year);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      if (meaning === undefined) return error;
      throw new InputError(
        `${file}: codes.${column} reads "${text}" as "${meaning}", which ${error.message} Correct the code.`,
      );
    }
  };
}

/** Returns a test for the cells of a column that cannot be read and have no code. */
export function findUnreadable(
  table: TextTable,
  column: string,
  type: ColumnType,
  rows: readonly TextRow[],
  reading: Reading,
): (cell: string) => boolean {
  const cells = unique(rows.map(table.cellIn(column)));
  const read = cellReader(table, column, type, cells, reading);
  const unreadable = new Set(cells.filter((cell) => isPlainlyBad(read(cell, ""))));
  return (cell) => unreadable.has(cell);
}
