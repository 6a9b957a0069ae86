import { sumOf } from "../common/lists.js";
import { normalUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";
import type { Trials } from "./logistic-trend.js";

/**
 * The Cochran–Armitage test for a linear trend in a proportion, summed over blocks as in Mantel (1963). Returns null if
 * nothing varies.
 */
export function cochranArmitage(blocks: readonly (readonly Trials[])[]): Test | null {
  const scores = blocks.map(scoreBlock);
  const variance = sumOf(scores, (block) => block.variance);
  if (!(variance > 1e-9)) return null;
  const statistic = sumOf(scores, ({ score }) => score) / Math.sqrt(variance);
  return { name: "z", statistic, df: null, p: 2 * normalUpperTail(Math.abs(statistic)) };
}

function scoreBlock(rows: readonly Trials[]): { score: number; variance: number } {
  const [size, successes] = [sumOf(rows, (row) => row.size), sumOf(rows, (row) => row.successes)];
  if (size <= 1) return { score: 0, variance: 0 };
  const centre = sumOf(rows, (row) => row.size * row.x) / size;
  const squares = sumOf(rows, (row) => row.size * (row.x - centre) ** 2);
  return {
    score: sumOf(rows, (row) => row.successes * (row.x - centre)),
    variance: (squares * successes * (size - successes)) / (size * (size - 1)),
  };
}
