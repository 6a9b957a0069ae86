import { escape as asFunction, type ColumnTable, table } from "arquero";
import { createBranch, descend } from "../common/branches.js";
import { at, sumOf } from "../common/lists.js";
import { cacheByOwner } from "../common/memoise.js";
import { normaliseName } from "../common/words.js";

/** One cell of a tally. Dates are ISO text, a range is `first..last`, and null is unknown. */
export type Value = string | number | null;

export interface Row {
  readonly count: number;
  readonly values: readonly Value[];
  /** Where to find the row, or for a group its first row. */
  readonly place: string;
}

/**
 * One tally of a set of fish. The table's columns are named by position, so that no text of the user's
 * reaches the expressions that arquero compiles.
 */
export interface Margin {
  readonly label: string;
  readonly columns: readonly string[];
  readonly table: ColumnTable;
  /** Where to find each row, by the table's `row` column. */
  readonly origins: readonly { readonly place: string }[];
  /** The `row` that stands for fish which this tally leaves out. */
  readonly shortfall?: number;
  /** The columns that cannot be relied on, and what to say if an assumption asks for one. */
  readonly unreadable?: ReadonlyMap<string, string> | undefined;
}

type TableRow = Record<string, Value> & { count: number; row: number };

export function buildMargin<Item extends Omit<Row, "values">>(
  description: Pick<Margin, "label" | "columns" | "unreadable">,
  rows: readonly Item[],
  valueIn: (row: Item, column: string, position: number) => Value,
): Margin {
  const values = description.columns.map((column, position) => [
    `c${position}`,
    rows.map((row) => valueIn(row, column, position)),
  ]);
  return {
    ...description,
    origins: rows,
    table: table({
      ...Object.fromEntries(values),
      count: rows.map(({ count }) => count),
      row: rows.map((_, row) => row),
    }),
  };
}

export function createMargin(label: string, columns: readonly string[], rows: readonly Row[]): Margin {
  return buildMargin({ label, columns }, rows, (row, _, position) => row.values[position] ?? null);
}

/** The margin with one more row, of fish that are unknown in every column. */
export function withShortfall(margin: Margin, count: number, place: string): Margin {
  const shortfall = margin.origins.length;
  const unknown = Object.fromEntries(margin.columns.map((column) => [fieldName(margin, column), [null]]));
  const row = table({ ...unknown, count: [count], row: [shortfall] });
  return { ...margin, shortfall, origins: [...margin.origins, { place }], table: margin.table.concat(row) };
}

/** The number of fish that the table itself lists, without any shortfall. */
export function fishListed(margin: Margin): number {
  if (margin.shortfall === undefined) return marginTotal(margin);
  return marginTotal({
    ...margin,
    table: margin.table.filter(asFunction(({ row }: TableRow) => row !== margin.shortfall)),
  });
}

export function hasColumns(margin: Margin, columns: readonly string[]): boolean {
  return columns.every((column) => margin.columns.includes(column));
}

function fieldName(margin: Margin, column: string): string {
  const index = margin.columns.indexOf(column);
  if (index < 0) throw new RangeError(`${margin.label} has no column ${column}`);
  return `c${index}`;
}

// Groupings are cached, because a drag asks for the same one on every frame.
const groupings = cacheByOwner<Row[]>();

/** The fish counted by each combination of the columns' values, in order of first appearance. */
export function groupBy(margin: Margin, columns: readonly string[]): readonly Row[] {
  const fields = columns.map((column) => fieldName(margin, column));
  return groupings(margin, fields.join(), () => rollUp(margin, fields));
}

// The fish are counted here, since arquero takes longer to compile a grouping than most tables take to count.
function rollUp({ table, origins }: Margin, fields: string[]): Row[] {
  const columns = fields.map((field) => table.column(field));
  const [counts, rows] = [table.column("count"), table.column("row")];
  const groups: { count: number; row: number; index: number }[] = [];
  const root = createBranch<(typeof groups)[number]>();
  table.scan((index = 0) => {
    let branch = root;
    for (const column of columns) branch = descend(branch, column?.at(index) ?? null);
    if (!branch.leaf) {
      branch.leaf = { count: 0, row: Infinity, index };
      groups.push(branch.leaf);
    }
    branch.leaf.count += counts?.at(index);
    branch.leaf.row = Math.min(branch.leaf.row, rows?.at(index));
  });
  return groups.map(({ count, row, index }) => ({
    count,
    values: columns.map((column): Value => column?.at(index) ?? null),
    place: at(origins, row).place,
  }));
}

