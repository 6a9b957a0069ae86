import type { Grid } from "../common/lists.js";
import { at, rowSums, sum, sumOf } from "../common/lists.js";
import { dot } from "./small-systems.js";

const MOST_ROUNDS = 2000;
const TOLERANCE = 1e-12;

/**
 * Scales a table so that its columns take the given shares of it, while each row keeps its own total. This is the
 * iterative proportional fitting of Deming and Stephan (1940). It gives the factor for each cell.
 *
 * @example rake([[30, 10]], [0.5, 0.5]).factors // [[2 / 3, 2]]
 */
export function rake(table: Grid, shares: readonly number[]): { factors: Grid; isMet: boolean } {
  const rows = rowSums(table);
  const targets = shares.map((share) => share * sum(rows));
  let byColumn = shares.map(() => 1);
  let factors: Grid = [];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    factors = table.map((row, i) => {
      const scaled = dot(row, byColumn);
      return byColumn.map((factor) => (scaled > 0 ? (factor * at(rows, i)) / scaled : 1));
    });
    const columns = targets.map((_, k) => sumOf(table, (row, i) => at(row, k) * at(at(factors, i), k)));
    if (columns.every((total, k) => Math.abs(total - at(targets, k)) <= TOLERANCE * sum(rows)))
      return { factors, isMet: true };
    const next = byColumn.map((factor, k) =>
      at(columns, k) > 0 ? (factor * at(targets, k)) / at(columns, k) : factor,
    );
    // Shares that cannot be met drive some factors apart without end.
    if (next.some((factor) => factor > 1 / TOLERANCE)) break;
    byColumn = next;
  }
  return { factors, isMet: false };
}
