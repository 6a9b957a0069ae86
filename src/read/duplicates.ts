import { group, rollup } from "d3";
import { sumOf } from "../common/lists.js";
import type { TextRow } from "./sheet.js";
import type { TextTable } from "./text-table.js";

/** Drops the rows that are alike in every column if the source says to, and otherwise flags them if chance cannot explain them. */
export function settleDuplicates(
  { source, ledger }: TextTable,
  rows: readonly TextRow[],
  isExempt: (row: TextRow) => boolean,
): readonly TextRow[] {
  const firsts = new Map<string, TextRow>();
  const copies = new Map<TextRow, TextRow>();
  for (const row of rows) {
    if (source.duplicates !== "drop" && isExempt(row)) continue;
    const key = row.cells.join("\n").trimEnd();
    const first = firsts.get(key);
    if (first) copies.set(row, first);
    else firsts.set(key, row);
  }
  if (source.duplicates === "drop") return ledger.keep(rows, (row) => copies.has(row) && "is a copy of an earlier row");
  if (copies.size === 0) return rows;
  // Rows that leave the same cells blank are judged together, since a fish that was not measured has little to differ in.
  const blanksOf = ({ cells }: TextRow): string =>
    cells
      .map((cell) => (cell ? "x" : " "))
      .join("")
      .trimEnd();
  const isAllCopied = new Set(copies.values()).size === firsts.size && isBeyondChance([...firsts.values()], copies);
  const distinct = group(firsts.values(), blanksOf);
  for (const [blanks, alike] of group(copies, ([copy]) => blanksOf(copy))) {
    if (!isAllCopied && !isBeyondChance(distinct.get(blanks) ?? [], new Map(alike))) continue;
    for (const [{ number }, first] of alike)
      ledger.flag("duplicateRow", number, `The same in every column as row ${first.number}.`);
  }
  return rows;
}

// Fish described only by sex and age are bound to be alike. Columns go together, so chance is given a wide berth.
const MARGIN_OVER_CHANCE = 4;
const FEWEST_FOR_A_PATTERN = 8;

function isBeyondChance(distinct: readonly TextRow[], copies: ReadonlyMap<TextRow, TextRow>): boolean {
  const width = distinct.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  let chanceOfMatch = 1;
  for (let position = 0; position < width; position++) {
    const times = rollup(
      distinct,
      ({ length }) => length,
      ({ cells }) => cells[position] ?? "",
    );
    // Of two different rows, so that a column which never repeats rules out a chance match.
    const matchingPairs = sumOf([...times.values()], (count) => count * (count - 1));
    chanceOfMatch *= (matchingPairs + 1) / (distinct.length * (distinct.length - 1) + 1);
  }
  const rows = distinct.length + copies.size;
  const extras = [
    ...rollup(
      copies.values(),
      ({ length }) => length,
      (first) => first,
    ).values(),
  ];
  const pairs = sumOf(extras, (count) => (count * (count + 1)) / 2);
  const isEveryRowRepeatedAlike =
    extras.length === distinct.length && extras.length >= FEWEST_FOR_A_PATTERN && new Set(extras).size === 1;
  const byChance = (MARGIN_OVER_CHANCE * chanceOfMatch * rows * (rows - 1)) / 2;
  return isEveryRowRepeatedAlike || (width > 2 && pairs > byChance + 2 * Math.sqrt(byChance));
}
