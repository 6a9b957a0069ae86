import { at, columnSums, type Grid, sum, sumOf, zeros } from "../common/lists.js";
import { tidyNumber } from "../common/numbers.js";
import { fUpperTail, normalUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";

/** Ranks values from 1, and gives ties their mean rank. Values that differ only by rounding error are tied. */
function midRanks(values: readonly number[]): number[] {
  const tidy = values.map(tidyNumber);
  return tidy.map((value) => sumOf(tidy, (other) => (other < value ? 1 : other === value ? 0.5 : 0)) + 0.5);
}

const FEWEST_FOR_NORMAL = 50;

/**
 * Wilcoxon's two-sided signed-rank test that paired differences centre on zero. Differences of zero are left out. P is
 * exact, given the ties, for fewer than 50 pairs, and otherwise normal without a continuity correction.
 */
export function signedRankTest(differences: readonly number[]): Test | null {
  const nonZero = differences.filter((difference) => Math.abs(difference) > 1e-12);
  if (nonZero.length === 0) return null;
  const ranks = midRanks(nonZero.map(Math.abs));
  const statistic = sumOf(ranks, (rank, k) => (at(nonZero, k) > 0 ? rank : 0));
  const lesser = Math.min(statistic, sum(ranks) - statistic);
  const tail =
    nonZero.length < FEWEST_FOR_NORMAL
      ? exactTail(ranks, lesser)
      : normalUpperTail((sum(ranks) / 2 - lesser) / Math.sqrt(sumOf(ranks, (rank) => rank ** 2) / 4));
  return { name: "V", statistic, df: null, p: Math.min(1, 2 * tail) };
}

/** The chance that random signs give a rank sum of `atMost` or less. Ranks are doubled, so that tied ones are whole. */
function exactTail(ranks: readonly number[], atMost: number): number {
  const start = zeros(2 * atMost + 1).with(0, 1);
  return sum(
    ranks.reduce(
      (chances, rank) => chances.map((chance, total) => (chance + (chances[total - 2 * rank] ?? 0)) / 2),
      start,
    ),
  );
}

/** Quade's test that treatments (the columns) do not differ within complete blocks (Conover 1980). */
export function quadeTest(blocks: Grid): Test | null {
  const [size, treatments] = [blocks.length, blocks[0]?.length ?? 0];
  const weights = midRanks(blocks.map((row) => Math.max(...row) - Math.min(...row)));
  const scores = blocks.map((row, b) => midRanks(row).map((rank) => at(weights, b) * (rank - (treatments + 1) / 2)));
  const total = sumOf(scores.flat(), (score) => score ** 2);
  const between = sumOf(columnSums(scores), (score) => score ** 2) / size;
  if (size < 2 || !(total - between > 1e-9)) return null;
  const statistic = ((size - 1) * between) / (total - between);
  const df = treatments - 1;
  const residualDf = (size - 1) * df;
  return { name: "F", statistic, df, residualDf, p: fUpperTail(statistic, df, residualDf) };
}
