import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { at, type Grid, positionsWhere, sumOf, zeros } from "../common/lists.js";
import { dot, invert } from "./small-systems.js";

const GREATEST_CONDITION = 1e8;

export function toMatrix(grid: Grid): Matrix {
  // The constructor copies the rows, though its type does not promise to leave them alone.
  return new Matrix(grid as number[][]);
}

/** The square matrix with `values` on its diagonal, such as the covariance of independent estimates. */
export function diagonalMatrix(values: readonly number[]): number[][] {
  return values.map((value, i) => zeros(values.length).fill(value, i, i + 1));
}

/** The condition number: the greatest singular value over the least. */
export function conditionNumber(grid: Grid): number {
  return new SingularValueDecomposition(toMatrix(grid), {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
    autoTranspose: true,
  }).condition;
}

/**
 * The inverse of a square matrix, or null if its condition number is 10⁸ or more.
 * Elimination inverts many exactly singular matrices without complaint, so the condition is checked.
 */
export function safeInverse(square: Grid): Grid | null {
  const inverted = invert(square);
  if (!inverted) return null;
  const squaredNorm = (grid: Grid): number => sumOf(grid, (row) => dot(row, row));
  // The product of the norms bounds the condition number, and is far quicker to find.
  return squaredNorm(square) * squaredNorm(inverted) < GREATEST_CONDITION ** 2 ||
    conditionNumber(square) < GREATEST_CONDITION
    ? inverted
    : null;
}

/** The positions of rows that are combinations of one another. There must be no more rows than columns. */
export function dependentRows(grid: Grid): number[] {
  // The Gram matrix loses half the digits, so it settles only the usual case, of rows that are far from dependent.
  if (safeInverse(grid.map((row) => grid.map((other) => dot(row, other))))) return [];
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(toMatrix(grid).transpose());
  const isNegligible = (value: number): boolean => value * GREATEST_CONDITION <= at(diagonal, 0);
  return positionsWhere(grid, (_, row) =>
    diagonal.some((value, k) => isNegligible(value) && Math.abs(rightSingularVectors.get(row, k)) > 1e-6),
  );
}

/** The covariance of `transform`·x, for independent x of the given variances. */
export function propagate(transform: Matrix, variances: readonly number[]): Matrix {
  return transform.mmul(diagonalMatrix(variances)).mmul(transform.transpose());
}

/** The variance of a weighted sum. */
export function varianceOfSum(covariance: Grid, weights: readonly number[]): number {
  return sumOf(covariance, (row, i) => at(weights, i) * sumOf(row, (entry, j) => entry * at(weights, j)));
}
