// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import {
  conditionNumber,
  dependentRows,
  diagonalMatrix,
  propagate,
  safeInverse,
  toMatrix,
  varianceOfSum,
} from "../../src/stats/linear-algebra.js";
import { combineRows, dot, invert } from "../../src/stats/small-systems.js";
import { near } from "../support/near.js";

const SQUARE = [
  [0, 2, 1],
  [3, 1, 4],
  [5, 9, 2],
];

test("a matrix that needs its rows exchanged has R's inverse and condition number", () => {
  const inverse = near([
    [-0.68, 0.1, 0.14],
    [0.28, -0.1, 0.06],
    [0.44, 0.2, -0.12],
  ]);
  expect(invert(SQUARE)).toEqual(inverse);
  expect(safeInverse(SQUARE)).toEqual(inverse);
  expect(conditionNumber(SQUARE)).toEqual(near(9.714482037));
});

test("the safe inverse refuses a condition number above 10⁸", () => {
  // The condition number of a diagonal matrix is its greatest entry over its least.
  expect(safeInverse(diagonalMatrix([1, 1e-7]))).toEqual(
    near([
      [1, 0],
      [0, 1e7],
    ]),
  );
  expect(safeInverse(diagonalMatrix([1, 1e-9]))).toBeNull();
  expect(invert(diagonalMatrix([1, 0]))).toBeNull();
});

test("a diagonal matrix has zeros elsewhere", () => {
  expect(diagonalMatrix([2, 3])).toEqual([
    [2, 0],
    [0, 3],
  ]);
  expect(diagonalMatrix([])).toEqual([]);
});

test("only the rows that are multiples of one another are dependent", () => {
  expect(
    dependentRows([
      [1, 2, 0, 1],
      [0, 1, 5, 2],
      [3, 6, 0, 3],
    ]),
  ).toEqual([0, 2]);
  expect(dependentRows(SQUARE)).toEqual([]);
});

test("variances are carried through sums and differences", () => {
  // With variances 4 and 9, x + y and x − y each have 13, and their covariance is 4 − 9.
  const covariance = propagate(
    toMatrix([
      [1, 1],
      [1, -1],
    ]),
    [4, 9],
  ).to2DArray();
  expect(covariance).toEqual([
    [13, -5],
    [-5, 13],
  ]);
  // Their sum is 2x.
  expect(varianceOfSum(covariance, [1, 1])).toBe(16);
});

test("vectors and rows are summed with their weights", () => {
  // 4 + 10 + 18, and twice the first row less the third.
  expect(dot([1, 2, 3], [4, 5, 6])).toBe(32);
  expect(combineRows([2, 0, -1], SQUARE)).toEqual([-5, -5, 0]);
});
