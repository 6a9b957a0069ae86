import { sumOf } from "../../common/lists.js";
import { namesRunningTotal } from "../../read/count-names.js";
import type { TextRow } from "../../read/sheet.js";
import { isUnknown } from "../../read/values.js";
import type { SheetColumn, SheetColumns } from "./sheet-columns.js";

// Only these divide one run. A sum of species, of directions, or of marked and unmarked fish is not its count.
const PART_OF_A_RUN =
  /^(m|f|u|j|males?|females?|bucks?|does|hens?|jacks?|jills?|adults?|grilse|large|medium|small|unk|unknown|unsexed|sex|wild|natural|hatchery|left|right|north|south|east|west|[lr]b|bank|[ap]m|day|night|morning|afternoon|evening|shift|period|hour|hr|h|chute|gate|\d+|count|number|no|n|of|fish|daily|total)$/;

const ROWS_COMPARED = 1000;
const MOST_PARTS = 30;

/** Finds the count in a table that describes no fish, as the column that adds up its sexes, banks or hours. */
export function findSummedCount({ rows, filled, named }: SheetColumns): string | undefined {
  if (["count", "tag", "length", "sex", "age"].some((column) => named[column])) return undefined;
  const compared = rows.slice(0, ROWS_COMPARED);
  const sums = filled.filter((total) => {
    if (total.meaning || namesRunningTotal(total.header)) return false;
    // "Coho males" is a part of "Coho total".
    const own = total.name.split(" ");
    const isPart = ({ name }: SheetColumn): boolean =>
      name.split(" ").every((word) => PART_OF_A_RUN.test(word) || own.includes(word));
    const parts = filled.filter((part) => part !== total && !part.meaning && isPart(part)).slice(0, MOST_PARTS);
    return parts.some((_, start) => startsSum(total, parts.slice(start), compared));
  });
  const totals = sums.length > 1 ? sums.filter(({ name }) => /\b(total|all)\b/.test(name)) : sums;
  return totals.length === 1 ? totals[0]?.header : undefined;
}

/** Whether the first two or more of the columns add up to the total, in all but a few rows that may be slips. */
function startsSum(total: SheetColumn, parts: readonly SheetColumn[], rows: readonly TextRow[]): boolean {
  const numberIn = ({ cellOf }: SheetColumn, row: TextRow): number =>
    cellOf(row) === "" || isUnknown(cellOf(row)) ? 0 : Number(cellOf(row).replace(/[, ]/g, ""));
  const counted = rows.filter((row) => Number.isInteger(numberIn(total, row)) && numberIn(total, row) > 0);
  let left = counted.map((row) => ({ row, fish: numberIn(total, row) }));
  return parts.some((part, index) => {
    left = left.map(({ row, fish }) => ({ row, fish: fish - numberIn(part, row) }));
    return index > 0 && counted.length > 1 && sumOf(left, ({ fish }) => Number(fish === 0)) >= 0.9 * counted.length;
  });
}
