import { formatCount } from "../common/numbers.js";
import { countOf, joinWords } from "../common/words.js";
import type { CutFiles } from "./cut-down.js";
import type { Extract } from "./extract.js";

/** What a published page discloses, in words for its author. */
export interface Disclosure {
  readonly lines: readonly string[];
  /** The number of rows that `where` or a code of `drop` leaves out, whether or not they are embedded. */
  readonly rowsLeftOut: number;
  /** What the author should know before making a Word or Excel file. */
  readonly officeCaution?: string;
}

export const QUOTES_REMARKS =
  "Word and Excel give the warnings about the data in full, and those can quote the crews' remarks, even from columns that a web page leaves out. Read the Data section before you share either.";

const NOTEBOOK = "The notebook is embedded with its comments, and with file names in place of paths.";

export function describeWholeFiles(names: readonly string[]): Disclosure {
  const files = `Embedded whole, with every row, column, sheet and document property: ${joinWords(names)}.`;
  return { lines: [NOTEBOOK, ...(names.length > 0 ? [files] : [])], rowsLeftOut: 0 };
}

export function describeCutFiles(cut: CutFiles): Disclosure {
  const { extracts, caveats, fileWarnings, excluded, hasDataWarning } = cut;
  const tables = [...extracts];
  return {
    lines: [
      NOTEBOOK,
      ...tables.map(([name, extract]) => describeExtract(name, extract)),
      ...(excluded.length > 0 ? [describeExcluded(excluded)] : []),
      ...caveats.map(
        (caveat) =>
          `In what is left out, ${caveat}. The web page says only that, and the Data section of your own report names the rows.`,
      ),
      ...fileWarnings.map((warning) => `The web page repeats this warning at its top: ${warning}`),
    ],
    rowsLeftOut: tables.reduce((sum, [, { rows }]) => sum + rows.withheld + rows.embeddedThoughLeftOut, 0),
    ...(hasDataWarning && { officeCaution: QUOTES_REMARKS }),
  };
}

function describeExcluded(excluded: CutFiles["excluded"]): string {
  const counts = joinWords(excluded.map(({ file, fish }) => `${formatCount(fish)} fish of ${file}`));
  return (
    `The choice of fish to include leaves ${counts} out of the results, but their rows are embedded, since a reader can change it. ` +
    'To withhold them, take their rows out of the file, or choose the fish with "where" under data in the notebook. For dropped files, answer any question about them under Files.'
  );
}

function describeExtract(name: string, { sheets, columns, leftOut, rows, keepsTitle }: Extract): string {
  const place = sheets.length > 0 ? `${name} (${sheets.length > 1 ? "sheets" : "sheet"} ${joinWords(sheets)})` : name;
  const held = [...(columns ?? ["every count and label"]), ...(keepsTitle ? ["the title"] : [])];
  const { embedded, withheld, embeddedThoughLeftOut } = rows;
  return [
    `Embedded from ${countOf(embedded, "row")} of ${place}: ${joinWords(held)}.`,
    leftOut.length > 0 && `Left out: ${joinWords(leftOut)}.`,
    withheld > 0 &&
      `The ${countOf(withheld, "row")} that you set aside ${withheld > 1 ? "are" : "is"} counted, and not embedded.`,
    embeddedThoughLeftOut > 0 && `That includes ${formatCount(embeddedThoughLeftOut)} that you set aside.`,
  ]
    .filter(Boolean)
    .join(" ");
}
