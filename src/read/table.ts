import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { normaliseName } from "../common/words.js";
import type { Value } from "../tally/margin.js";
import { createCodeLookup, findUnreadable, readColumn } from "./column.js";
import { handleDuplicates } from "./duplicates.js";
import { placeOfRows, type Reading, readWithQuestions } from "./questions.js";
import type { TextRow } from "./sheet.js";
import { DROP, type Files, type Source } from "./source.js";
import { type ColumnTypes, readTextTables, type TextTable } from "./text-table.js";
import { textColumn } from "./values.js";
import { rowsWhere } from "./where.js";

/** A table whose cells have been parsed by the types of their columns. */
export interface TypedTable extends Pick<TextTable, "file" | "source" | "title" | "ledger"> {
  readonly columns: ReadonlyMap<string, readonly Value[]>;
  /** The file's name for each column. */
  readonly headers: ReadonlyMap<string, string>;
  /** The columns with a cell that could not be read, and what to say if an assumption asks for one. */
  readonly unreadable: ReadonlyMap<string, string>;
  readonly rows: readonly TypedRow[];
}

/**
 * One row of a typed table. It is a class so that two million rows can share their methods, and build their places only
 * when asked.
 */
export class TypedRow {
  constructor(
    readonly table: TypedTable,
    readonly number: number,
    private readonly index: number,
  ) {}

  get place(): string {
    return `${this.table.file}, row ${this.number}`;
  }

  /** The number of fish in the row, which is one if the table has no count. */
  get count(): number {
    return numberIn(this, "count") ?? 1;
  }

  get(column: string): Value {
    return this.table.columns.get(column)?.[this.index] ?? null;
  }
}

/** Leaves out the rows that are coded `drop`, and gives every cell of the rest its meaning. */
export function typeTable(
  table: TextTable,
  textRows: readonly TextRow[],
  types: ColumnTypes,
  reading: Reading,
): TypedTable {
  const { file, source, title, ledger } = table;
  const names = [...table.layout.keys()];
  const uncoded = names.reduce((kept, column) => {
    if (!Object.values(source.codes?.[column] ?? {}).some((meaning) => normaliseName(meaning) === DROP)) return kept;
    const [cellIn, lookUpCode] = [table.cellIn(column), createCodeLookup(table, column)];
    const reasonFor = (cell: string) =>
      normaliseName(lookUpCode(cell) ?? "") === DROP && `has the ${column} "${cell}", coded drop`;
    return table.sieve.dropCoded(table.headerOf(column), source.codes?.[column] ?? {}, () =>
      ledger.keep(kept, (row) => reasonFor(cellIn(row))),
    );
  }, textRows);
  const rows = names
    .filter((column) => source.unreadable?.[column] === DROP)
    .reduce((kept, column) => {
      const cellIn = table.cellIn(column);
      const isUnreadable = findUnreadable(table, column, types.get(column) ?? textColumn, kept, reading);
      return table.sieve.dropCoded(table.headerOf(column), { "(unreadable)": DROP }, () =>
        ledger.keep(kept, (row) => isUnreadable(cellIn(row)) && `has an unreadable ${column}`),
      );
    }, uncoded);
  table.sieve.requireAllSettled();
  const read = names.map((name) => ({
    name,
    ...readColumn(table, name, types.get(name) ?? textColumn, rows, reading),
  }));
  const typed = {
    file,
    source,
    title,
    ledger,
    columns: new Map(read.map(({ name, values }) => [name, values])),
    headers: new Map(names.map((name) => [name, table.headerOf(name)])),
    unreadable: new Map(read.flatMap(({ name, fault }) => (fault ? [[name, fault]] : []))),
    rows: [] as TypedRow[],
  };
  typed.rows = rows.map(({ number }, index) => new TypedRow(typed, number, index));
  return typed;
}

/** Reads tables whose rows are not fish. Each row that is left out is noted. */
export function readTables(sources: readonly Source[], files: Files, types: ColumnTypes, notes: Notes): TypedTable[] {
  return readWithQuestions(files, notes, (reading) =>
    sources
      .flatMap((source) => readTextTables(source, types, reading))
      .map((text) => {
        const rows = handleDuplicates(text, rowsWhere(text, types, reading), () => true, reading);
        const table = typeTable(text, rows, types, reading);
        noteLeftOut(table, notes);
        return table;
      }),
  );
}

export function noteLeftOut({ file, ledger }: Pick<TypedTable, "file" | "ledger">, notes: Notes): void {
  for (const [reason, numbers] of ledger.leftOut)
    notes.info(
      `${placeOfRows(
        file,
        numbers.toSorted((a, b) => a - b),
      )}: left out, as ${numbers.length > 1 ? "each" : "it"} ${reason}.`,
    );
}

export function requireColumns({ file, columns }: TypedTable, required: readonly string[]): void {
  const missing = required.find((column) => !columns.has(column));
  if (missing) {
    throw new InputError(
      `${file} has no column "${missing}". Add it, or name the file's own under columns, as columns: {${missing}: …}.`,
    );
  }
}

export function numberIn(row: TypedRow, column: string): number | null {
  const value = row.get(column);
  return typeof value === "number" ? value : null;
}

export function textIn(row: TypedRow, column: string): string | null {
  const value = row.get(column);
  return typeof value === "string" ? value : null;
}

export function requireNumber(row: TypedRow, column: string, remedy = "Fill it in."): number {
  const value = numberIn(row, column);
  if (value === null) throw new InputError(`${row.place}, column ${column}: the value is missing. ${remedy}`);
  return value;
}

export function requireText(row: TypedRow, column: string): string {
  const value = textIn(row, column);
  if (value === null)
    throw new InputError(`${row.place}, column ${column}: the value is missing. Fill it in, or delete the row.`);
  return value;
}
