import { bisectRight, cumsum } from "d3";
import { at, sumOf, sumsByBin, zeros } from "../../common/lists.js";
import { chiSquareUpperTail } from "../../stats/distributions.js";

interface SampleTrials {
  readonly size: number;
  /** The fish of each class in the first sample. */
  readonly example: readonly number[];
  /** The share of the fish that are misplaced, averaged over the samples. */
  readonly misplaced: number;
  /**
   * The share of the samples that a chi-square test tells from the truth, or null if there is only one class to test.
   */
  readonly rejected: number | null;
}

/** The share of the fish that would have to change class for two compositions to agree. */
export function misplacedShare(a: readonly number[], b: readonly number[]): number {
  return sumOf(a, (share, k) => Math.abs(share - at(b, k))) / 2;
}

const LEAST_EXPECTED = 5;

/**
 * Draws samples of each size from a composition, and tests them against the truth. The sizes must rise, because each
 * sample is extended to make the next.
 */
export function trySampleSizes(
  source: readonly number[],
  truth: readonly number[],
  sizes: readonly number[],
  { repeats, alpha, random }: { repeats: number; alpha: number; random: () => number },
): SampleTrials[] {
  const cumulativeShares = cumsum(source).subarray(0, -1);
  const samples = zeros(repeats).map(() => zeros(source.length));
  return sizes.map((size, index) => {
    for (const counts of samples) {
      for (let fish = sizes[index - 1] ?? 0; fish < size; fish++) {
        const k = bisectRight(cumulativeShares, random());
        counts[k] = at(counts, k) + 1;
      }
    }
    const expected = truth.map((share) => share * size);
    const { cellOf, cells } = poolSparse(expected);
    const pooled = sumsByBin(expected, cellOf, cells);
    const isRejected = (counts: readonly number[]): boolean => {
      const statistic = sumOf(
        sumsByBin(counts, cellOf, cells),
        (count, k) => (count - at(pooled, k)) ** 2 / at(pooled, k),
      );
      return chiSquareUpperTail(statistic, cells - 1) < alpha;
    };
    return {
      size,
      example: [...at(samples, 0)],
      misplaced: sumOf(samples, (counts) => misplacedShare(counts, expected)) / size / repeats,
      rejected: cells > 1 ? samples.filter(isRejected).length / repeats : null,
    };
  });
}

/** Joins neighbouring classes until each cell expects enough fish for the test. */
function poolSparse(expected: readonly number[]): { cellOf: number[]; cells: number } {
  let [cells, expectedInCell] = [0, 0];
  const cellOf = expected.map((count) => {
    const cell = cells;
    expectedInCell += count;
    if (expectedInCell >= LEAST_EXPECTED) [cells, expectedInCell] = [cells + 1, 0];
    return cell;
  });
  const fullCells = Math.max(1, cells);
  return { cellOf: cellOf.map((cell) => Math.min(cell, fullCells - 1)), cells: fullCells };
}
