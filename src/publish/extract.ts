import { utils } from "@e965/xlsx";
import { group } from "d3";
import Papa from "papaparse";
import { unique } from "../common/lists.js";
import type { TextRow } from "../read/sheet.js";
import { isSimulatedTitle } from "../read/study-tables.js";
import type { SheetUse } from "../read/usage.js";
import { columnName } from "../tally/role.js";
import { workbookBytes } from "./workbook-bytes.js";

/** Tells apart rows that differed only in columns which are left out, so that none becomes a duplicate. */
const ROW_KEY = "row_key";

/** Stands among the names of columns for the rows above them. No header can be spelt so. */
export const TITLE = "The title";

export interface Extract {
  readonly bytes: Uint8Array;
  readonly columns: string[] | null;
  /** The file's names of the columns that are left out. */
  readonly leftOut: string[];
}

/** A file with only the sheets that were read, and only the known columns and those that `keeps` names. Rows keep their numbers. */
export function extractColumns(
  original: Uint8Array,
  uses: readonly SheetUse[],
  keeps: (column: string) => boolean,
): Extract {
  const sheets = [...group(uses, ({ sheet }) => sheet.name).values()].map((alike) => trimSheet(alike, keeps));
  const columns = sheets.some((one) => one.columns === null)
    ? null
    : unique(sheets.flatMap((one) => one.columns ?? []));
  const about = { columns, leftOut: unique(sheets.flatMap(({ leftOut }) => leftOut)) };
  const [first] = sheets;
  if (!first || (first.name === undefined && first.isWhole)) return { ...about, bytes: original };
  if (first.name === undefined) {
    const lines = rowsWithBlanks(first.rows).map((cells) =>
      Papa.unparse([cells], { delimiter: uses[0]?.sheet.delimiter }),
    );
    return { ...about, bytes: new TextEncoder().encode(`${lines.join("\n")}\n`) };
  }
  const book = utils.book_new();
  for (const { name, rows } of sheets)
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet(rowsWithBlanks(rows).map((cells) => cells.map((cell) => cell || null))),
      name,
    );
  return { ...about, bytes: workbookBytes(book) };
}

function rowsWithBlanks(rows: readonly TextRow[]): string[][] {
  const byNumber = new Map(rows.map(({ number, cells }) => [number, cells]));
  return Array.from({ length: rows.at(-1)?.number ?? 0 }, (_, index) => [...(byNumber.get(index + 1) ?? [])]);
}

function trimSheet(uses: readonly SheetUse[], keeps: (column: string) => boolean) {
  const { name, rows: all = [] } = uses[0]?.sheet ?? {};
  const tables = uses.flatMap(({ table }) => table ?? []);
  const [table] = tables;
  if (!table || tables.length < uses.length || table.grid.header.number === 0)
    return { name, rows: all, columns: null, leftOut: [], isWhole: true };

  const { grid, headers } = table;
  const known = new Set(tables.flatMap((one) => one.known));
  const positions = headers.flatMap((header, position) => (header ? [position] : []));
  const kept = positions.filter((position) => known.has(position) || keeps(columnName(headers[position] ?? "")));
  const dropped = positions.filter((position) => !kept.includes(position));
  const cellsAt = (some: readonly number[], { cells }: TextRow): string[] =>
    some.map((position) => cells[position] ?? "");
  const data = unique(tables.flatMap(({ rows }) => rows))
    .sort((a, b) => a.number - b.number)
    .filter((row, index, list) => row.number !== list[index - 1]?.number);

  const keys = new Map<string, number>();
  const keyOf = (row: TextRow): string => {
    const hidden = cellsAt(dropped, row).join("\n");
    if (!keys.has(hidden)) keys.set(hidden, keys.size + 1);
    return hidden.trim() ? String(keys.get(hidden)) : "";
  };
  const distinct = (some: readonly number[]): number => new Set(data.map((row) => cellsAt(some, row).join("\n"))).size;
  const needsKey = distinct(kept) < distinct(positions) || data.some((row) => !cellsAt(kept, row).some(Boolean));
  const columns = kept.map((position) => headers[position] ?? "");
  const title = keeps(TITLE) ? grid.title : briefTitle(grid.title);
  const rows = [
    ...title,
    { number: grid.header.number, cells: [...columns, ...(needsKey ? [ROW_KEY] : [])] },
    ...data.map((row) => ({ number: row.number, cells: [...cellsAt(kept, row), ...(needsKey ? [keyOf(row)] : [])] })),
  ];
  const isWhole = dropped.length === 0 && title === grid.title && data.length === grid.rows.length;
  return { name, rows, columns, leftOut: dropped.map((position) => headers[position] ?? ""), isWhole };
}

/** A title may name the crew. The reader takes from it only its years, and whether the fish are simulated. */
function briefTitle(title: readonly TextRow[]): readonly TextRow[] {
  const [first] = title;
  if (!first) return title;
  const text = title
    .flatMap(({ cells }) => cells)
    .join(" ")
    .trim();
  const words = [isSimulatedTitle(text) ? "Simulated data" : "Data", ...unique(text.match(/\b(19|20)\d\d\b/g) ?? [])];
  return words.join() === "Data" ? [] : [{ number: first.number, cells: [words.join(" ")] }];
}