export function marginTotal(margin: Margin): number {
  return groupBy(margin, [])[0]?.count ?? 0;
}

/** Counts the fish with a value in the column, whatever its letter case. Null counts those whose value is unknown. */
export function countFishWith(margin: Margin, column: string, value: Value): number {
  const normalise = (cell: Value = null): string | null => (cell === null ? null : normaliseName(String(cell)));
  return sumOf(groupBy(margin, [column]), ({ values, count }) =>
    normalise(values[0]) === normalise(value) ? count : 0,
  );
}

/** Keeps the given share of each row's fish, judged by its value in one column. A share of 0 removes the row. */
export function keepShares(margin: Margin, column: string, shareOf: (value: Value) => number): Margin {
  return weighRows(margin, [column], ([value = null]) => shareOf(value));
}

/** Keeps a share of each row's fish as `keepShares` does, but judges by several columns, or none. */
export function weighRows(margin: Margin, columns: readonly string[], shareOf: (values: Value[]) => number): Margin {
  const fields = columns.map((column) => fieldName(margin, column));
  const share = (row: TableRow): number => shareOf(fields.map((field) => row[field] ?? null));
  const kept = margin.table
    .filter(asFunction((row: TableRow) => share(row) > 0))
    .reify()
    .derive({ count: asFunction((row: TableRow) => row.count * share(row)) });
  return { ...margin, table: kept };
}

/** Replaces the first of the columns with a value worked out from all of them. */
export function rewriteColumn(margin: Margin, columns: readonly string[], revise: (values: Value[]) => Value): Margin {
  const fields = columns.map((column) => fieldName(margin, column));
  const revised = asFunction((row: TableRow) => revise(fields.map((field) => row[field] ?? null)));
  return { ...margin, table: margin.table.derive({ [at(fields, 0)]: revised }) };
}

/** Adds a last column, whose value is worked out from some of the others. */
export function withColumn(
  margin: Margin,
  name: string,
  from: readonly string[],
  valueFrom: (values: Value[]) => Value,
): Margin {
  const fields = from.map((column) => fieldName(margin, column));
  const added = { ...margin, columns: [...margin.columns, name] };
  const value = asFunction((row: TableRow) => valueFrom(fields.map((field) => row[field] ?? null)));
  return { ...added, table: margin.table.derive({ [fieldName(added, name)]: value }) };
}

export function withoutLastColumns(margin: Margin, count: number): Margin {
  const columns = margin.columns.slice(0, margin.columns.length - count);
  const fields = columns.map((column) => fieldName(margin, column));
  return { ...margin, columns, table: margin.table.select([...fields, "count", "row"]) };
}

/** A share of a row's fish, and the value that they are to take. */
export interface Move {
  readonly value: Value;
  readonly share: number;
}

/** Gives shares of each row another value in the first of the columns. The moves are judged by all of them. */
export function reassignShares(
  margin: Margin,
  columns: readonly string[],
  movesOf: (values: Value[]) => readonly Move[] | undefined,
): Margin {
  const fields = columns.map((column) => fieldName(margin, column));
  const names = margin.table.columnNames();
  const data = Object.fromEntries(names.map((name) => [name, [...margin.table.array(name)] as Value[]]));
  const [judgedColumns, counts] = [fields.map((field) => data[field] ?? []), data.count ?? []];
  for (let row = 0; row < margin.table.numRows(); row++) {
    const count = Number(counts[row]);
    for (const { value, share } of movesOf(judgedColumns.map((values) => at(values, row))) ?? []) {
      for (const [name, values] of Object.entries(data)) {
        values.push(name === fields[0] ? value : name === "count" ? count * share : at(values, row));
      }
      counts[row] = Number(counts[row]) - count * share;
    }
  }
  return {
    ...margin,
    table: table(data)
      .filter(asFunction(({ count }: TableRow) => count > 1e-9))
      .reify(),
  };
}
