import { max, mode } from "d3";
import Papa from "papaparse";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { countRecognised } from "./column-names.js";
import type { Decoded } from "./decode.js";
import { ROWS_SEARCHED_FOR_HEADER } from "./grid.js";
import { checkRows, MOST_ROWS } from "./limits.js";
import { type Sheet, type TextRow, tidyCell } from "./sheet.js";

const DELIMITERS = [",", ";", "\t", "|"];
const LETTERS_SAMPLED = 200_000;

export function readDelimited({ text, guessedCodePage }: Decoded, file: string): Sheet {
  checkRows(countRows(text) - ROWS_SEARCHED_FOR_HEADER, file);
  const delimiter = delimiterOf(text.slice(0, LETTERS_SAMPLED));
  const { rows, faultyRow } = split(text, delimiter);
  if (faultyRow !== undefined) {
    throw new InputError(
      `${file}, row ${faultyRow}: a quotation mark is out of place or never closed. Mend it, or save the table as CSV again.`,
    );
  }
  return { name: undefined, rows, delimiter, guessedCodePage };
}

/** The one that gives the most known column names, or failing that the most rows of one width. */
function delimiterOf(start: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = split(start, delimiter, 2 * ROWS_SEARCHED_FOR_HEADER);
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const width = mode(widths) ?? 1;
    const known = max(rows, ({ cells }) => (cells.length > 1 ? countRecognised(cells) : 0)) ?? 0;
    return { delimiter, known, alike: widths.filter((other) => other === width).length, width };
  });
  return at(
    trials.toSorted((a, b) => b.known - a.known || b.alike - a.alike || b.width - a.width),
    0,
  ).delimiter;
}

function split(text: string, delimiter: string, preview = 0): { rows: TextRow[]; faultyRow: number | undefined } {
  const rows: TextRow[] = [];
  let faultyRow: number | undefined;
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview,
    step({ data, errors }) {
      const cells = data.map(tidyCell);
      number++;
      if (errors.length > 0) faultyRow ??= number;
      if (cells.some(Boolean)) rows.push({ number, cells });
    },
  });
  return { rows, faultyRow };
}

/** The rows that are not empty, without the cost of splitting them. It stops a little past the limit. */
function countRows(text: string): number {
  if (text.length < 2 * MOST_ROWS) return 0;
  const filledRow = /[^\s,;|"][^\n]*/g;
  const outsideQuotes = text.includes('"') ? text.replace(/(?<=^|[\n,;\t|"])"[^"]*"/g, "x") : text;
  let rows = 0;
  while (rows <= MOST_ROWS + ROWS_SEARCHED_FOR_HEADER && filledRow.test(outsideQuotes)) rows++;
  return rows;
}
