import { at, columnSums, type Grid, rowSums, sum, sumOf } from "../common/lists.js";
import type { Moments } from "./estimate.js";

/**
 * Cohen's kappa for a square table of two ratings, with the large-sample variance of Fleiss, Cohen and Everitt (1969).
 * Returns null if every rating is of one class.
 */
export function kappa(table: Grid): Moments | null {
  const size = sum(table.flat());
  const shares = table.map((row) => row.map((count) => count / size));
  const [rows, columns] = [rowSums(shares), columnSums(shares)];
  const chanceAgreement = sumOf(rows, (share, k) => share * at(columns, k));
  if (!(chanceAgreement < 1 - 1e-12)) return null;
  const value = (sumOf(shares, (row, k) => at(row, k)) - chanceAgreement) / (1 - chanceAgreement);
  const squares = sumOf(shares, (row, i) =>
    sumOf(row, (share, j) => share * (Number(i === j) - (at(columns, i) + at(rows, j)) * (1 - value)) ** 2),
  );
  const numerator = Math.max(0, squares - (value - chanceAgreement * (1 - value)) ** 2);
  return { value, variance: numerator / (size * (1 - chanceAgreement) ** 2) };
}
