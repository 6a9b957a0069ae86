import { utils } from "@e965/xlsx";
import Papa from "papaparse";
import type { RowVerdict, Sheet } from "../read/sheet.js";
import { readSheets } from "../read/sheets.js";
import { NOTE, OTHER_SHEETS, SHEET_NAME, writeWithheldLines } from "../read/withheld-lines.js";
import { distinctNames } from "./distinct-names.js";
import { cutTo, LONGEST_CELL, workbookBytes } from "./workbook-bytes.js";

export interface SheetToWrite extends Pick<Sheet, "name" | "rows" | "notes"> {
  readonly verdicts: readonly RowVerdict[];
}

const LONGEST_SHEET_NAME = 31;

/** Writes sheets as text, or as a workbook if they came from one. Only the text of each cell is written. */
export function tableBytes(sheets: readonly SheetToWrite[], original: Uint8Array, delimiter: string): Uint8Array {
  const [first] = sheets;
  if (first && first.name === undefined) {
    const lines = linesOf(first).map((cells) => Papa.unparse([cells], { delimiter }));
    return new TextEncoder().encode(`${lines.join("\n")}\n`);
  }
  const tabs = distinctNames(
    sheets.map(({ name = "" }) => allowedInExcel(name)),
    (name, suffix) => cutTo(LONGEST_SHEET_NAME - suffix.length, name).replace(/'$/, "_") + suffix,
  );
  const book = utils.book_new();
  for (const [index, sheet] of sheets.entries()) {
    const lines = [...linesOf(sheet), ...(tabs[index] === sheet.name ? [] : [[SHEET_NAME, sheet.name ?? ""]])];
    const cells = lines.map((line) => line.map((cell) => cutTo(LONGEST_CELL, cell) || null));
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells, { dense: true }), tabs[index]);
  }
  const all = readSheets(original, "");
  if (all.length > sheets.length || all.some(({ hadOthers }) => hadOthers))
    book.Custprops = { [OTHER_SHEETS]: "left out" };
  return workbookBytes(book);
}

/** Other programs allow a sheet names that Excel refuses. */
function allowedInExcel(name: string): string {
  return name.replace(/[\\/?*[\]:\p{Cc}\uFFFE\uFFFF]|^'/gu, "_").replace(/^(history)?$/i, "$1_");
}

/** Gives a line for every row number, so that each row keeps its own, and then the lines for the withheld rows. */
function linesOf({ rows, verdicts, notes = [] }: SheetToWrite): string[][] {
  const byNumber = new Map(rows.map(({ number, cells }) => [number, cells]));
  const lines = Array.from({ length: rows.at(-1)?.number ?? 0 }, (_, index) => [...(byNumber.get(index + 1) ?? [])]);
  return [...lines, ...writeWithheldLines(verdicts), ...notes.map(({ level, message }) => [NOTE, level, message])];
}
