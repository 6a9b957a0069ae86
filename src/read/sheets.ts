import { InputError } from "../common/errors.js";
import { decode } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { detectFileKind, isContainer } from "./file-kind.js";
import { checkSize } from "./limits.js";
import type { Sheet } from "./sheet.js";
import { separateWithheldLines } from "./withheld-lines.js";
import { readWorkbook } from "./workbook.js";
import { CALCULATE } from "./workbook-cells.js";

// Sheets are cached, because a file is read for each source that names it, and again after each answer to a question.
const sheetCache = new WeakMap<Uint8Array, Sheet[]>();
const MOST_BYTES_CACHED = 20_000_000;

/** Reads a file's sheets, judging its format by its content and not its name. A text file is one sheet. */
export function readSheets(bytes: Uint8Array, file: string): Sheet[] {
  const sheets = sheetCache.get(bytes) ?? parseSheets(bytes, file).map((sheet) => separateWithheldLines(sheet, file));
  if (sheets.every(({ rows }) => rows.length === 0)) {
    if (sheets.some(({ features }) => features?.uncalculated.length))
      throw new InputError(`${file} holds only formulas that have no stored value. ${CALCULATE}`);
    throw new InputError(`${file} is empty. It needs a row of column names, and the rows below it.`);
  }
  if (bytes.length <= MOST_BYTES_CACHED) sheetCache.set(bytes, sheets);
  return sheets;
}

function parseSheets(bytes: Uint8Array, file: string): Sheet[] {
  const notATable = (kind: string) => new InputError(`${file} is ${kind}, not a table. Give a CSV file or a workbook.`);
  checkSize(bytes.length, file);
  const signature = detectFileKind(bytes);
  if (isContainer(signature)) return readWorkbook(bytes, signature === "archive", file);
  if (signature) throw notATable(signature);
  const decoded = decode(bytes, file);
  const start = decoded.text.slice(0, 10_000).trimStart();
  if (/^<(\?xml|!doctype|html|table|head|meta|body|svg)/i.test(start)) {
    if (!/<table/i.test(decoded.text)) throw notATable("a web page or XML");
    return readWorkbook(decoded.text, false, file);
  }
  if (/^(\[\s*)?\{\s*"|^\[\s*\[/.test(start)) throw notATable("JSON");
  return [readDelimited(decoded, file)];
}

/** How messages name a sheet. */
export function sheetLabel(file: string, { name, hadOthers }: Sheet, sheetsInFile: number): string {
  return sheetsInFile > 1 || hadOthers ? `${file} (sheet ${name})` : file;
}
