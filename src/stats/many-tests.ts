import { binomialUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";

/**
 * Whether independent tests reject more often, or one of them more strongly, than chance explains. The binomial test of
 * the count and the Bonferroni test of the least P each take half of alpha.
 */
export function isBeyondChance(tests: readonly Test[], alpha: number): boolean {
  const rejected = tests.filter(({ p }) => p < alpha).length;
  if (tests.length === 1) return rejected === 1;
  const isAnyExtreme = tests.some(({ p }) => p < alpha / 2 / tests.length);
  return isAnyExtreme || binomialUpperTail(rejected, tests.length, alpha) < alpha / 2;
}
