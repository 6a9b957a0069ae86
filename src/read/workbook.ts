import { type CellObject, type ParsingOptions, read, SSF, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError } from "../common/errors.js";
import { type FormulaCell, type Sheet, type TextRow, tidyCell } from "./sheet.js";
import { OTHER_SHEETS } from "./withheld-lines.js";
import { repackArchive } from "./workbook-archive.js";

type StoredRow = readonly (CellObject | undefined)[] | undefined;

/** The sheets of a workbook: .xlsx in an archive, .xls, or the markup that some databases export as .xls. */
export function readWorkbook(content: Uint8Array | string, isArchive: boolean, file: string): Sheet[] {
  const book = parseWorkbook(content, isArchive, file);
  const date1904 = book.Workbook?.WBProps?.date1904 === true;
  const holdsPlaceholders = awaitsCalculation(book);
  return book.SheetNames.map((name, position) => {
    const stored: WorkSheet = book.Sheets[name] ?? {};
    const { rows, uncalculated, errors } = readCells(stored, date1904, holdsPlaceholders);
    const features = {
      date1904,
      uncalculated,
      errors,
      merges: (stored["!merges"] ?? []).flatMap(({ s: start, e: end }) =>
        start.c === end.c && end.r > start.r ? { column: start.c, firstRow: start.r + 1, lastRow: end.r + 1 } : [],
      ),
      hiddenRows: new Set(stored["!rows"]?.flatMap((row, index) => (row?.hidden ? index + 1 : []))),
      hiddenColumns: new Set(stored["!cols"]?.flatMap((column, index) => (column?.hidden ? index : []))),
    };
    const isHidden = Boolean(book.Workbook?.Sheets?.[position]?.Hidden);
    const hadOthers = OTHER_SHEETS in (book.Custprops ?? {});
    return { name, rows, delimiter: ",", guessedCodePage: false, isHidden, hadOthers, features };
  });
}

function parseWorkbook(content: Uint8Array | string, isArchive: boolean, file: string): WorkBook {
  try {
    const data = isArchive && typeof content !== "string" ? repackArchive(content, file) : content;
    const type = typeof data === "string" ? "string" : "array";
    const options: ParsingOptions = { type, dense: true, cellNF: true, cellHTML: false, raw: true };
    try {
      // Only with styles does the parser tell of hidden rows, and of formulas that have no value.
      return read(data, { ...options, cellFormula: true, cellStyles: true });
    } catch {
      // A theme or a formula that the parser does not know need not keep the values from being read.
      return read(data, { ...options, cellFormula: false });
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? `${file} is protected by a password. Save a copy without one.`
        : `${file} is damaged, or is not a workbook. Open it in a spreadsheet program, and save it as .xlsx or CSV.`,
    );
  }
}

/** Some libraries store 0 for every formula, and ask the spreadsheet program to calculate them when it opens the file. */
function awaitsCalculation({ Workbook, Sheets }: WorkBook): boolean {
  const settings = Workbook && "CalcPr" in Workbook ? Workbook.CalcPr : undefined;
  if (!(settings instanceof Object && "fullCalcOnLoad" in settings)) return false;
  if (!["1", "true"].includes(String(settings.fullCalcOnLoad))) return false;
  return !Object.values(Sheets).some((sheet) =>
    sheet["!data"]?.some((row: StoredRow) => row?.some((cell) => cell?.f && cell.v)),
  );
}

function readCells(sheet: WorkSheet, date1904: boolean, holdsPlaceholders: boolean) {
  const rows: TextRow[] = [];
  const uncalculated: FormulaCell[] = [];
  const errors: { row: number; column: number }[] = [];
  // forEach passes over the gaps, so one stray cell in the last row costs nothing.
  sheet["!data"]?.forEach((stored: StoredRow, index: number) => {
    const number = index + 1;
    let [width, hasFormula] = [0, false];
    stored?.forEach((cell, column) => {
      const isBlank = isEmpty(cell);
      if (cell?.f && (isBlank || holdsPlaceholders)) uncalculated.push({ row: number, column, formula: cell.f });
      if (cell?.t === "e" && !isBlank) errors.push({ row: number, column });
      if (!isBlank) width = column + 1;
      if (cell?.f) hasFormula = true;
    });
    const cells = Array.from({ length: width }, (_, column) => cellText(stored?.[column], date1904));
    if (!cells.some(Boolean)) return;
    rows.push(
      hasFormula ? { number, cells, formulas: cells.map((_, column) => stored?.[column]?.f) } : { number, cells },
    );
  });
  return { rows, uncalculated, errors };
}

/** An error that the parser does not know, such as #SPILL!, has its text and no value. */
function isEmpty(cell: CellObject | undefined): boolean {
  return !cell || cell.t === "z" || (cell.v === undefined && !(cell.t === "e" && cell.w));
}

function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (!cell || isEmpty(cell)) return "";
  if (cell.t === "e") return cell.w ?? "#ERROR";
  if (typeof cell.v !== "number") return tidyCell(String(cell.v));
  const shown = cell.w?.trim() ?? "";
  if (typeof cell.z === "string" && SSF.is_date(cell.z)) {
    return cell.v >= 1 ? SSF.format("yyyy-mm-dd", Math.floor(cell.v), { date1904 }) || String(cell.v) : shown;
  }
  // The displayed text keeps the zeros of tag 007 and age 1.0, but is used only if it has not been rounded.
  return /^\d+(\.\d)?$/.test(shown) && Number(shown) === cell.v && !/^\d\d+\.0$/.test(shown)
    ? shown
    : String(Number(cell.v.toPrecision(15)));
}
