import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { at, columnSums, sum } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { StratifiedCounts } from "../../methods/two-events/counts.js";
import { MOST_STRATA } from "../../tally/strata.js";
import { chooseSheets } from "../choose-sheets.js";
import { ROWS_SEARCHED_FOR_HEADER } from "../grid.js";
import { findHistoryGrid } from "../history-grid.js";
import type { Reading } from "../questions.js";
import type { Sheet, TextRow } from "../sheet.js";
import type { Source } from "../source.js";
import { recordSheetUse } from "../usage.js";
import { BadValue, isUnknown, readNumber } from "../values.js";

const LAYOUT_HELP =
  "A matrix has a row for each release stratum, ending in its marks never recovered, and a last row of unmarked fish.";

const ROW_HEADING = /^(|\D*\b(strat\w*|weeks?|periods?|releases?|released|sites?|sections?|days?|dates?|rows?)\b\D*)$/i;
const ALL_FISH = /\b(totals?|sum|all|examined|catch|caught|inspected)\b/i;
const ALL_MARKS = /\b(totals?|released?|releases|marked|marks|tagged|tags)\b/i;
const NEGATED = /\b(never|not|no|un\w+|non\w*|missing)\b/i;

interface LabelledRow extends TextRow {
  readonly label: string;
}

