import { range, rollup } from "d3";
import { at, sumOf } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import type { TextRow } from "../sheet.js";
import { BEYOND_CHANCE, type RowKinds } from "./multiples.js";

const SHORTEST_BLOCK = 3;
const LONGEST_WINDOW = 48;

/**
 * Finds the blocks of rows that repeat earlier ones in the same order, as a paste leaves them, where chance cannot
 * explain it. It gives the position of each copy's original.
 */
export function findPastedBlocks(rows: readonly TextRow[], { kindOf, firstOf }: RowKinds): Map<number, number> {
  const size = kindOf.length;
  // The fewer kinds of row there are, the more rows it takes to tell one place in the table from another.
  const window = Math.min(
    LONGEST_WINDOW,
    Math.max(SHORTEST_BLOCK, Math.ceil((2 * Math.log(size)) / Math.log(firstOf.length + 1))),
  );
  const seenAt = new Int32Array(2 ** Math.ceil(Math.log2(2 * size))).fill(-1);
  const originals = new Map<number, number>();
  let surprise: ReturnType<typeof createSurprise> | undefined;
  for (let position = 0, settled = 0; position + window <= size; position++) {
    let hash = 0;
    for (let step = 0; step < window; step++) hash = Math.imul(hash ^ (kindOf[position + step] ?? 0), 0x9e3779b1) + 1;
    const slot = (hash ^ (hash >>> 15)) & (seenAt.length - 1);
    const earlier = seenAt[slot] ?? -1;
    if (earlier < 0) seenAt[slot] = position;
    if (earlier < 0 || kindOf[earlier] !== kindOf[position]) continue;
    const offset = position - earlier;
    let [start, end] = [position, position];
    while (end < size && kindOf[end] === kindOf[end - offset]) end++;
    if (end - position < window) continue;
    while (start > Math.max(offset, settled) && kindOf[start - 1] === kindOf[start - 1 - offset]) start--;
    // A block could have been copied from anywhere to anywhere. One at an end, or right below its original, had fewer
    // places to turn up by chance.
    const anchors = [start === offset, end === size, end - start >= offset].filter(Boolean).length;
    const needed = BEYOND_CHANCE + Math.max(0, 2 - anchors) * Math.log(size);
    surprise ??= createSurprise(rows);
    // Each step from one kind to another counts once, so that rows in a regular cycle are no evidence.
    const steps = new Set<number>();
    let evidence = 0;
    for (let index = start; index < Math.min(end, start + offset) && evidence < needed; index++) {
      const [before, kind] = [index > start ? (kindOf[index - 1] ?? 0) : -1, kindOf[index] ?? 0];
      if (before !== kind && !steps.has(before * size + kind))
        evidence += surprise(at(rows, index), index > start ? at(rows, index - 1) : undefined);
      steps.add(before * size + kind);
    }
    if (evidence >= needed) {
      for (let index = start; index < end; index++) originals.set(index, index - offset);
      settled = end;
    }
    position = end - window;
  }
  return originals;
}

const MOST_SAMPLED = 3000;

/**
 * Returns a function that gives the surprise (minus the logarithm of the chance) at one row's following another. Only
 * the most surprising cell counts, so columns may be correlated as they please.
 */
function createSurprise(rows: readonly TextRow[]): (row: TextRow, before: TextRow | undefined) => number {
  const sample = range(0, rows.length - 1, Math.max(1, (rows.length - 1) / MOST_SAMPLED)).map(Math.floor);
  const width = sample.reduce((widest, index) => Math.max(widest, at(rows, index).cells.length), 0);
  const columns = range(width).map((column) => {
    const cellAt = (index: number): string => at(rows, index).cells[column] ?? "";
    const counts = rollup(sample, ({ length }) => length, cellAt);
    const changes = sample.filter((index) => cellAt(index) !== cellAt(index + 1));
    const rising = changes.filter((index) => compareNaturally(cellAt(index), cellAt(index + 1)) < 0).length;
    const changesByChance = sample.length - sumOf([...counts.values()], (count) => count ** 2) / sample.length;
    // In a column that is sorted, or that comes in runs as dates do, the next value is nearly known.
    const isOrderly = changes.length < 0.7 * changesByChance || Math.abs(rising / changes.length - 0.5) > 0.2;
    return (cell: string): number =>
      Math.min(isOrderly ? Math.LN2 : Infinity, Math.log(sample.length / (counts.get(cell) ?? 1)));
  });
  return ({ cells }, before) =>
    Math.max(
      0,
      ...columns.map((surpriseAt, column) =>
        (cells[column] ?? "") === (before && (before.cells[column] ?? "")) ? 0 : surpriseAt(cells[column] ?? ""),
      ),
    );
}
