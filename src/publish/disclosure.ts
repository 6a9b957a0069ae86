import { formatCount } from "../common/numbers.js";
import { countOf, joinWords } from "../common/words.js";
import type { CutFiles } from "./cut-down.js";
import type { Extract } from "./extract.js";

/** What a published page discloses, in words for its author. */
export interface Disclosure {
  readonly lines: readonly string[];
  /** The number of rows that `where` or a code of `drop` leaves out, whether or not they are embedded. */
  readonly rowsLeftOut: number;
}

export const QUOTES_REMARKS =
  "The warnings about the data can quote the crews' remarks. Read them before you share this file.";

const NOTEBOOK = "The notebook is embedded with its comments, and with file names in place of paths.";

export function describeWholeFiles(names: readonly string[]): Disclosure {
  const files = `Embedded whole, with every row, column, sheet and document property: ${joinWords(names)}.`;
  return { lines: [NOTEBOOK, ...(names.length > 0 ? [files] : [])], rowsLeftOut: 0 };
}

export function describeCutFiles({ extracts, caveats, fileWarnings }: CutFiles): Disclosure {
  const tables = [...extracts];
  return {
    lines: [
      NOTEBOOK,
      ...tables.map(([name, extract]) => describeExtract(name, extract)),
      ...caveats.map((caveat) => `In what is left out, ${caveat}. The file says so, and run shows the rows.`),
      ...fileWarnings.map((warning) => `The file repeats this warning at its top: ${warning}`),
    ],
    rowsLeftOut: tables.reduce((sum, [, { rows }]) => sum + rows.withheld + rows.embeddedThoughLeftOut, 0),
  };
}

function describeExtract(name: string, { sheets, columns, leftOut, rows, keepsTitle }: Extract): string {
  const place = sheets.length > 0 ? `${name} (${sheets.length > 1 ? "sheets" : "sheet"} ${joinWords(sheets)})` : name;
  const held = [...(columns ?? ["every count and label"]), ...(keepsTitle ? ["the title"] : [])];
  const { embedded, withheld, embeddedThoughLeftOut } = rows;
  return [
    `Embedded from ${countOf(embedded, "row")} of ${place}: ${joinWords(held)}.`,
    leftOut.length > 0 && `Left out: ${joinWords(leftOut)}.`,
    withheld > 0 &&
      `The ${countOf(withheld, "row")} that where or drop leaves out ${withheld > 1 ? "are" : "is"} only counted.`,
    embeddedThoughLeftOut > 0 && `That includes ${formatCount(embeddedThoughLeftOut)} that where or drop leaves out.`,
  ]
    .filter(Boolean)
    .join(" ");
}
