import { at } from "../../common/lists.js";
import { OTHER_DESIGNS } from "../../read/other-designs.js";
import { findTotals, isWholeNumber } from "../../read/total-names.js";
import { isUnknown } from "../../read/values.js";
import type { ColumnGuess, SheetColumn, SheetColumns } from "./sheet-columns.js";

const MOST_ROWS = 2000;
const PASS =
  /^(pass|removal|catch|run|c|p) \d$|^(first|second|third|1 ?st|2 ?nd|3 ?rd) (pass|removal)$|^(pass|removal) \d (catch|count)$/;

const ORDINAL = /^(first|second|third|fourth)$/;

/** Recognises a table of the numbers marked, examined and recaptured, or the counts of some other design. */
export function guessTotals({ rows, filled, named }: SheetColumns): ColumnGuess | undefined {
  if (rows.length > MOST_ROWS || named.tag || named.history) return undefined;
  const numbersIn = ({ cellOf }: SheetColumn): number[] =>
    rows.map(cellOf).flatMap((cell) => (isWholeNumber(cell) ? Number.parseInt(cell.replace(/[, '’]/g, ""), 10) : []));
  const counts = filled.filter(
    (column) => numbersIn(column).length >= rows.filter((row) => !isUnknown(column.cellOf(row))).length / 2,
  );
  // With a row or two, one slip may leave a column with no number, and the reader should point to it.
  const candidates = rows.length <= 2 && counts.length > 1 ? filled : counts;
  const positions = findTotals(candidates.map(({ header }) => header));
  const [marked, examined, recaptured, unmarked] = [
    positions.marked,
    positions.examined,
    positions.recaptured,
    positions.unmarked,
  ].map((position) => candidates[position ?? -1]);
  const isTally = (column: SheetColumn | undefined): column is SheetColumn =>
    column !== undefined && numbersIn(column).some((count) => count > 1);
  const caught = examined ?? unmarked;
  if (marked && recaptured && caught && [marked, caught].some(isTally)) {
    // In the notation for many occasions, m is the recaptures and R the fish that were returned to the water.
    const isFromNone =
      rows.length > 2 && marked.cellOf(at(rows, 0)) === "0" && Number(recaptured.cellOf(at(rows, 0))) > 0;
    const isReturned = rows.length > 2 && /^ret(urned)? ?mark/.test(marked.name);
    if (isReturned || (isFromNone && marked.header === "m"))
      return { columns: {}, otherDesign: OTHER_DESIGNS.schnabel };
    const headers = examined ? [examined.header] : [caught.header, recaptured.header];
    return { columns: { marked: [marked.header], examined: headers, recaptured: [recaptured.header] } };
  }
  if (named.length ?? named.sex ?? named.age) return undefined;
  const other = (otherDesign: string): ColumnGuess => ({ columns: named, otherDesign });
  if (counts.filter((column) => PASS.test(column.name) && isTally(column)).length > 1)
    return other(OTHER_DESIGNS.removal);
  if (counts.filter((column) => ORDINAL.test(column.name) && isTally(column)).length > 2)
    return other(OTHER_DESIGNS.removal);
  if (!isTally(caught) || rows.length < 2) return undefined;
  // Without a column of marks, the fish can only have been marked as they were caught.
  if (isTally(recaptured))
    return rows.length > 2 && !Number(recaptured.cellOf(at(rows, 0))) ? other(SCHNABEL_WITHOUT_MARKS) : undefined;
  const catches = numbersIn(caught);
  const hasPasses = filled.some(({ name }) => /^(pass|removal)\b/.test(name));
  const isDepleted =
    filled.some(({ name }) => /^(effort|nets|traps)\b/.test(name)) && at(catches, 0) > at(catches, catches.length - 1);
  return !marked && (hasPasses || (isDepleted && !named.date && !named.year))
    ? other(OTHER_DESIGNS.removal)
    : undefined;
}

const SCHNABEL_WITHOUT_MARKS = `It has catches and recaptures, and no column of marks. ${OTHER_DESIGNS.schnabel}`;
