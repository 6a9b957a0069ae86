import { type Grid, sum, totalCount } from "../common/lists.js";

/** A number of items that fall in one class of a first classification and one class of a second. */
export interface ClassPair {
  readonly first: string;
  readonly second: string;
  readonly count: number;
}

/** Each count as a share of its row. The shares of an empty row are null. */
export type RowShares = readonly (readonly (number | null)[])[];

/** Counts pairs into a table, with a row for each first class and a column for each second. */
export function crossTabulate(pairs: readonly ClassPair[], rows: readonly string[], columns: readonly string[]): Grid {
  return rows.map((row) =>
    columns.map((column) => totalCount(pairs.filter(({ first, second }) => first === row && second === column))),
  );
}

export function sharesOfRows(table: Grid): RowShares {
  return table.map((row) => {
    const total = sum(row);
    return row.map((count) => (total > 0 ? count / total : null));
  });
}
