import { max, mode } from "d3";
import Papa from "papaparse";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { countRecognised } from "./column-names.js";
import type { Decoded } from "./decode.js";
import { findGrid, ROWS_SEARCHED_FOR_HEADER } from "./grid.js";
import { checkRows, MOST_ROWS } from "./limits.js";
import { type Sheet, type TextRow, tidyCell } from "./sheet.js";

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_CELLS_INTERNED = 100_000;
const CHARACTERS_SAMPLED = 200_000;

export function readDelimited({ text, guessedCodePage }: Decoded, file: string): Sheet {
  const { delimiter, rows: firstRows } = detectDelimiter(text.slice(0, CHARACTERS_SAMPLED));
  if (text.length > 2 * MOST_ROWS) {
    const below = findGrid({ rows: firstRows }, () => false)?.rows.length ?? 0;
    checkRows(countRows(text) - (firstRows.length - below), file);
  }
  const { rows, faultyRow } = splitRows(text, delimiter);
  if (faultyRow !== undefined) {
    throw new InputError(
      `${file}, row ${faultyRow}: a quotation mark is out of place, never closed, or joins the rows below it into one cell. Mend it, or save the table as CSV again.`,
    );
  }
  return { name: undefined, rows, delimiter, guessedCodePage };
}

/**
 * Finds the delimiter that gives the most known column names, or else the most rows of one width, and splits the first
 * rows at it.
 */
function detectDelimiter(start: string): { delimiter: string; rows: TextRow[] } {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = splitRows(start, delimiter, 2 * ROWS_SEARCHED_FOR_HEADER);
    const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
    const width = mode(widths) ?? 1;
    const known = max(rows, ({ cells }) => (cells.length > 1 ? countRecognised(cells) : 0)) ?? 0;
    return { delimiter, rows, known, alike: widths.filter((other) => other === width).length, width };
  });
  return at(
    trials.toSorted((a, b) => b.known - a.known || b.alike - a.alike || b.width - a.width),
    0,
  );
}

function splitRows(text: string, delimiter: string, preview = 0): { rows: TextRow[]; faultyRow: number | undefined } {
  const rows: TextRow[] = [];
  let faultyRow: number | undefined;
  let number = 0;
  // Most cells repeat one above them, so one copy of each is kept.
  const seen = new Map<string, string>();
  const intern = (typed: string): string => {
    const cell = seen.get(typed) ?? tidyCell(typed);
    if (seen.size < MOST_CELLS_INTERNED) seen.set(typed, cell);
    return cell;
  };
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview,
    step({ data, errors }) {
      const cells = data.map(intern);
      number++;
      if (errors.length > 0 || data.some((cell) => swallowsRows(cell, delimiter, data.length))) faultyRow ??= number;
      if (cells.some(Boolean)) rows.push({ number, cells });
    },
  });
  return { rows, faultyRow };
}

/** Whether a cell has swallowed the rows below it, as happens when a ditto mark or an inch mark opens a quotation. */
function swallowsRows(cell: string, delimiter: string, width: number): boolean {
  if (!cell.includes("\n")) return false;
  return cell
    .split("\n")
    .slice(1)
    .some((line) => /\d/.test(line) && line.split(delimiter).length >= Math.max(3, width));
}

/** Counts the rows that are not empty, without the cost of splitting them. The count stops a little past the limit. */
function countRows(text: string): number {
  const filledRow = /[^\s,;|"][^\n]*/g;
  const outsideQuotes = text.includes('"') ? text.replace(/(?<=^|[\n,;\t|"])"[^"]*"/g, "x") : text;
  let rows = 0;
  while (rows <= MOST_ROWS + ROWS_SEARCHED_FOR_HEADER && filledRow.test(outsideQuotes)) rows++;
  return rows;
}
