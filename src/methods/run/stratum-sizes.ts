import type { Grid } from "../../common/lists.js";
import { at, sum, sumOf } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { diagonalMatrix } from "../../stats/linear-algebra.js";

/** The estimated number of fish in each stratum. The estimates are correlated, so every sum needs the covariance. */
export interface StratumSizes {
  readonly sizes: readonly number[];
  readonly covariance: Grid;
  /** A stratum whose size was counted gives its sample the finite population correction. */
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
