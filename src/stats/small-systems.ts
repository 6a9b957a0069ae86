import { type Grid, zeros } from "../common/lists.js";

// A scan of many tables inverts a small matrix a million times, and ml-matrix would spend most of that on allocation.

/**
 * Inverts a matrix by Gauss–Jordan elimination with partial pivoting. Returns null at a zero pivot, but does not check
 * the condition number.
 */
export function invert(square: Grid): number[][] | null {
  const size = square.length;
  const rows = square.map((row) => row.slice());
  const swaps = zeros(size);
  for (let k = 0; k < size; k++) {
    let [best, greatest] = [k, 0];
    for (let i = k; i < size; i++) {
      const magnitude = Math.abs((rows[i] as number[])[k] as number);
      if (magnitude > greatest) {
        best = i;
        greatest = magnitude;
      }
    }
    if (greatest === 0) return null;
    const pivotRow = rows[best] as number[];
    rows[best] = rows[k] as number[];
    rows[k] = pivotRow;
    swaps[k] = best;
    const pivot = pivotRow[k] as number;
    pivotRow[k] = 1;
    for (let j = 0; j < size; j++) (pivotRow[j] as number) /= pivot;
    for (const row of rows) {
      const factor = row[k] as number;
      if (row === pivotRow || factor === 0) continue;
      row[k] = 0;
      for (let j = 0; j < size; j++) (row[j] as number) -= factor * (pivotRow[j] as number);
    }
  }
  // Rows that were exchanged in the matrix are columns exchanged in its inverse.
  for (let k = size - 1; k >= 0; k--) {
    const other = swaps[k] as number;
    for (const row of other === k ? [] : rows) [row[k], row[other]] = [row[other] as number, row[k] as number];
  }
  return rows;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += (a[k] as number) * (b[k] as number);
  return total;
}

/** The weighted sum of a grid's rows. */
export function combineRows(weights: readonly number[], grid: Grid): number[] {
  const sums = zeros(grid[0]?.length ?? 0);
  for (let i = 0; i < grid.length; i++) {
    const row = grid[i] as readonly number[];
    for (let j = 0; j < sums.length; j++) (sums[j] as number) += (weights[i] as number) * (row[j] as number);
  }
  return sums;
}
