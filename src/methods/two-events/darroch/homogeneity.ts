import { at, columnSums, positionsWhere, rowSums, sum, sumOf, unique } from "../../../common/lists.js";
import { contingencyTest } from "../../../stats/contingency.js";
import { chiSquareUpperTail } from "../../../stats/distributions.js";
import type { Test } from "../../../stats/estimate.js";
import { neverRecaptured, SIDES, type StratifiedCounts } from "../counts.js";
import type { Pooling } from "../stratified-recaptures.js";

/**
 * Tests whether the strata that a pooling joins are alike. It sums Seber's (1982) tests within each pool: of the
 * recovery rates of rows, and of the marked fractions of columns.
 */
export function homogeneityTest(counts: StratifiedCounts, pooling: Pooling): Test | null {
  const tests = SIDES.flatMap((side) => {
    const pools = unique(pooling[side].filter((pool, index) => pooling[side].indexOf(pool) < index));
    if (pools.length === 0) return [];
    const margins =
      side === "release"
        ? [rowSums(counts.recaptures), neverRecaptured(counts)]
        : [columnSums(counts.recaptures), counts.unmarked];
    return pools.flatMap((pool) => {
      const members = positionsWhere(pooling[side], (target) => target === pool);
      return contingencyTest(margins.map((margin) => members.map((index) => at(margin, index))))?.test ?? [];
    });
  });
  if (tests.length === 0) return null;
  const [statistic, df] = [sum(tests.map((test) => test.statistic)), sumOf(tests, (test) => test.df ?? 0)];
  return { statistic, df, p: chiSquareUpperTail(statistic, df) };
}