function isNumber(cell: string | undefined): boolean {
  return /^-?\d[\d.,' ]*(e[+-]?\d+)?$/i.test(cell ?? "");
}

/** Whether a cell is a count or a mistyped one, which must be refused as a count and never pass for a label. */
function isMeantAsCount(cell: string): boolean {
  return isNumber(cell) || isUnknown(cell) || /^(?=.*\d)[\dOolI.,' ]+[^\d\s]?$/.test(cell);
}

function countsUpward(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.every((cell, position) => Number(cell) === Number(cells[0]) + position);
}

/** Separates the rows of counts from the titles, the header and the labels around them. */
export function splitMatrix(sheet: Sheet): { header: readonly string[]; body: LabelledRow[] } {
  const rows = sheet.rows.map(({ number, cells }) => ({
    number,
    cells:
      cells.length === 1 && /\d \d/.test(at(cells, 0))
        ? at(cells, 0).split(" ")
        : cells.slice(0, cells.findLastIndex(Boolean) + 1),
  }));
  const isMistyped = (cells: readonly string[]): boolean => cells.some(isNumber) && cells.every(isMeantAsCount);
  const isCounts = ({ cells }: TextRow): boolean =>
    isNumber(cells[1]) || (isNumber(cells[0]) && isNumber(cells.at(-1))) || isMistyped(cells);
  const isFirstOfCounts = (row: TextRow, index: number): boolean => {
    const { cells } = row;
    const next = rows[index + 1]?.cells ?? [];
    if (cells.length > 2 && cells[0] === "1" && countsUpward(cells)) return false;
    // A header of numbered strata has a word or nothing at one end, and is shorter than a row if it ends early.
    if (cells[0] === "")
      return isMistyped(cells) && cells.length === next.length && isNumber(next[0]) && !countsUpward(cells.slice(1));
    if (!isCounts(row) || !isMeantAsCount(cells.at(-1) ?? "")) return false;
    return isNumber(cells[0]) || cells.length >= next.length;
  };
  const start = rows.findIndex(isFirstOfCounts);
  const body = start < 0 ? [] : rows.slice(start, rows.findLastIndex(isCounts) + 1);
  const header = rows[start - 1]?.cells ?? [];
  const [firstLeadingCell = "", lastLeadingCell = ""] = [body[0]?.cells[0], body.at(-1)?.cells[0]];
  const isLabelled =
    !isMeantAsCount(lastLeadingCell) ||
    (!isNumber(lastLeadingCell) && !isMeantAsCount(firstLeadingCell)) ||
    (header.length > 2 && ROW_HEADING.test(at(header, 0)) && isNumber(firstLeadingCell) && header[0] !== header[1]);
  return {
    header,
    body: body.map(({ number, cells }) => ({
      number,
      label: isLabelled ? at(cells, 0) : "",
      cells: cells.slice(isLabelled ? 1 : 0),
    })),
  };
}

/** Whether a sheet has the shape that SPAS takes: only counts, and nothing or zero in the last corner. */
export function looksLikeMatrix(sheet: Sheet): boolean {
  if (sheet.rows.length > MOST_STRATA + ROWS_SEARCHED_FOR_HEADER) return false;
  if (findHistoryGrid(sheet.rows)) return false;
  const rows = splitMatrix(sheet).body.map(({ cells }) => cells);
  if (rows.flat().every((cell) => cell === "0" || cell === "1")) return false;
  const width = rows[0]?.length ?? 0;
  const corner = rows.at(-1)?.[width - 1] ?? "";
  const isCount = (cell: string): boolean => isNumber(cell) || isUnknown(cell);
  return rows.length > 1 && width > 1 && rows.flat().every(isCount) && (isUnknown(corner) || Number(corner) === 0);
}

/**
 * Reads a recapture matrix laid out as R's SPAS takes it. Returns undefined while the choice of sheet is in question.
 */
export function readMatrixFile(source: Source, reading: Reading): StratifiedCounts | undefined {
  const [sheet, other] = chooseSheets(source, looksLikeMatrix, reading);
  if (!sheet) return undefined;
  const { label: file, delimiter } = sheet;
  if (other) throw new InputError(`data.matrix names ${file} and ${other.label}. A matrix is one table: keep one.`);
  const { header, body } = splitMatrix(sheet);
  const width = body[0]?.cells.length ?? 0;
  if (body.length < 2 || width < 2) throw new InputError(`${file} holds no recapture matrix. ${LAYOUT_HELP}`);
  if (Math.max(body.length, width) > MOST_STRATA + 1)
    throw new InputError(`${file} has more than ${MOST_STRATA} strata. Pool some.`);
  const lastHeading = header.length >= width ? at(header, header.length - 1) : "";
  if (ALL_MARKS.test(lastHeading) && !NEGATED.test(lastHeading)) {
    throw new InputError(
      `${file}: the last column is headed "${lastHeading}", so it seems to include the recaptures. ${LAYOUT_HELP}`,
    );
  }
  const last = at(body, body.length - 1);
  if (ALL_FISH.test(last.label) && !NEGATED.test(last.label)) {
    throw new InputError(
      `${file}, row ${last.number} is labelled "${last.label}", so it seems not to be the unmarked fish alone. ${LAYOUT_HELP}`,
    );
  }
  const readRowCounts = ({ number, cells }: TextRow, widths: readonly number[]): number[] => {
    if (widths.includes(cells.length))
      return cells.map((cell, column) => readCount(cell, delimiter, `${file}, row ${number}, count ${column + 1}`));
    throw new InputError(
      `${file}, row ${number} has ${countOf(cells.length, "count")}, and the first row has ${width}. ${LAYOUT_HELP}`,
    );
  };
  const isTotal = ({ label }: LabelledRow): boolean =>
    /\b(totals?|sum)\b|^(all|marked|recaptured|recaptures)$/i.test(label);
  const releases = body
    .slice(0, -1)
    .filter((row) => !isTotal(row))
    .map((row) => readRowCounts(row, [width]));
  const wrongTotal = body
    .slice(0, -1)
    .filter(isTotal)
    .find((row) => !isEqual(readRowCounts(row, [width - 1, width]), columnSums(releases).slice(0, row.cells.length)));
  if (wrongTotal)
    throw new InputError(
      `${file}, row ${wrongTotal.number} is a total that the rows above do not add up to. Correct the counts, or delete it.`,
    );
  const unmarked = readRowCounts(
    { ...last, cells: last.cells.filter((cell, column) => column < width - 1 || !isUnknown(cell)) },
    [width - 1, width],
  );
  if (unmarked[width - 1])
    throw new InputError(
      `${file}, row ${last.number}: the last cell is ${unmarked[width - 1]}, but must be 0 or blank. ${LAYOUT_HELP}`,
    );
  recordSheetUse(reading.files, () => ({ path: sheet.path, sheet }));
  const unread = sheet.rows.length - releases.length - 1;
  reading.notes.info(
    `${file} is read as a matrix of ${releases.length} release by ${width - 1} recovery strata` +
      `${unread > 0 ? `; ${countOf(unread, "row")} of titles, labels or totals left out` : ""}. ${LAYOUT_HELP}`,
  );
  return {
    recaptures: releases.map((row) => row.slice(0, -1)),
    released: releases.map(sum),
    unmarked: unmarked.slice(0, width - 1),
  };
}

function readCount(cell: string, delimiter: string, place: string): number {
  try {
    const count = readNumber(cell, delimiter);
    if (count < 0 || count > Number.MAX_SAFE_INTEGER) throw new BadValue("is not a number of fish.");
    return count;
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new InputError(`${place}: "${cell}" ${error.message} Write 0 for no fish, and delete any labels.`);
  }
}
