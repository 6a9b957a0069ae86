import { InputError } from "../common/errors.js";
import { sumOf } from "../common/lists.js";
import { normaliseName } from "../common/words.js";
import type { TextGrid } from "./grid.js";
import type { Ledger } from "./ledger.js";
import type { TextRow } from "./sheet.js";
import { isFilledDown, isFormulaSummary, isUnlabelledSummary } from "./summary-rows.js";

const TOTAL_LABEL = /^(grand |sub-? ?)?(totals?|sum)\b|\b(sub-?)?totals?:?$/i;
const LOOSE_TOTAL_LABEL = /^(all( [a-z]+s| fish)?|combined|overall|pooled|(whole |entire )?season)$/i;
const SUMMARY_LABEL =
  /^((mean|average|avg|median|min|minimum|max|maximum|sd|st\.? ?dev|count)( length| size)? ?[:=]?|n ?=.*)$/i;
// Nothing else is called by these, so they label a summary however many columns it has.
const STATISTIC_LABEL =
  /^(mean|average|avg|median|std?\.? ?(dev|err)\w*|standard (deviation|error))\.?( \p{L}+){0,2}( \(\w+\))? ?[:=]?$/iu;
// Up to three dashes say that a value is unknown.
const RULE = /^(-{4,}|[=_*`~]{3,})$/;
const REMARK = /^[*#]+ ?\p{L}|^\p{L}+: ?\S|\S+ \S*\p{L}{3}\S* \S+ \S|^\p{L}+ \p{L}+ \p{L}|^(end( of \w+)?|notes?:?)$/iu;

// A count below this often equals the sum of the others by chance.
const LEAST_SUSPECT_TOTAL = 20;

/**
 * The rows that hold data. A repeated header, a remark, a summary or a total that adds up is left out;
 * any other stray row is refused.
 */
export function selectDataRows(
  { header, rows }: TextGrid,
  file: string,
  countPosition: number | undefined,
  allowsExtraCells: boolean,
  ledger: Ledger,
): TextRow[] {
  const width = header.cells.length;
  const rowCount = ({ cells }: TextRow): number =>
    countPosition === undefined ? 1 : Number(cells[countPosition]?.replace(/[, ]/g, ""));
  const isOnlyRowWith = (label: string): boolean => rows.filter(({ cells }) => cells.includes(label)).length === 1;
  const isTotalLabel = (label: string): boolean =>
    TOTAL_LABEL.test(label) ||
    (countPosition !== undefined && LOOSE_TOTAL_LABEL.test(label) && rows.some(({ cells }) => !cells.includes(label)));
  const isLabelledSummary = (row: TextRow, label: string): boolean =>
    ((SUMMARY_LABEL.test(label) && filledCells(row) <= 3) ||
      (STATISTIC_LABEL.test(label) && row.cells.every((cell) => cell === label || !/\p{L}/u.test(cell)))) &&
    isOnlyRowWith(label);
  const kept: TextRow[] = [];
  let sinceLastTotal = 0;
  for (const [index, row] of rows.entries()) {
    const { cells, number } = row;
    const place = (): string => `${file}, row ${number}`;
    const label = cells.find(Boolean) ?? "";
    const isInWords = /\p{L}/u.test(label);
    const isNearEnd = rows.length - index <= 12;
    if (isInWords && repeatsHeader(row, header)) {
      ledger.leaveOut(number, "repeats the column names");
    } else if (index === 0 && width > 2 && isRuledLine(row)) {
      ledger.leaveOut(number, "is a line under the column names");
    } else if (!isInWords && width > 1 && RULE.test(label) && cells.every((cell) => !cell || RULE.test(cell))) {
      ledger.leaveOut(number, "is a ruled line");
    } else if (isTotalLabel(label)) {
      if (countPosition !== undefined && cells[countPosition]) {
        const sums = [kept, kept.slice(sinceLastTotal)].map((above) => sumOf(above, rowCount));
        if (!sums.includes(rowCount(row))) {
          throw new InputError(
            `${place()} is a total of ${cells[countPosition]}, but the rows above it add up to ${sums[1]}. Correct the counts, or delete the total.`,
          );
        }
      }
      ledger.leaveOut(number, "is a total");
      sinceLastTotal = kept.length;
    } else if (isFormulaSummary(row)) {
      ledger.leaveOut(number, "is a formula's summary of other rows");
      sinceLastTotal = kept.length;
    } else if (isFilledDown(row)) {
      ledger.leaveOut(number, "holds only formulas with nothing to work on");
    } else if (isNearEnd && (isLabelledSummary(row, label) || isUnlabelledSummary(row, kept))) {
      ledger.leaveOut(number, "is a summary of the rows above");
    } else if (isInWords && filledCells(header) > 1 && REMARK.test(label) && filledCells(row) === 1) {
      ledger.leaveOut(number, "is a remark");
    } else {
      // In text, a cell beyond the header is most often a value that was split at a comma.
      if (!allowsExtraCells && cells.findLastIndex(Boolean) >= width) {
        throw new InputError(
          `${place()} has more cells than the ${width} columns named. Put quotation marks around a value that holds the delimiter, or name the extra column.`,
        );
      }
      const isLast = index === rows.length - 1 && kept.length > 1 && countPosition !== undefined && width > 1;
      if (isLast && rowCount(row) === sumOf(kept, rowCount)) {
        if (cells.every((cell, position) => cell === "" || position === countPosition)) {
          if (rowCount(row) >= LEAST_SUSPECT_TOTAL && kept.length > 2) {
            ledger.leaveOut(number, "has no label, and is the total of the rows above");
            continue;
          }
          throw new InputError(
            `${place()} has no label and equals the sum of the rows above. Delete it if it is a total; if it is fish, write "unknown" in its blank cells.`,
          );
        }
        if (isInWords && rowCount(row) >= LEAST_SUSPECT_TOTAL)
          ledger.flag(
            "unlabelledTotal",
            number,
            `"${label}" has ${cells[countPosition]} fish, as the rows above have together.`,
          );
      }
      kept.push(row);
    }
  }
  return kept;
}

function filledCells({ cells }: TextRow): number {
  return cells.filter(Boolean).length;
}

function repeatsHeader({ cells }: TextRow, header: TextRow): boolean {
  return cells.every((cell, position) => normaliseName(cell) === normaliseName(header.cells[position] ?? ""));
}

function isRuledLine(row: TextRow): boolean {
  return filledCells(row) > 1 && row.cells.every((cell) => /^[-=_–]*$/.test(cell));
}
