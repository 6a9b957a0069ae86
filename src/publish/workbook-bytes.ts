import { type WorkBook, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync } from "fflate/browser";
import { zipReproducibly } from "./archive.js";

export const LONGEST_CELL = 32_767;

/** Cuts text to a length. Half of a surrogate pair, which a cut can leave and XML forbids, is replaced. */
export function cutTo(length: number, text: string): string {
  return text.slice(0, length).replace(/\p{Cs}/gu, "\uFFFD");
}

export function workbookBytes(book: WorkBook): Uint8Array {
  const files = unzipSync(new Uint8Array(write(book, { type: "array", bookType: "xlsx", bookSST: true })));
  // The library escapes control characters in Excel's way, but not these two, which XML forbids as well.
  const escaped = (xml: Uint8Array): Uint8Array =>
    strToU8(strFromU8(xml).replaceAll("\uFFFE", "_xFFFE_").replaceAll("\uFFFF", "_xFFFF_"));
  return zipReproducibly(
    Object.fromEntries(
      Object.entries(files).map(([name, xml]) => [name, name === "xl/sharedStrings.xml" ? escaped(xml) : xml]),
    ),
  );
}
