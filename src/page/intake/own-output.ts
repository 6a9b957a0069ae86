import { strFromU8, unzipSync } from "fflate/browser";
import type { FoundTable } from "../../starter/tables.js";

/** A report's seal is in the head of its page, and the digest of a Word or Excel file is at its end. */
const SEARCHED_BYTES = 2000;

const REPORT_SHEETS = ["Contents", "Assumptions", "Notes"];

export const reportSkipped = (name: string): string =>
  `${name} is left out, since it is a report that Escapement wrote.`;

/** Says why a file is left out, if it is one that Escapement, Excel or Word leaves among the data. */
export function reasonToSkip(name: string, bytes: Uint8Array): string | undefined {
  if (name.startsWith("~$")) return `${name} is left out, since it only shows that a file is open in Excel or Word.`;
  const holds = (part: Uint8Array, mark: string): boolean => strFromU8(part, true).includes(mark);
  if (holds(bytes.subarray(0, SEARCHED_BYTES), '<meta name="escapement-seal"'))
    return `${reportSkipped(name)} To work on its study, open it in a browser, press File and then Notebook and data, unzip that download, and drop its files here.`;
  return holds(bytes.subarray(-SEARCHED_BYTES), "escapement-sha256:") ? reportSkipped(name) : undefined;
}

/** Knows a report's workbook that Excel has saved again, and that has thereby lost its digest. */
export function isResavedReport(bytes: Uint8Array, tables: readonly FoundTable[]): boolean {
  const isZip = strFromU8(bytes.subarray(0, 2), true) === "PK";
  if (!isZip || !REPORT_SHEETS.every((name) => tables.some(({ sheet }) => sheet === name))) return false;
  const parts = unzipSync(bytes, { filter: ({ name }) => /(sharedStrings|sheet1|content)\.xml$/.test(name) });
  return Object.values(parts).some((xml) => strFromU8(xml).includes("Computed by Escapement"));
}
