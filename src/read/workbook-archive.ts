import { strFromU8, strToU8, unzipSync, zipSync } from "fflate/browser";
import { InputError } from "../common/errors.js";
import { checkUnpackedSize } from "./limits.js";

const WORKSHEET = /worksheets\/[^/]+\.xml$/i;
const EMPTY_CELL = /<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="n")? ?\/>/g;
const LEAST_BYTES_THINNED = 2_000_000;
// The parser cannot follow these conditions in an .ods file's number formats, and says so on the console for each.
const FORMAT_CONDITION = /<style:map (?![^>]*"value\(\)&gt;=0")[^>]*\/>/g;

/**
 * Repacks a workbook's archive without compression, after checking its size. The workbook's parser would unpack it
 * without any limit.
 */
export function repackArchive(bytes: Uint8Array, file: string): Uint8Array {
  let size = 0;
  const names: string[] = [];
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      size += originalSize;
      names.push(name);
      return false;
    },
  });
  checkUnpackedSize(size, file);
  if (!names.some((name) => /(^|\/)workbook\.(xml|bin)$|^content\.xml$/i.test(name))) {
    throw new InputError(`${file} is an archive or a document, not a table. Give a CSV file or a workbook.`);
  }
  const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => [name, thinPart(name, part)]);
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** Takes out formatting that holds no data. The parser would make an object of every empty cell that has a format. */
function thinPart(name: string, part: Uint8Array): Uint8Array {
  const without = (pattern: RegExp): Uint8Array => {
    const text = strFromU8(part);
    const thinned = text.replace(pattern, "");
    return thinned.length < text.length ? strToU8(thinned) : part;
  };
  if (/^(content|styles)\.xml$/.test(name)) return without(FORMAT_CONDITION);
  return WORKSHEET.test(name) && part.length > LEAST_BYTES_THINNED ? without(EMPTY_CELL) : part;
}
