import { at, columnSums, type Grid, rowSums, sum } from "../common/lists.js";
import { chiSquareUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";

export interface ContingencyTest {
  readonly test: Test;
  /** Whether Cochran's (1954) rule is broken: an expected count is below 1, or more than a fifth are below 5. */
  readonly sparse: boolean;
}

/**
 * Pearson's chi-square test of independence, without a continuity correction.
 * Empty rows and columns carry no degrees of freedom; with none left there is no test.
 */
export function contingencyTest(table: Grid): ContingencyTest | null {
  const rows = rowSums(table);
  const columns = columnSums(table);
  const countOccupied = (totals: number[]) => totals.filter((total) => total > 0).length;
  if (countOccupied(rows) < 2 || countOccupied(columns) < 2) return null;

  const total = sum(rows);
  const cells = table
    .flatMap((row, i) => row.map((observed, j) => ({ observed, expected: (at(rows, i) * at(columns, j)) / total })))
    .filter(({ expected }) => expected > 0);
  const statistic = sum(cells.map(({ observed, expected }) => (observed - expected) ** 2 / expected));
  const df = (countOccupied(rows) - 1) * (countOccupied(columns) - 1);
  const cellsBelow = (limit: number) => cells.filter(({ expected }) => expected < limit).length;
  return {
    test: { statistic, df, p: chiSquareUpperTail(statistic, df) },
    sparse: cellsBelow(1) > 0 || cellsBelow(5) > cells.length / 5,
  };
}
