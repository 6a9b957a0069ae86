import { type WorkBook, write } from "@e965/xlsx";
import { unzipSync } from "fflate/browser";
import { zipReproducibly } from "./archive.js";

export function workbookBytes(book: WorkBook): Uint8Array {
  return zipReproducibly(unzipSync(new Uint8Array(write(book, { type: "array", bookType: "xlsx", bookSST: true }))));
}
