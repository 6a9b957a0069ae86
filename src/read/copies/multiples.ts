import { range } from "d3";
import { sumOf } from "../../common/lists.js";

/** Rows as numbers: those alike in every column share a kind, and kinds are numbered in the order first seen. */
export interface RowKinds {
  readonly kindOf: Int32Array;
  /** The position of each kind's first row. */
  readonly firstOf: readonly number[];
}

/** The evidence, as a natural logarithm, that makes a pattern too unlikely for chance: one file in 5,000. */
export const BEYOND_CHANCE = Math.log(5000);

const GREATEST_MULTIPLE = 12;

/**
 * Finds stretches in which every row stands the same number of times, or a multiple of it, as after a table is pasted
 * below itself or a database joins it to another. It gives the number of copies of each kind.
 * Only rows that `isTelling` accepts are evidence: a quota of ten fish a day also makes ten rows alike.
 */
export function countMultiples({ kindOf, firstOf }: RowKinds, isTelling: (position: number) => boolean): Int32Array {
  const sizes = new Int32Array(firstOf.length);
  for (const kind of kindOf) sizes[kind] = (sizes[kind] ?? 0) + 1;
  const fish = sizes.slice();
  const isTellingKind = (kind: number): boolean => isTelling(firstOf[kind] ?? 0);
  // Dividing as it goes, it does not take a doubled table for one four times over where its fish are alike in pairs.
  for (let multiple = 2; multiple <= GREATEST_MULTIPLE; )
    if (!divideStretches(fish, multiple, isTellingKind)) multiple++;
  return sizes.map((size, kind) => size - (fish[kind] ?? 0));
}

/** Divides the sizes in each stretch that chance cannot explain, and says whether there was one. */
function divideStretches(sizes: Int32Array, multiple: number, isTelling: (kind: number) => boolean): boolean {
  const kinds = sizes.length;
  // Whatever its mean, a Poisson count above zero is this seldom equal to the multiple, or divisible by it.
  const [ifEqual, ifDivisible] = [Math.log(0.87 * Math.sqrt(2 * Math.PI * multiple)), Math.log(multiple)];
  const evidenceOf = (kind: number): number => {
    if (!isTelling(kind)) return 0;
    return sizes[kind] === multiple ? ifEqual : Math.min(ifEqual, ifDivisible);
  };
  // A stretch could have begun anywhere, which takes more evidence than the whole table does.
  const neededInPart = BEYOND_CHANCE + Math.log(kinds);
  let isFound = false;
  for (let start = 0, end = 0; start < kinds; start = ++end) {
    while (end < kinds && (sizes[end] ?? 0) % multiple === 0) end++;
    const isWhole = end - start === kinds;
    const needed = isWhole ? BEYOND_CHANCE : neededInPart;
    if ((end - start) * ifEqual < needed || sumOf(range(start, end), evidenceOf) < needed) continue;
    let [from, to] = [start, end];
    while (!isWhole && evidenceOf(from) === 0) from++;
    while (!isWhole && evidenceOf(to - 1) === 0) to--;
    for (let kind = from; kind < to; kind++) sizes[kind] = (sizes[kind] ?? 0) / multiple;
    isFound = true;
  }
  return isFound;
}
