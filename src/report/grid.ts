import Papa from "papaparse";
import type { Column, Entry, Table } from "./blocks.js";
import { NO_NUMBER } from "./format.js";

/**
 * A value for a spreadsheet. A number has all its digits, and `decimals` says how many the report shows. A plain one,
 * such as a year, takes no thousands separator.
 */
export type GridCell =
  string | null | { readonly value: number; readonly decimals: number; readonly isPlain?: boolean };

function hasLimits(entry: Entry | undefined): entry is Extract<Entry, { limits: unknown }> {
  return typeof entry === "object" && "limits" in entry;
}

function entryCells(entry: Entry, isSplit: boolean): GridCell[] {
  const blank = isSplit ? [null] : [];
  if (typeof entry === "string") return [entry === NO_NUMBER || entry === "" ? null : entry, ...blank];
  const decimals = /\.(\d+)/.exec(entry.text)?.[1]?.length ?? 0;
  const numberCell = (value: number | null): GridCell => (value === null ? null : { value, decimals });
  return hasLimits(entry) ? entry.limits.map(numberCell) : [numberCell(entry.value), ...blank];
}

/** Flattens a table to one row of names, with each interval as two columns of numbers. */
export function tableToGrid({ columns, rows }: Table): { names: string[]; rows: GridCell[][] } {
  const isInterval = columns.map((_, index) => rows.some((row) => hasLimits(row[index])));
  const fullName = ({ group, label }: Column): string => (group ? `${group}: ${label}` : label);
  return {
    names: columns.flatMap((column, index) =>
      isInterval[index] ? ["low", "high"].map((end) => `${fullName(column)}, ${end}`) : fullName(column),
    ),
    rows: rows.map((row) => row.flatMap((entry, index) => entryCells(entry, isInterval[index] === true))),
  };
}

/**
 * Writes a table as CSV. Text that a spreadsheet would run as a formula gains an apostrophe, and the byte-order mark
 * tells Excel that the file is UTF-8.
 */
export function tableToCsv(table: Table): string {
  const { names, rows } = tableToGrid(table);
  const values = rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : cell?.value)));
  return `\uFEFF${Papa.unparse([names, ...values], { escapeFormulae: /^\s*[=+\-@]|^[\t\r]/ })}\r\n`;
}
