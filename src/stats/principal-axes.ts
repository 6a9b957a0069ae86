import { EigenvalueDecomposition } from "ml-matrix";
import type { Grid } from "../common/lists.js";
import { at, sumOf } from "../common/lists.js";
import { toMatrix } from "./linear-algebra.js";

// An axis with less than this share of the greatest variance is rounding error.
const LEAST_SHARE = 1e-14;

/**
 * The independent directions in which some estimates vary, each one SD long, so that their outer products sum to the
 * covariance. A singular covariance has fewer directions than estimates.
 *
 * @example principalAxes([[4, 0], [0, 0]]) // [[2, 0]]
 */
export function principalAxes(covariance: Grid): number[][] {
  if (covariance.length === 0) return [];
  const { realEigenvalues: variances, eigenvectorMatrix } = new EigenvalueDecomposition(toMatrix(covariance), {
    assumeSymmetric: true,
  });
  const least = LEAST_SHARE * Math.max(0, ...variances);
  return variances.flatMap((variance, axis) =>
    variance > least ? [eigenvectorMatrix.getColumn(axis).map((part) => part * Math.sqrt(variance))] : [],
  );
}

/** The sample covariance of the columns of some draws. */
export function covarianceOfDraws(draws: Grid): number[][] {
  const means = at(draws, 0).map((_, i) => sumOf(draws, (draw) => at(draw, i)) / draws.length);
  return means.map((a, i) =>
    means.map((b, j) => sumOf(draws, (draw) => (at(draw, i) - a) * (at(draw, j) - b)) / (draws.length - 1)),
  );
}
