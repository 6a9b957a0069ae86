import { at, joinUntil, pick, sum, sumOf } from "../../common/lists.js";
import { chiSquareUpperTail } from "../../stats/distributions.js";

/** The shares of some ordered classes in a sample, and the size of the simple random sample that it is worth. */
export interface SampledShares {
  readonly shares: readonly number[];
  readonly size: number;
}

const LEAST_EXPECTED = 5;

/**
 * Tests by chi-square that a sample was taken evenly over the classes of a reference, such as the fish aged over the
 * lengths of those measured. A subsample varies less about its reference than a separate sample does. Neighbouring
 * classes are joined until five fish are expected in each. The result is the P-value, or 1 if there is no test.
 */
export function testEvenSampling(sample: SampledShares, reference: SampledShares, isSubsample: boolean): number {
  const variance = 1 / sample.size + (isSubsample ? -1 : 1) / reference.size;
  const expected = isSubsample
    ? reference.shares
    : reference.shares.map(
        (share, k) => (share * reference.size + at(sample.shares, k) * sample.size) / (reference.size + sample.size),
      );
  // In a subsample the fish that were passed over must be enough too.
  const fewest = Math.min(sample.size, isSubsample ? reference.size - sample.size : reference.size);
  const joined = joinUntil(expected, (positions) => fewest * sum(pick(expected, positions)) >= LEAST_EXPECTED);
  if (joined.length < 2 || !(variance > 0)) return 1;
  const statistic = sumOf(joined, (positions) => {
    const difference = sum(pick(sample.shares, positions)) - sum(pick(reference.shares, positions));
    return difference ** 2 / sum(pick(expected, positions)) / variance;
  });
  return chiSquareUpperTail(statistic, joined.length - 1);
}

/** Gives the shares of some counts, and their sum. */
export function sharesOfCounts(counts: readonly number[]): SampledShares {
  const size = sum(counts);
  return { shares: counts.map((count) => count / size), size };
}
