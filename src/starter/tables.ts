import { findSeveralTables, type SeveralTables } from "../read/blocks/index.js";
import { stackGrid } from "../read/blocks/split.js";
import { someCells } from "../read/fish/column-shapes.js";
import { CAPTURE_COLUMNS } from "../read/fish/columns.js";
import { findGrid } from "../read/grid.js";
import { nameColumns } from "../read/header.js";
import type { Sheet, TextRow } from "../read/sheet.js";
import { readSheets, sheetLabel } from "../read/sheets.js";
import type { Files } from "../read/source.js";
import { requireFile, shortName } from "../read/source.js";
import { guessColumns } from "./columns.js";
import type { ColumnGuess } from "./layouts/sheet-columns.js";

export const ROLE_LABELS = {
  marks: "First event: the fish marked",
  examined: "Second event: every fish examined",
  unmarked: "Second event: the unmarked fish alone",
  recaptures: "Second event: the recaptures alone",
  captures: "Both events, or capture histories",
  matrix: "A recapture matrix",
  samples: "Age-sex-length samples",
  passage: "Counts of the whole run, as at a weir",
  surveys: "Aerial counts by year",
  fecundity: "Fecundity: females' lengths and eggs",
  harvest: "Harvest: fish taken from the run",
  unused: "Not used",
} as const;

export type DraftRole = keyof typeof ROLE_LABELS;

export function isRole(word: string): word is DraftRole {
  return Object.hasOwn(ROLE_LABELS, word);
}

export const ROLES = Object.keys(ROLE_LABELS).filter(isRole);

/** One file, or one sheet of a workbook, before it has a role. */
export interface FoundTable extends ColumnGuess {
  readonly path: string;
  /** The sheet's name, or undefined if the file has only one sheet. */
  readonly sheet: string | undefined;
  readonly label: string;
  /** The sheet whole, since a matrix may have no header. */
  readonly content: Sheet;
  /** The text above the headers. */
  readonly title: readonly string[];
  readonly headers: readonly string[];
  readonly rows: readonly TextRow[];
  /** How the sheet fails to be one table. If its blocks can be stacked, `rows` are those of them all. */
  readonly several?: SeveralTables | undefined;
  /** Which part of its sheet the table is, if the sheet holds several, and the role that the part's header gives it. */
  readonly part?: { readonly name: string; readonly role: DraftRole | undefined } | undefined;
  /** The columns that only a name gives, such as the table's lake or a count's sex. */
  readonly set?: Readonly<Record<string, string>> | undefined;
  /** For each column, the words whose rows are left out. */
  readonly dropped?: Readonly<Record<string, readonly string[]>> | undefined;
}

export function isSameSheet(one: FoundTable, other: FoundTable): boolean {
  return one.path === other.path && one.sheet === other.sheet;
}

/** Why the files do not settle a table's role, and the roles that it may have. */
export interface RoleDoubt {
  readonly text: string;
  readonly roles: readonly DraftRole[];
}

export interface DraftTable extends FoundTable {
  readonly role: DraftRole;
  /** The grounds for the table's role, as a sentence or two. */
  readonly why: string;
  readonly doubt?: RoleDoubt | undefined;
  /** The label of a fuller table of the same fish, to which this one adds a column. */
  readonly marginOf?: string | undefined;
  /** The day that best divides a table of both events. */
  readonly likelySecondEvent?: string | undefined;
  /** True if the user has set the table's role or one of its columns. */
  readonly isChosen?: boolean | undefined;
  /** The known columns that the table is said to lack, whatever its headers. */
  readonly absentColumns?: readonly string[];
}

/** Finds a table in every sheet of the files that holds anything. A file that is not a table is refused. */
export function findTables(files: Files): FoundTable[] {
  return [...files.keys()].flatMap((path) => {
    const file = shortName(path, files.keys());
    const sheets = readSheets(requireFile(files, path), file);
    return sheets.flatMap((sheet) => readTable(path, file, sheet, sheets.length) ?? []);
  });
}

function readTable(path: string, file: string, content: Sheet, sheetsInFile: number): FoundTable | undefined {
  const whole = findGrid(content, (column) => CAPTURE_COLUMNS.has(column));
  if (!whole) return undefined;
  const several = findSeveralTables(whole);
  const grid = several?.canBeStacked ? stackGrid(whole) : whole;
  const headers = nameColumns(grid);
  return {
    path,
    sheet: sheetsInFile > 1 ? content.name : undefined,
    label: sheetLabel(file, content, sheetsInFile),
    content,
    title: grid.title.flatMap(({ cells }) => cells.filter(Boolean)),
    headers,
    rows: grid.rows,
    several,
    ...guessColumns(headers, grid.rows),
  };
}

type Columns = Pick<FoundTable, "headers" | "rows">;

/** The cells under a header, from the first row to the last. */
export function cellsUnder({ headers, rows }: Columns, header: string | undefined): string[] {
  const position = header === undefined ? -1 : headers.indexOf(header);
  return position < 0 ? [] : rows.map(({ cells }) => cells[position] ?? "");
}

/** Enough of the filled cells under a header to show what they are. */
export function someCellsUnder({ headers, rows }: Columns, header: string): string[] {
  return someCells(rows, headers.indexOf(header));
}
