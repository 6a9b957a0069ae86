import { group } from "d3";
import { at, sumOf, unique } from "../common/lists.js";
import type { Sheet, TextRow } from "../read/sheet.js";
import { isSimulatedTitle } from "../read/side-tables.js";
import type { SheetUse } from "../read/usage.js";
import type { StepKind } from "../read/withheld-steps.js";
import { columnName } from "../tally/fish-set.js";
import { placeSideBySide, type TrimmedSheet } from "./side-by-side.js";
import { tableBytes } from "./table-bytes.js";
import { divideRows, type RowCounts } from "./withheld-rows.js";

/** This added column tells apart rows that differed only in omitted columns, so that none becomes a duplicate. */
const ROW_KEY = "row_key";

/** This name stands, in a list of columns, for the title rows above the header. No column's name can be spelt so. */
export const TITLE = "The title";

/** What a published file holds of one of the author's files. */
export interface Extract {
  readonly bytes: Uint8Array;
  /** The names of the sheets, for a workbook. */
  readonly sheets: readonly string[];
  /** The columns that are embedded, or null for a table without any, such as a matrix. */
  readonly columns: string[] | null;
  /** The file's names of the columns that are left out. */
  readonly leftOut: string[];
  readonly rows: RowCounts;
  readonly keepsTitle: boolean;
}

/** What to cut from a file. */
export interface Cut {
  /** Whether to keep a column that the reader does not know, or the title. */
  keeps(column: string): boolean;
  /** The steps whose rows are withheld. */
  readonly steps: readonly StepKind[];
}

/** Cuts a file down to the sheets, columns and rows that are used. Rows keep their numbers. */
export function extractTable(original: Uint8Array, uses: readonly SheetUse[], cut: Cut): Extract {
  const sheets = [...group(uses, ({ sheet }) => sheet.name).values()].map((sheetUses) => trimBlocks(sheetUses, cut));
  const total = (key: keyof RowCounts): number => sumOf(sheets, ({ counts }) => counts[key]);
  const isAsItWas = sheets.every(({ name, isWhole }) => name === undefined && isWhole);
  return {
    bytes: isAsItWas ? original : tableBytes(sheets, original, uses[0]?.sheet.delimiter ?? ","),
    sheets: sheets.flatMap(({ name }) => name ?? []),
    columns: sheets.every(({ columns }) => columns === null)
      ? null
      : unique(sheets.flatMap(({ columns }) => columns ?? [])),
    leftOut: unique(sheets.flatMap(({ leftOut }) => leftOut)),
    rows: {
      embedded: total("embedded"),
      withheld: total("withheld"),
      embeddedThoughLeftOut: total("embeddedThoughLeftOut"),
    },
    keepsTitle: cut.keeps(TITLE) && sheets.some(({ hasTitle }) => hasTitle),
  };
}

function trimBlocks(uses: readonly SheetUse[], cut: Cut): TrimmedSheet {
  const blocks = [...group(uses, ({ sheet }) => sheet.block).values()].map((blockUses) => trimSheet(blockUses, cut));
  if (blocks.length > 1) return placeSideBySide(blocks, uses[0]?.table?.grid.header.number ?? 0);
  return { ...at(blocks, 0), ...(uses[0]?.sheet.block && { isWhole: false }) };
}

function trimSheet(uses: readonly SheetUse[], { keeps, steps }: Cut): TrimmedSheet {
  const { name, rows: all = [] } = uses[0]?.sheet ?? {};
  const tables = uses.flatMap(({ table }) => table ?? []);
  const [table] = tables;
  if (!table || tables.length < uses.length || table.grid.isRearranged)
    return trimMatrix({ name, rows: all }, keeps(TITLE));

  const { grid, headers } = table;
  const { embedded, verdicts, counts } = divideRows(tables, steps);
  const known = new Set(tables.flatMap((use) => use.known));
  const positions = headers.flatMap((header, position) => (header ? [position] : []));
  const kept = positions.filter((position) => known.has(position) || keeps(columnName(headers[position] ?? "")));
  const dropped = positions.filter((position) => !kept.includes(position));
  const cellsAt = (selected: readonly number[], { cells }: TextRow): string[] =>
    selected.map((position) => cells[position] ?? "");

  const keys = new Map<string, number>();
  const rowKey = (row: TextRow): string => {
    const hidden = cellsAt(dropped, row).join("\n");
    if (!keys.has(hidden)) keys.set(hidden, keys.size + 1);
    return hidden.trim() ? String(keys.get(hidden)) : "";
  };
  const countDistinct = (selected: readonly number[]): number =>
    new Set(embedded.map((row) => cellsAt(selected, row).join("\n"))).size;
  const needsKey =
    dropped.length > 0 &&
    (countDistinct(kept) < countDistinct(positions) || embedded.some((row) => !cellsAt(kept, row).some(Boolean)));
  const columns = kept.map((position) => headers[position] ?? "");
  const hasTitle = grid.title.length > 0;
  // Capture histories may have no header.
  const header =
    grid.header.number === 0 ? [] : [{ ...grid.header, cells: needsKey ? [...columns, ROW_KEY] : columns }];
  const rows = [
    ...(keeps(TITLE) ? grid.title : briefTitle(grid.title)),
    ...header,
    ...embedded.map((row) => ({
      number: row.number,
      cells: [...cellsAt(kept, row), ...(needsKey ? [rowKey(row)] : [])],
    })),
  ];
  const isWhole = dropped.length === 0 && (keeps(TITLE) || !hasTitle) && embedded.length === grid.rows.length;
  const leftOut = dropped.map((position) => headers[position] ?? "");
  const noted = new Map(tables.flatMap((use) => use.noted).map((note) => [note.message, note]));
  const notes = [...noted.values()].filter(({ message }) => !leftOut.some((column) => message.includes(`"${column}"`)));
  return { name, rows, verdicts, notes, columns, leftOut, counts, hasTitle, isWhole };
}

/** A matrix keeps every count and label. A row that is one cell of words is a title or a remark. */
function trimMatrix({ name, rows: all }: Pick<Sheet, "name" | "rows">, keepsTitle: boolean): TrimmedSheet {
  const isWords = ({ cells }: TextRow): boolean => cells.filter(Boolean).length === 1 && /\p{L}/u.test(cells.join(""));
  const hasTitle = all.some(isWords);
  return {
    name,
    rows: all.map((row) => (isWords(row) && !keepsTitle ? { number: row.number, cells: ["Data"] } : row)),
    verdicts: [],
    columns: null,
    leftOut: [],
    counts: { embedded: all.length, withheld: 0, embeddedThoughLeftOut: 0 },
    hasTitle,
    isWhole: keepsTitle || !hasTitle,
  };
}

/**
 * Cuts a title, which may name the crew, down to what is read from it: its years, whether the fish are simulated, and
 * how many rows it takes.
 */
function briefTitle(title: readonly TextRow[]): readonly TextRow[] {
  const text = title
    .flatMap(({ cells }) => cells)
    .join(" ")
    .trim();
  const words = [isSimulatedTitle(text) ? "Simulated data" : "Data", ...unique(text.match(/\b(19|20)\d\d\b/g) ?? [])];
  return title.map(({ number }, index) => ({ number, cells: [index === 0 ? words.join(" ") : "Data"] }));
}
