import { InputError } from "../../common/errors.js";
import { at, sum } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { StratifiedCounts } from "../../methods/counts.js";
import { MOST_STRATA } from "../../tally/strata.js";
import { chooseSheets } from "../choose-sheets.js";
import type { Reading } from "../questions.js";
import type { Sheet, TextRow } from "../sheet.js";
import type { Source } from "../source.js";
import { BadValue, isUnknown, readNumber } from "../values.js";

const LAYOUT =
  "A matrix has a row for each release stratum, ending in its marks never recovered, and a last row of unmarked fish.";

function isNumber(cell: string | undefined): boolean {
  return /^-?\d[\d.,' ]*(e[+-]?\d+)?$/i.test(cell ?? "");
}

/** The rows of counts, without the titles and labels around them. */
function countRows({ rows }: Sheet): TextRow[] {
  const spaced = rows.map(({ number, cells }) => ({
    number,
    cells:
      cells.length === 1 && /\d \d/.test(at(cells, 0))
        ? at(cells, 0).split(" ")
        : cells.slice(0, cells.findLastIndex(Boolean) + 1),
  }));
  // A header of numbered strata still has a word, or nothing, over the column of marks never recovered.
  const isCounts = ({ cells }: TextRow, index: number): boolean =>
    cells.slice(1).some(isNumber) && (index > 0 || (cells[0] !== "" && isNumber(cells.at(-1))));
  const start = spaced.findIndex(
    ({ cells }, index) => isCounts({ number: 0, cells }, 0) && (isNumber(cells[0]) || cells.length > 2 || index > 0),
  );
  const body =
    start < 0
      ? []
      : spaced.slice(start, spaced.findLastIndex((row, index) => isCounts(row, index) || isNumber(row.cells[0])) + 1);
  const isLabelled = body.some(({ cells }) => /\p{L}/u.test(cells[0] ?? "")) && !isNumber(body.at(-1)?.cells[0]);
  return body.map(({ number, cells }) => ({ number, cells: cells.slice(isLabelled ? 1 : 0) }));
}

/** Whether a sheet has the shape that SPAS takes: only counts, and nothing or zero in the last corner. */
export function looksLikeMatrix(sheet: Sheet): boolean {
  if (sheet.rows.length > MOST_STRATA + 30) return false;
  const rows = countRows(sheet).map(({ cells }) => cells);
  const width = rows[0]?.length ?? 0;
  const corner = rows.at(-1)?.[width - 1] ?? "";
  const isCount = (cell: string): boolean => isNumber(cell) || isUnknown(cell);
  return rows.length > 1 && width > 1 && rows.flat().every(isCount) && (isUnknown(corner) || Number(corner) === 0);
}

/** A recapture matrix as R's SPAS takes it. Undefined while its sheet is in question. */
export function readMatrixFile(source: Source, reading: Reading): StratifiedCounts | undefined {
  const [sheet, other] = chooseSheets(source, looksLikeMatrix, reading);
  if (!sheet) return undefined;
  const { label, delimiter } = sheet;
  if (other) throw new InputError(`data.matrix names ${label} and ${other.label}. A matrix is one table: keep one.`);
  const rows = countRows(sheet);
  const width = rows[0]?.cells.length ?? 0;
  if (rows.length < 2 || width < 2) throw new InputError(`${label} holds no recapture matrix. ${LAYOUT}`);
  if (Math.max(rows.length, width) > MOST_STRATA + 1)
    throw new InputError(`${label} has more than ${MOST_STRATA} strata. Pool some.`);
  const counts = rows.map(({ number, cells }, index) => {
    const isLast = index === rows.length - 1;
    const own = isLast && cells.length === width && isUnknown(at(cells, width - 1)) ? cells.slice(0, -1) : cells;
    if (own.length !== width && !(isLast && own.length === width - 1)) {
      throw new InputError(
        `${label}, row ${number} has ${countOf(own.length, "count")}, and the first row has ${width}. ${LAYOUT}`,
      );
    }
    return own.map((cell, column) => readCount(cell, delimiter, `${label}, row ${number}, count ${column + 1}`));
  });
  const [releases, last] = [counts.slice(0, -1), at(counts, counts.length - 1)];
  if (last[width - 1]) {
    throw new InputError(
      `${label}, row ${at(rows, rows.length - 1).number}: the last cell is ${last[width - 1]}, but must be 0 or blank. ${LAYOUT}`,
    );
  }
  const unread = sheet.rows.length - rows.length;
  reading.notes.info(
    `${label} is read as a matrix of ${releases.length} release by ${width - 1} recovery strata` +
      `${unread > 0 ? `; ${countOf(unread, "row")} of titles or labels left out` : ""}. ${LAYOUT}`,
  );
  return {
    recaptures: releases.map((row) => row.slice(0, -1)),
    released: releases.map(sum),
    unmarked: last.slice(0, width - 1),
  };
}

function readCount(cell: string, delimiter: string, place: string): number {
  try {
    const count = readNumber(cell, delimiter);
    if (count < 0 || count > Number.MAX_SAFE_INTEGER) throw new BadValue("is not a number of fish.");
    return count;
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new InputError(`${place}: "${cell}" ${error.message} Write 0 for no fish.`);
  }
}
