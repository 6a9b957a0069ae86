import { bisectLeft, cumsum, sort } from "d3";
import { parseIsoDay } from "../../common/days.js";
import { at, unique } from "../../common/lists.js";
import { memoise } from "../../common/memoise.js";
import { dateColumn } from "../../read/date-column.js";
import { BadValue } from "../../read/values.js";
import type { FoundTable } from "../tables.js";
import { cellsUnder } from "../tables.js";

/** When a table's fish were caught. */
export interface CatchTiming {
  /** The days by which a tenth, a half and nine tenths of the fish had been caught. */
  readonly early: number;
  readonly middle: number;
  readonly late: number;
  readonly days: ReadonlySet<number>;
}

/** Reads each row's day, so far as that can be done without asking. */
export function readDays(table: FoundTable, headers: readonly string[] | undefined): (number | undefined)[] {
  if (!headers) return [];
  const parts = headers.map((header) => cellsUnder(table, header));
  const cells = parts.length > 1 ? table.rows.map((_, row) => parts.map((part) => part[row]).join("-")) : at(parts, 0);
  const distinct = unique(cells);
  const years = cellsUnder(table, table.columns.year?.[0]);
  const context = { cells: distinct, header: headers.join(" "), title: table.title.join(" "), delimiter: "," };
  const read = dateColumn.reader({ ...context, source: { file: [] }, note: () => undefined });
  const parseDay = (cell: string, year: string): number | undefined => {
    try {
      return parseIsoDay(String(read(cell, year)).slice(0, 10));
    } catch (error) {
      // A bad date is ignored here. Reading the study will ask about it or refuse it.
      if (error instanceof BadValue) return undefined;
      throw error;
    }
  };
  const days = new Map(distinct.map((cell) => [cell, parseDay(cell, "")]));
  const inYear = memoise((dated: string) => parseDay(dated.slice(5), dated.slice(0, 4)));
  return cells.map((cell, row) => days.get(cell) ?? (cell && years[row] ? inYear(`${years[row]} ${cell}`) : undefined));
}

/** Weights each day by its fish, since a weir may stay in long after the run. */
export function findTiming(
  days: readonly (number | undefined)[],
  fishIn: (row: number) => number,
): CatchTiming | undefined {
  const byDay = new Map<number, number>();
  for (const [row, day] of days.entries()) if (day !== undefined) byDay.set(day, (byDay.get(day) ?? 0) + fishIn(row));
  const inOrder = sort(byDay, ([day]) => day);
  const caughtSoFar = cumsum(inOrder, ([, fish]) => fish);
  const all = caughtSoFar.at(-1) ?? 0;
  if (all === 0) return undefined;
  const dayBy = (share: number): number => at(inOrder, bisectLeft(caughtSoFar, share * all))[0];
  return { early: dayBy(0.1), middle: dayBy(0.5), late: dayBy(0.9), days: new Set(byDay.keys()) };
}
