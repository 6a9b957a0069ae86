import { deviation, max, mean, median, min, sum } from "d3";
import { parseDecimal } from "../common/numbers.js";
import type { TextRow } from "./sheet.js";

const SUMMARY_FORMULA =
  /^\+?(?:(?:ROUND|IFERROR)\()*(?:_xlfn\.)?(?:SUM|SUBTOTAL|COUNT|AVERAGE|MEDIAN|MIN|MAX|STDEV|VAR)[A-Z.]*\((?:\d+,)?\$?([A-Z]+)\$?(\d+):\$?[A-Z]+\$?(\d+)[^+]*$/i;

/**
 * Whether a row has a formula over the rows above or below it. Beside a typed number or sex, as a fish would have, that
 * must be the sum of its own column.
 */
export function isFormulaSummary({ number, cells, formulas }: TextRow): boolean {
  if (!formulas) return false;
  return formulas.some((formula = "", position) => {
    const [, column, first, last] = SUMMARY_FORMULA.exec(formula) ?? [];
    if (!(Number(first) < Number(last) && (Number(last) < number || Number(first) > number))) return false;
    const isSubtotal = /^\+?SU/i.test(formula) && column === String.fromCharCode(65 + position);
    return isSubtotal || cells.every((cell, index) => formulas[index] !== undefined || !/\d|^[fm]$/i.test(cell));
  });
}

// A spreadsheet's formula gives one of these when the cells that it reads are empty.
const NIL = /^(0([.,]0+)?|false|#[A-Z/0]+[!?]?|0?0[/-]0?1[/-]1900|0?1\/0?0\/(19)?00|1899-12-3[01]|0?0:00(:00)?)$/i;

export function isNil(cell: string): boolean {
  return cell === "" || NIL.test(cell);
}

/** Whether a row holds only formulas that were filled down past the last fish. */
export function isFilledDown({ cells, formulas }: TextRow): boolean {
  return (
    formulas !== undefined &&
    cells.every((cell, position) => cell === "" || (formulas[position] !== undefined && isNil(cell)))
  );
}

const FEWEST_SUMMARISED = 5;
const ROWS_COMPARED = 20;

/**
 * Whether a row without a label holds only statistics of the columns above it, as when a sheet's formulas are saved as
 * text. A fish can be of the mean length, so one figure is enough only if it has decimals that no fish has.
 */
export function isUnlabelledSummary({ cells }: TextRow, above: readonly TextRow[]): boolean {
  if (above.length < FEWEST_SUMMARISED || !cells.every((cell) => /^[\d.,]*$/.test(cell))) return false;
  const recent = above.slice(-ROWS_COMPARED);
  const filled = cells.flatMap((cell, position) => (cell ? [position] : []));
  const lacksAColumn = recent[0]?.cells.some(
    (_, position) => !cells[position] && recent.every((row) => row.cells[position]),
  );
  const hasNewDecimals = filled.some(
    (position) =>
      /[.,]\d*[1-9]/.test(cells[position] ?? "") && recent.every((row) => /^\d*$/.test(row.cells[position] ?? "")),
  );
  if (!hasNewDecimals && !(lacksAColumn && filled.length > 1)) return false;
  const toNumber = (cell = ""): number | undefined => parseDecimal(cell.replace(",", "."));
  const matches = filled.map((position) => {
    const column = above.map((row) => row.cells[position] ?? "").filter(Boolean);
    const [values, shown = Number.NaN] = [column.flatMap((cell) => toNumber(cell) ?? []), toNumber(cells[position])];
    const halfStep = 0.5 / 10 ** Math.min(6, /[.,](\d+)$/.exec(cells[position] ?? "")?.[1]?.length ?? 0);
    const isShown = (statistic: number | undefined): boolean => Math.abs((statistic ?? Number.NaN) - shown) <= halfStep;
    const isTelling = [column.length, sum(values), mean(values), deviation(values)].some(isShown);
    return isTelling ? "telling" : [min(values), max(values), median(values)].some(isShown) && "possible";
  });
  return matches.every(Boolean) && matches.filter((match) => match === "telling").length >= (hasNewDecimals ? 1 : 2);
}
