import { recogniseColumn } from "../read/column-names.js";
import { CAPTURE_COLUMNS } from "../read/fish/columns.js";
import { looksLikeMatrix } from "../read/fish/matrix-file.js";
import { findGrid } from "../read/grid.js";
import { nameColumns } from "../read/header.js";
import type { Sheet, TextRow } from "../read/sheet.js";
import { readSheets, sheetLabel } from "../read/sheets.js";
import { type Files, requireFile, shortName } from "../read/source.js";
import { type ColumnGuess, guessColumns } from "./columns.js";

export const ROLE_LABELS = {
  marks: "First event: the fish marked",
  examined: "Second event: every fish examined",
  recaptures: "Second event: the recaptures alone",
  captures: "Both events, or capture histories",
  matrix: "A recapture matrix",
  samples: "Age-sex-length samples",
  passage: "Counts of the whole run, as at a weir",
  surveys: "Aerial counts by year",
  unused: "Not used",
} as const;

export type DraftRole = keyof typeof ROLE_LABELS;

/** One file, or one sheet of a workbook, before it has a role. */
export interface FoundTable extends ColumnGuess {
  readonly path: string;
  /** The sheet's name, or undefined if the file has only one sheet. */
  readonly sheet: string | undefined;
  readonly label: string;
  readonly headers: readonly string[];
  readonly rows: readonly TextRow[];
  readonly isMatrix: boolean;
}

export interface DraftTable extends FoundTable {
  readonly role: DraftRole;
  /** The grounds for the table's role, as a sentence. */
  readonly why: string;
  /** True if nothing in the files settles the table's role. */
  readonly isUncertain?: boolean;
  /** True if the user has set the table's role or one of its columns. */
  readonly isChosen?: boolean;
  /** The known columns that the user has said the table lacks, whatever its headers. */
  readonly absentColumns?: readonly string[];
}

export type RoleGuess = Pick<DraftTable, "role" | "why" | "isUncertain">;

/** Finds a table in every sheet of the files that holds anything. A file that is not a table is refused. */
export function findTables(files: Files): FoundTable[] {
  return [...files.keys()].flatMap((path) => {
    const file = shortName(path, files.keys());
    const sheets = readSheets(requireFile(files, path), file);
    return sheets.flatMap((sheet) => readTable(path, file, sheet, sheets.length) ?? []);
  });
}

function readTable(path: string, file: string, sheet: Sheet, sheetsInFile: number): FoundTable | undefined {
  const grid = findGrid(sheet, (column) => CAPTURE_COLUMNS.has(column));
  if (!grid) return undefined;
  const location = {
    path,
    sheet: sheetsInFile > 1 ? sheet.name : undefined,
    label: sheetLabel(file, sheet, sheetsInFile),
  };
  const headers = nameColumns(grid);
  // A matrix may have a column for the site or the date of each row, but names nothing else.
  const guess = guessColumns(headers, grid.rows);
  const isMatrix =
    !(guess.columns.history ?? guess.columns.marked ?? guess.otherDesign) &&
    headers
      .slice(1)
      .every((header) => !["count", "length", "tag", "age", "sex", "year"].includes(recogniseColumn(header) ?? "")) &&
    !/^(length|tag|age|year|history)$/.test(recogniseColumn(headers[0] ?? "") ?? "") &&
    looksLikeMatrix(sheet);
  if (isMatrix) return { ...location, headers: [], rows: sheet.rows, columns: {}, isMatrix };
  return { ...location, headers, rows: grid.rows, ...guess, isMatrix };
}

/** The cells under a header, from the first row to the last. */
export function cellsUnder(
  { headers, rows }: Pick<FoundTable, "headers" | "rows">,
  header: string | undefined,
): string[] {
  const position = header === undefined ? -1 : headers.indexOf(header);
  return position < 0 ? [] : rows.map(({ cells }) => cells[position] ?? "");
}
