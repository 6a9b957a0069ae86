import type { Value } from "../../tally/margin.js";
import { TypedRow, type TypedTable } from "../table.js";

type Columns = ReadonlyMap<string, readonly Value[]>;

/** The table with some columns added or replaced. Each has a value for every row. */
export function withColumns(table: TypedTable, columns: Columns): TypedTable {
  if (columns.size === 0) return table;
  return withRows(
    table,
    new Map([...table.columns, ...columns]),
    table.rows.map(({ number }) => number),
  );
}

/** A table from the same file with other rows, each of which is known by the number of the row that it comes from. */
export function withRows(table: TypedTable, columns: Columns, numbers: readonly number[]): TypedTable {
  const rows: TypedRow[] = [];
  const revised = { ...table, columns, rows };
  for (const [index, number] of numbers.entries()) rows.push(new TypedRow(revised, number, index));
  return revised;
}
