import { countsEggs } from "../../read/column-names.js";
import { areNumbers } from "../../read/fish/column-shapes.js";
import { type DraftTable, type FoundTable, someCellsUnder } from "../tables.js";
import { COUNTS_EGGS } from "./not-fish.js";

/** The columns of a table that gives the lengths and eggs of enough females for a line, or undefined if it does not. */
export function findFecundityColumns(table: FoundTable): { length: readonly string[]; eggs: string[] } | undefined {
  const { length } = table.columns;
  const eggs = table.headers.filter((header) => countsEggs(header) && areNumbers(someCellsUnder(table, header)));
  return length && eggs.length === 1 && table.rows.length >= 3 ? { length, eggs } : undefined;
}

/** Puts a table that was set aside for its eggs to use, if the other tables give the number and lengths of the females. */
export function adoptFecundity(tables: readonly DraftTable[]): DraftTable[] {
  const used = tables.filter(({ role }) => role !== "unused");
  const hasRun = used.some(({ role }) => ["marks", "captures", "matrix", "passage"].includes(role));
  const hasFemales = used.some(({ columns }) => columns.sex && columns.length);
  return tables.map((table) => {
    const columns = hasRun && hasFemales && table.why === COUNTS_EGGS && findFecundityColumns(table);
    return columns ? { ...table, role: "fecundity", columns, why: "It has the lengths and eggs of females." } : table;
  });
}
