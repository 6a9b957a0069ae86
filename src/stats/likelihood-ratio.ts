import { chiSquareUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";

/** The likelihood-ratio test of a drop in deviance. Returns null without a degree of freedom. */
export function likelihoodRatioTest(drop: number, df: number): Test | null {
  const statistic = Math.max(0, drop);
  return df > 0 ? { name: "G²", statistic, df, p: chiSquareUpperTail(statistic, df) } : null;
}
