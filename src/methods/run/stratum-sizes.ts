import type { Grid } from "../../common/lists.js";
import { at, pick, rowSums, sum, sumOf, sumsByBin } from "../../common/lists.js";
import { tidyNumber } from "../../common/numbers.js";
import type { Moments } from "../../stats/estimate.js";
import { diagonalMatrix } from "../../stats/linear-algebra.js";

/** The estimated number of fish in each stratum. The estimates are correlated, so every sum needs the covariance. */
export interface StratumSizes {
  readonly sizes: readonly number[];
  readonly covariance: Grid;
  /** These strata give their samples the finite population correction, as one whose size was counted does. */
  readonly counted?: readonly boolean[] | undefined;
}

/** Gathers independent sizes. A size without an SE is taken as exact. */
export function independentSizes(
  parts: readonly { readonly value: number; readonly se?: number | null | undefined }[],
): StratumSizes {
  return { sizes: parts.map(({ value }) => value), covariance: diagonalMatrix(parts.map(({ se }) => (se ?? 0) ** 2)) };
}

export function hasError({ covariance }: StratumSizes): boolean {
  return covariance.some((row, stratum) => at(row, stratum) > 0);
}

export function sumSizes({ sizes, covariance }: StratumSizes): { value: number; variance: number } {
  return { value: sum(sizes), variance: sumOf(covariance, sum) };
}

/** Multiplies every size by one uncertain factor, whose error is then common to them all. */
export function scaleSizes({ sizes, covariance }: StratumSizes, { value, variance }: Moments): StratumSizes {
  return {
    sizes: sizes.map((size) => size * value),
    covariance: covariance.map((row, i) =>
      row.map((entry, k) => entry * value ** 2 + (variance ?? 0) * at(sizes, i) * at(sizes, k)),
    ),
  };
}

/** Scales the sizes so that they sum to a total that is known to be their sum, but for a factor or for rounding. */
export function scaleToTotal(strata: StratumSizes, total: number): StratumSizes {
  return scaleSizes(strata, { value: total / sum(strata.sizes), variance: 0 });
}

/** Shares among the strata, in proportion, whatever variance their total has beyond theirs. */
export function widenToTotal(strata: StratumSizes, totalVariance: number): StratumSizes {
  const { value, variance } = sumSizes(strata);
  return scaleSizes(strata, { value: 1, variance: Math.max(0, totalVariance - variance) / value ** 2 });
}

/** Gives each size as a share of their sum, with the shares' covariance by the delta method. */
export function sharesOfTotal(strata: StratumSizes): StratumSizes {
  const { value: total, variance } = sumSizes(strata);
  const shares = strata.sizes.map((size) => size / total);
  const withTotal = rowSums(strata.covariance);
  return {
    sizes: shares,
    covariance: strata.covariance.map((row, i) =>
      row.map((entry, k) => {
        const [first, second] = [at(shares, i), at(shares, k)];
        return (entry - first * at(withTotal, k) - second * at(withTotal, i) + first * second * variance) / total ** 2;
      }),
    ),
  };
}

export function selectSizes({ sizes, covariance, counted }: StratumSizes, positions: readonly number[]): StratumSizes {
  return {
    sizes: pick(sizes, positions),
    covariance: pick(covariance, positions).map((row) => pick(row, positions)),
    counted: counted && pick(counted, positions),
  };
}

/** The part of a stratum that is given its fish in proportion to a catch. */
export interface Portion {
  /** The position of the stratum that the portion comes from. */
  readonly parent: number;
  readonly share: number;
  /** The parent's catch, which is the sample behind the share. It is zero if the share has no sampling error. */
  readonly sampleSize: number;
}

/** Gives the portion's own catch, which a draw resamples. It is zero if the share has no sampling error. */
export function caughtInPortion({ share, sampleSize }: Portion): number {
  return tidyNumber(share * sampleSize);
}

/** Shares each stratum's fish among its portions. In a draw, `catchFactors` multiply the catch of each portion. */
export function sizesOfPortions(
  portions: readonly Portion[],
  sizes: readonly number[],
  catchFactors?: ArrayLike<number>,
): number[] {
  const shares = portions.map(({ share }, index) => share * (catchFactors?.[index] ?? 1));
  const parents = portions.map(({ parent }) => parent);
  const totals = sumsByBin(shares, parents, sizes.length);
  return parents.map((parent, index) => (at(sizes, parent) * at(shares, index)) / at(totals, parent));
}

/** Gives the portions' sizes, with the error of their strata and the multinomial error of the catch. */
export function divideSizes({ sizes, covariance }: StratumSizes, portions: readonly Portion[]): StratumSizes {
  const covarianceBetween = (a: Portion, b: Portion): number => {
    const fromSizes = a.share * b.share * at(at(covariance, a.parent), b.parent);
    if (a.parent !== b.parent || a.sampleSize === 0) return fromSizes;
    return fromSizes + (at(sizes, a.parent) ** 2 * a.share * (Number(a === b) - b.share)) / a.sampleSize;
  };
  return {
    sizes: sizesOfPortions(portions, sizes),
    covariance: portions.map((a) => portions.map((b) => covarianceBetween(a, b))),
  };
}
