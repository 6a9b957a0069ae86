import { parseIsoDay } from "../../common/days.js";
import { numberIn, type TypedRow, textIn } from "../table.js";

// A greater change than this is beyond the error of measuring a live fish: a tenth of its length, and at least 25 mm.
const GREATEST_CHANGE = { share: 0.1, mm: 25 };
const FASTEST_GROWTH_MM_A_DAY = 0.5;

/** Whether a fish's length can have changed as it did between two rows, where the usual change is `typical`. */
export function isPlausibleChange(earlier: TypedRow, later: TypedRow, typical = 0): boolean {
  const [before, after] = [numberIn(earlier, "length"), numberIn(later, "length")];
  if (before === null || after === null) return true;
  const error = Math.max(GREATEST_CHANGE.mm, GREATEST_CHANGE.share * before);
  const excess = after - before - Math.max(0, typical) - error;
  if (excess <= 0) return after - before >= Math.min(0, typical) - error;
  const dayOf = (row: TypedRow): number => parseIsoDay(textIn(row, "date")?.slice(0, 10) ?? "") ?? Number.NaN;
  return excess <= FASTEST_GROWTH_MM_A_DAY * (dayOf(later) - dayOf(earlier));
}
