import { normalUpperTail } from "./distributions.js";
import type { KnownEstimate, Test } from "./estimate.js";

/** Tests two independent estimates for a difference, two-sided. There is no test if neither has an error. */
export function differenceTest(first: KnownEstimate, second: KnownEstimate): Test | null {
  const statistic = (first.value - second.value) / Math.hypot(first.se ?? 0, second.se ?? 0);
  return Number.isFinite(statistic) ? { statistic, df: null, p: 2 * normalUpperTail(Math.abs(statistic)) } : null;
}
