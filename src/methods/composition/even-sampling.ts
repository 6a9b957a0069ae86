import { cumsum, greatest, max, range } from "d3";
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
  const variance = varianceFactor(sample, reference, isSubsample);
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

// A cut is taken for a step only if its chi-square exceeds that of every usual cut by this much.
const LEAST_GAIN = 20;

/**
 * Finds the position among ordered classes at which the share sampled changes most plainly, unless one of the usual
 * cuts would serve nearly as well.
 */
export function findStep(
  sample: SampledShares,
  reference: SampledShares,
  isSubsample: boolean,
  isUsual: (position: number) => boolean,
): number | undefined {
  const variance = varianceFactor(sample, reference, isSubsample);
  const [own, expected] = [cumsum(sample.shares), cumsum(reference.shares)];
  const cuts = range(1, own.length).map((position) => {
    const [observed = 0, below = 0] = [own[position - 1], expected[position - 1]];
    const isTestable = Math.min(below, 1 - below) * sample.size >= LEAST_EXPECTED;
    return { position, statistic: isTestable ? (observed - below) ** 2 / (below * (1 - below) * variance) : 0 };
  });
  const best = greatest(cuts, ({ statistic }) => statistic);
  const usual = max(cuts, ({ position, statistic }) => (isUsual(position) ? statistic : 0)) ?? 0;
  return best && best.statistic > usual + LEAST_GAIN ? best.position : undefined;
}

/** Gives the variance of the difference between the two samples' shares, over p(1 − p). */
function varianceFactor(sample: SampledShares, reference: SampledShares, isSubsample: boolean): number {
  return 1 / sample.size + (isSubsample ? -1 : 1) / reference.size;
}

/** Gives the shares of some counts, and their sum. */
export function sharesOfCounts(counts: readonly number[]): SampledShares {
  const size = sum(counts);
  return { shares: counts.map((count) => count / size), size };
}
