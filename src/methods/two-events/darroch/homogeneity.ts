import { at, columnSums, positionsWhere, rowSums, sum, sumOf, unique } from "../../../common/lists.js";
import { contingencyTest } from "../../../stats/contingency.js";
import { chiSquareUpperTail } from "../../../stats/distributions.js";
import type { Test } from "../../../stats/estimate.js";
import { neverRecaptured, SIDES, type StratifiedCounts } from "../counts.js";
import type { Pooling } from "../listing.js";

/** The sum of Seber's tests within each pooled stratum: of the recovery rates of rows, and the marked fractions of columns. */
export function homogeneityOf(counts: StratifiedCounts, pooling: Pooling): Test | null {
  const tests = SIDES.flatMap((side) => {
    const pools = unique(pooling[side].filter((own, index) => pooling[side].indexOf(own) < index));
    if (pools.length === 0) return [];
    const margins =
      side === "release"
        ? [rowSums(counts.recaptures), neverRecaptured(counts)]
        : [columnSums(counts.recaptures), counts.unmarked];
    return pools.flatMap((pool) => {
      const members = positionsWhere(pooling[side], (own) => own === pool);
      return contingencyTest(margins.map((margin) => members.map((index) => at(margin, index))))?.test ?? [];
    });
  });
  if (tests.length === 0) return null;
  const [statistic, df] = [sum(tests.map((test) => test.statistic)), sumOf(tests, (test) => test.df ?? 0)];
  return { statistic, df, p: chiSquareUpperTail(statistic, df) };
}
