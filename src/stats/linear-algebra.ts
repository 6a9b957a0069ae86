import { inverse, Matrix, SingularValueDecomposition } from "ml-matrix";
import { at, type Grid, sumOf } from "../common/lists.js";

const GREATEST_CONDITION = 1e8;

/**
 * The inverse of a square matrix, or null if its condition number is 10⁸ or more.
 * ml-matrix inverts many exactly singular matrices without complaint, so the condition is checked first.
 */
export function safeInverse(square: Matrix): Matrix | null {
  const { condition } = new SingularValueDecomposition(square, {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  });
  return condition < GREATEST_CONDITION ? inverse(square) : null;
}

/** The covariance of `transform`·x, for independent x of the given variances. */
export function propagate(transform: Matrix, variances: readonly number[]): Matrix {
  return transform.mmul(Matrix.diag([...variances])).mmul(transform.transpose());
}

/** The variance of a weighted sum. */
export function varianceOfSum(covariance: Grid, weights: readonly number[]): number {
  return sumOf(covariance, (row, i) => at(weights, i) * sumOf(row, (entry, j) => entry * at(weights, j)));
}
