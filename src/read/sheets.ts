import { InputError } from "../common/errors.js";
import { decode } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { isContainer, signatureOf } from "./file-kind.js";
import { checkSize } from "./limits.js";
import type { Sheet } from "./sheet.js";
import { readWorkbook } from "./workbook.js";

// A file is read once for each source that names it, and again after each answer to a question.
const alreadyRead = new WeakMap<Uint8Array, Sheet[]>();
const LARGEST_KEPT = 20_000_000;

/** A file's cells, whatever its name ends in. Text is one sheet. */
export function sheetsOf(bytes: Uint8Array, file: string): Sheet[] {
  const sheets = alreadyRead.get(bytes) ?? readSheets(bytes, file);
  if (sheets.every(({ rows }) => rows.length === 0)) {
    throw new InputError(`${file} is empty. It needs a row of column names, and the rows below it.`);
  }
  if (bytes.length <= LARGEST_KEPT) alreadyRead.set(bytes, sheets);
  return sheets;
}

function readSheets(bytes: Uint8Array, file: string): Sheet[] {
  const noTable = (kind: string) => new InputError(`${file} is ${kind}, not a table. Give a CSV file or a workbook.`);
  checkSize(bytes.length, file);
  const signature = signatureOf(bytes);
  if (isContainer(signature)) return readWorkbook(bytes, signature === "archive", file);
  if (signature) throw noTable(signature);
  const decoded = decode(bytes, file);
  const start = decoded.text.slice(0, 10_000).trimStart();
  if (/^<(\?xml|!doctype|html|table|head|meta|body|svg)/i.test(start)) {
    if (!/<table/i.test(decoded.text)) throw noTable("a web page or XML");
    return readWorkbook(decoded.text, false, file);
  }
  if (/^(\[\s*)?\{\s*"|^\[\s*\[/.test(start)) throw noTable("JSON");
  return [readDelimited(decoded, file)];
}

/** How messages name a sheet. */
export function sheetLabel(file: string, { name }: Sheet, sheetsInFile: number): string {
  return sheetsInFile > 1 ? `${file} (sheet ${name})` : file;
}
