import Papa from "papaparse";
import { InputError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { countOf } from "../common/words.js";
import { columnName } from "../tally/role.js";

export interface TextRow {
  /** Counted from 1, as a spreadsheet would show it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface TextGrid {
  readonly header: TextRow;
  readonly rows: readonly TextRow[];
  readonly delimiter: string;
}

const DELIMITERS = [",", ";", "\t", "|"];
const ROWS_SEARCHED_FOR_HEADER = 30;

/**
 * Splits delimited text into its header and the rows below. The delimiter and the header are those that
 * give the most names of expected columns, so titles above the table do no harm.
 */
export function readGrid(text: string, file: string, isExpected: (column: string) => boolean, notes: Notes): TextGrid {
  const layouts = DELIMITERS.flatMap((delimiter) =>
    split(text, delimiter, ROWS_SEARCHED_FOR_HEADER).rows.map((header) => {
      const names = header.cells.map(columnName);
      return {
        delimiter,
        header,
        expected: new Set(names.filter(isExpected)).size,
        width: names.filter(Boolean).length,
      };
    }),
  );
  const [best] = layouts.toSorted(
    (a, b) => b.expected - a.expected || b.width - a.width || a.header.number - b.header.number,
  );
  if (!best) throw new InputError(`${file} is empty. It needs a row of column names, and the rows below it.`);

  const { rows, faultyRow } = split(text, best.delimiter);
  if (faultyRow !== undefined) {
    throw new InputError(
      `${file}, row ${faultyRow}: a quotation mark is out of place or never closed. Mend it, or save the table as CSV again.`,
    );
  }
  const above = rows.filter(({ number }) => number < best.header.number).length;
  if (above > 0)
    notes.info(
      `${file}: the column names are in row ${best.header.number}; ${countOf(above, "row")} above them, taken for a title, left out.`,
    );
  return {
    header: best.header,
    delimiter: best.delimiter,
    rows: rows.filter(({ number }) => number > best.header.number),
  };
}

function split(text: string, delimiter: string, preview = 0): { rows: TextRow[]; faultyRow: number | undefined } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
  const rows = data.map((cells, index) => ({ number: index + 1, cells: cells.map(clean) }));
  return { rows: rows.filter(({ cells }) => cells.some(Boolean)), faultyRow: errors[0] && (errors[0].row ?? 0) + 1 };
}

function clean(cell: string): string {
  return cell
    .replace(/[\u200B\uFEFF]/g, "")
    .trim()
    .replace(/^"(.*)"$/, "$1")
    .replace(/\s+/g, " ");
}
