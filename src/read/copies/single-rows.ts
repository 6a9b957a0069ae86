import { pairs, rollup } from "d3";
import { sumOf } from "../../common/lists.js";
import { headerWords, recogniseColumn } from "../column-names.js";
import type { TextRow } from "../sheet.js";
import type { TextTable } from "../text-table.js";

const NUMBERING_HEADER = /\b(no|nr|num|number|id|fish|sample|specimen|vial|record|row|tag)\b|(id|no|num)$/;
const FEWEST_NUMBERED = 8;
const MOST_SAMPLED = 2000;

/**
 * Whether a column gives each fish a number of its own, through the table or afresh on each day or card. Two rows
 * alike are then one fish. The rows must be distinct.
 */
export function numbersEachFish({ headers }: TextTable, distinct: readonly TextRow[]): boolean {
  const sample = distinct.slice(0, MOST_SAMPLED);
  return headers.some((header, position) => {
    if (!NUMBERING_HEADER.test(headerWords(header)) || (recogniseColumn(header) ?? "tag") !== "tag") return false;
    if (/\b(length|count|weight|total)\b|\bof\b/.test(headerWords(header))) return false;
    const cells = sample.map(({ cells }) => cells[position] ?? "").filter((cell) => /[1-9]/.test(cell));
    if (cells.length < Math.max(FEWEST_NUMBERED, 0.95 * sample.length)) return false;
    const steps = pairs(cells, (before, after) => (after === "1" ? 0.5 : Number(after) - Number(before)));
    const share = (step: number): number => steps.filter((other) => other === step).length / steps.length;
    return new Set(cells).size === cells.length || (share(1) >= 0.6 && share(0) <= 0.01);
  });
}

/** The number of pairs of rows that chance would make alike in both of two unrelated columns. */
export function pairsByChance(rows: readonly TextRow[], cellsIn: readonly ((row: TextRow) => string)[]): number {
  const allPairs = (rows.length * (rows.length - 1)) / 2;
  return cellsIn.reduce((expected, cellIn) => {
    const counts = [...rollup(rows, ({ length }) => length, cellIn).values()];
    return (expected * sumOf(counts, (count) => (count * (count - 1)) / 2)) / allPairs;
  }, allPairs);
}
