import type { Note } from "../common/notes.js";
import type { TextGrid } from "./grid.js";
import type { Wording } from "./question-wording.js";
import type { RowVerdict, Sheet, TextRow } from "./sheet.js";
import type { Files, Source } from "./source.js";

import type { StepKind } from "./withheld-steps.js";

/** A verdict, and whether it left its rows out. */
export interface Sifted extends RowVerdict {
  readonly kind: StepKind;
  readonly isLeftOut: boolean;
}

export interface TableUse {
  readonly grid: TextGrid;
  readonly headers: readonly string[];
  /** The rows of data as they are read, which may have been filled in from a workbook's merged cells. */
  readonly rows: readonly TextRow[];
  /** The positions of the columns that the reader knows, or that the source names. */
  readonly known: readonly number[];
  /** The list grows as the table is read. */
  readonly sifted: readonly Sifted[];
  /** The notes about what only a workbook can hold, such as hidden rows. */
  readonly noted: readonly Note[];
  /** Whether a row was flagged as it was told from totals and remarks. */
  readonly isFlagged: boolean;
}

/** A sheet that was read. A matrix has no `table`. */
export interface SheetUse {
  readonly path: string;
  readonly sheet: Sheet;
  readonly table?: TableUse;
}

type AskedOfSource = Wording & { readonly source: Source };

/** Files that record what is read from them, so that a published report embeds only that. */
export class WatchedFiles extends Map<string, Uint8Array | { readonly problem: string }> {
  readonly uses: SheetUse[] = [];
  /** What the readers asked, so that the page can put it to the user before a table joins the study. */
  readonly questions: AskedOfSource[] = [];
}

export function recordSheetUse(files: Files, use: () => SheetUse): void {
  if (files instanceof WatchedFiles) files.uses.push(use());
}

export function recordQuestions(files: Files, asked: readonly AskedOfSource[]): void {
  if (files instanceof WatchedFiles) files.questions.push(...asked);
}
