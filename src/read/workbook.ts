import { type CellObject, read, SSF, type WorkBook } from "@e965/xlsx";
import { unzipSync, zipSync } from "fflate/browser";
import { InputError } from "../common/errors.js";
import { checkSize } from "./limits.js";
import { type Sheet, type TextRow, tidyCell } from "./sheet.js";

/** The sheets of a workbook: .xlsx in an archive, .xls, or the markup that some databases export as .xls. */
export function readWorkbook(content: Uint8Array | string, isArchive: boolean, file: string): Sheet[] {
  const book = parseWorkbook(content, isArchive, file);
  const date1904 = book.Workbook?.WBProps?.date1904 === true;
  return book.SheetNames.map((name, position) => {
    const rows: TextRow[] = [];
    // forEach passes over the gaps, so one stray cell in the last row costs nothing.
    book.Sheets[name]?.["!data"]?.forEach((stored: (CellObject | undefined)[] | undefined, index: number) => {
      const filled = stored?.findLastIndex((cell) => cell?.v !== undefined) ?? -1;
      const cells = Array.from({ length: filled + 1 }, (_, column) => cellText(stored?.[column], date1904));
      if (!cells.some(Boolean)) return;
      const number = index + 1;
      if (!stored?.some((cell) => cell?.f)) rows.push({ number, cells });
      else rows.push({ number, cells, formulas: cells.map((_, column) => stored[column]?.f) });
    });
    const isHidden = Boolean(book.Workbook?.Sheets?.[position]?.Hidden);
    return { name, rows, delimiter: ",", guessedCodePage: false, isHidden };
  });
}

function parseWorkbook(content: Uint8Array | string, isArchive: boolean, file: string): WorkBook {
  const options = { dense: true, cellNF: true, cellFormula: true, cellHTML: false, raw: true };
  try {
    if (typeof content === "string") return read(content, { ...options, type: "string" });
    return read(isArchive ? decompress(content, file) : content, { ...options, type: "array" });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? `${file} is protected by a password. Save a copy without one.`
        : `${file} is damaged, or is not a workbook. Open it in a spreadsheet program, and save it as .xlsx or CSV.`,
    );
  }
}

/**
 * Repacks an archive without compression, after checking its size. The workbook's parser would unpack it without any
 * limit.
 */
function decompress(bytes: Uint8Array, file: string): Uint8Array {
  let size = 0;
  const names: string[] = [];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      names.push(name);
      return false;
    },
  });
  checkSize(size, file, " when unpacked");
  if (!names.some((name) => /(^|\/)workbook\.(xml|bin)$|^content\.xml$/i.test(name))) {
    throw new InputError(`${file} is an archive or a document, not a table. Give a CSV file or a workbook.`);
  }
  return zipSync(unzipSync(bytes), { level: 0 });
}

function cellText(cell: CellObject | undefined, date1904: boolean): string {
  if (cell?.v === undefined) return "";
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
