import { utils } from "@e965/xlsx";
import { group } from "d3";
import Papa from "papaparse";
import { unique } from "../common/lists.js";
import type { TextRow } from "../read/sheet.js";
import { isSimulatedTitle } from "../read/side-tables.js";
import type { SheetUse } from "../read/usage.js";
import { columnName } from "../tally/fish-set.js";
import { workbookBytes } from "./workbook-bytes.js";

/** This added column tells apart rows that differed only in omitted columns, so that none becomes a duplicate. */
const ROW_KEY = "row_key";

/** This name stands, in a list of columns, for the title rows above the header. No column's name can be spelt so. */
export const TITLE = "The title";

export interface Extract {
  readonly bytes: Uint8Array;
  readonly columns: string[] | null;
  /** The file's names of the columns that are left out. */
  readonly leftOut: string[];
}

/**
 * Cuts a file down to the sheets that were read, and to the known columns and those that `keeps` accepts. Rows keep
 * their numbers.
 */
export function extractColumns(
  original: Uint8Array,
  uses: readonly SheetUse[],
  keeps: (column: string) => boolean,
): Extract {
  const sheets = [...group(uses, ({ sheet }) => sheet.name).values()].map((sheetUses) => trimSheet(sheetUses, keeps));
  const columns = sheets.some((sheet) => sheet.columns === null)
    ? null
    : unique(sheets.flatMap((sheet) => sheet.columns ?? []));
  const summary = { columns, leftOut: unique(sheets.flatMap(({ leftOut }) => leftOut)) };
  const [first] = sheets;
  if (!first || (first.name === undefined && first.isWhole)) return { ...summary, bytes: original };
  if (first.name === undefined) {
    const lines = rowsWithBlanks(first.rows).map((cells) =>
      Papa.unparse([cells], { delimiter: uses[0]?.sheet.delimiter }),
    );
    return { ...summary, bytes: new TextEncoder().encode(`${lines.join("\n")}\n`) };
  }
  const book = utils.book_new();
  for (const { name, rows } of sheets)
    utils.book_append_sheet(
      book,
      utils.aoa_to_sheet(rowsWithBlanks(rows).map((cells) => cells.map((cell) => cell || null))),
      name,
    );
  return { ...summary, bytes: workbookBytes(book) };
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
  const known = new Set(tables.flatMap((use) => use.known));
  const positions = headers.flatMap((header, position) => (header ? [position] : []));
  const kept = positions.filter((position) => known.has(position) || keeps(columnName(headers[position] ?? "")));
  const dropped = positions.filter((position) => !kept.includes(position));
  const cellsAt = (selected: readonly number[], { cells }: TextRow): string[] =>
    selected.map((position) => cells[position] ?? "");
  const data = unique(tables.flatMap(({ rows }) => rows))
    .sort((a, b) => a.number - b.number)
    .filter((row, index, list) => row.number !== list[index - 1]?.number);

  const keys = new Map<string, number>();
  const rowKey = (row: TextRow): string => {
    const hidden = cellsAt(dropped, row).join("\n");
    if (!keys.has(hidden)) keys.set(hidden, keys.size + 1);
    return hidden.trim() ? String(keys.get(hidden)) : "";
  };
  const countDistinct = (selected: readonly number[]): number =>
    new Set(data.map((row) => cellsAt(selected, row).join("\n"))).size;
  const needsKey =
    countDistinct(kept) < countDistinct(positions) || data.some((row) => !cellsAt(kept, row).some(Boolean));
  const columns = kept.map((position) => headers[position] ?? "");
  const title = keeps(TITLE) ? grid.title : briefTitle(grid.title);
  const rows = [
    ...title,
    { number: grid.header.number, cells: [...columns, ...(needsKey ? [ROW_KEY] : [])] },
    ...data.map((row) => ({ number: row.number, cells: [...cellsAt(kept, row), ...(needsKey ? [rowKey(row)] : [])] })),
  ];
  const isWhole = dropped.length === 0 && title === grid.title && data.length === grid.rows.length;
  return { name, rows, columns, leftOut: dropped.map((position) => headers[position] ?? ""), isWhole };
}

/**
 * Cuts a title, which may name the crew, down to what is read from it: its years, and whether the fish are simulated.
 */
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
