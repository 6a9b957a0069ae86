import { group, rollup } from "d3";
import { sumOf } from "../common/lists.js";
import type { TextRow } from "./sheet.js";
import type { TextTable } from "./text-table.js";

/**
 * Drops the rows that are alike in every column if the source says to, and otherwise flags them if chance cannot
 * explain them.
 */
export function handleDuplicates(
  { source, ledger }: TextTable,
  rows: readonly TextRow[],
  isExempt: (row: TextRow) => boolean,
): readonly TextRow[] {
  const originals = new Map<string, TextRow>();
  const copies = new Map<TextRow, TextRow>();
  for (const row of rows) {
    if (source.duplicates !== "drop" && isExempt(row)) continue;
    const key = row.cells.join("\n").trimEnd();
    const first = originals.get(key);
    if (first) copies.set(row, first);
    else originals.set(key, row);
  }
  if (source.duplicates === "drop") return ledger.keep(rows, (row) => copies.has(row) && "is a copy of an earlier row");
  if (copies.size === 0) return rows;
  // Rows that leave the same cells blank are judged together, since a fish that was not measured has little to differ
  // in.
  const blankPattern = ({ cells }: TextRow): string =>
    cells
      .map((cell) => (cell ? "x" : " "))
      .join("")
      .trimEnd();
  const isAllCopied =
    new Set(copies.values()).size === originals.size && isBeyondChance([...originals.values()], copies);
  const distinct = group(originals.values(), blankPattern);
  for (const [blanks, alike] of group(copies, ([copy]) => blankPattern(copy))) {
    if (!isAllCopied && !isBeyondChance(distinct.get(blanks) ?? [], new Map(alike))) continue;
    for (const [{ number }, first] of alike)
      ledger.flag("duplicateRow", number, `The same in every column as row ${first.number}.`);
  }
  return rows;
}

// Fish described only by sex and age are bound to be alike. Columns are correlated, so the matches expected by chance
// are multiplied by this factor.
const MARGIN_OVER_CHANCE = 4;
const FEWEST_FOR_A_PATTERN = 8;

/** Whether there are more identical rows than independent columns would give by chance. */
function isBeyondChance(distinct: readonly TextRow[], copies: ReadonlyMap<TextRow, TextRow>): boolean {
  const width = distinct.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  let chanceOfMatch = 1;
  for (let position = 0; position < width; position++) {
    const frequencies = rollup(
      distinct,
      ({ length }) => length,
      ({ cells }) => cells[position] ?? "",
    );
    // Only pairs of distinct rows are counted, so that a column which never repeats rules out a chance match.
    const matchingPairs = sumOf([...frequencies.values()], (count) => count * (count - 1));
    chanceOfMatch *= (matchingPairs + 1) / (distinct.length * (distinct.length - 1) + 1);
  }
  const rows = distinct.length + copies.size;
  const copiesPerRow = [
    ...rollup(
      copies.values(),
      ({ length }) => length,
      (first) => first,
    ).values(),
  ];
  const pairs = sumOf(copiesPerRow, (count) => (count * (count + 1)) / 2);
  const isEveryRowRepeatedAlike =
    copiesPerRow.length === distinct.length &&
    copiesPerRow.length >= FEWEST_FOR_A_PATTERN &&
    new Set(copiesPerRow).size === 1;
  const pairsByChance = (MARGIN_OVER_CHANCE * chanceOfMatch * rows * (rows - 1)) / 2;
  return isEveryRowRepeatedAlike || (width > 2 && pairs > pairsByChance + 2 * Math.sqrt(pairsByChance));
}
