import type { Notice } from "../common/notes.js";

export interface TextRow {
  /** The row's number, counted from 1 as a spreadsheet would show it. */
  readonly number: number;
  readonly cells: readonly string[];
  /** Each cell's formula, without its equals sign. Only a workbook's row that has a formula has this. */
  readonly formulas?: readonly (string | undefined)[];
}

/** The cells of a text file, or of one sheet of a workbook, without its empty rows. */
export interface Sheet {
  /** The sheet's name, or undefined for a text file. */
  readonly name: string | undefined;
  readonly rows: readonly TextRow[];
  /** The delimiter between cells. Where it is a semicolon, a comma in a number is likely to be a decimal one. */
  readonly delimiter: string;
  readonly guessedCodePage: boolean;
  /** Whether a workbook hides the sheet, so that its user may not know that it is there. */
  readonly isHidden?: boolean;
  /** If the sheet is cut into blocks that stand side by side, which of them this is, counted from 1. */
  readonly block?: number;
  readonly features?: WorkbookFeatures;
  /** In a published table, what became of the rows that it does not hold. */
  readonly withheld?: readonly RowVerdict[];
  /** In a published table, the notes that the author's workbook drew. */
  readonly notes?: readonly Notice[];
  /** In a published workbook, whether the author's had other sheets too. */
  readonly hadOthers?: boolean;
}

/** What one step of the reading found in some rows. */
export interface RowVerdict {
  /** The step, with each key of the source that its verdict depends on. */
  readonly step: string;
  readonly verdict: string;
  readonly rows: readonly number[];
}

/** What a workbook's sheet holds beside the text of its cells. Rows go by their numbers, and columns count from 0. */
export interface WorkbookFeatures {
  readonly date1904: boolean;
  /** The cells that are merged down one column. */
  readonly merges: readonly { readonly column: number; readonly firstRow: number; readonly lastRow: number }[];
  readonly hiddenRows: ReadonlySet<number>;
  readonly hiddenColumns: ReadonlySet<number>;
  /** The formulas whose values were never stored. */
  readonly uncalculated: readonly FormulaCell[];
  /** The cells that hold an error, such as #REF!. */
  readonly errors: readonly { readonly row: number; readonly column: number }[];
}

export interface FormulaCell {
  readonly row: number;
  readonly column: number;
  readonly formula: string;
}

const UNTIDY = /^[\s"]|\s$|\s\s|[^\S ]|\u200B/;

export function tidyCell(cell: string): string {
  if (!UNTIDY.test(cell)) return cell;
  return cell
    .replace(/[\u200B\uFEFF]/g, "")
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/\s+/g, " ");
}
