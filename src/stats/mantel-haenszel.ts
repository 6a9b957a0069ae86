import { at, sum, sumOf, totalCount, zeros } from "../common/lists.js";
import { chiSquareUpperTail } from "./distributions.js";
import type { Test } from "./estimate.js";
import type { Frequency } from "./kolmogorov-smirnov.js";

/** Two samples of one stratum, each counted in the same classes. */
export type TwoRows = readonly [readonly number[], readonly number[]];

const NEGLIGIBLE = 1e-9;

/**
 * The Cochran–Mantel–Haenszel test that two samples fall alike among some classes within every stratum, without a
 * continuity correction (Mantel and Haenszel 1959). Returns null if no stratum has both samples and two classes.
 */
export function mantelHaenszelTest(strata: readonly TwoRows[]): Test | null {
  const classes = strata[0]?.[0].length ?? 0;
  const excess = zeros(classes);
  const covariance = excess.map(() => zeros(classes));
  for (const [first, second] of strata) {
    const [m, n] = [sum(first), sum(second)];
    if (!(m > 0 && n > 0 && m + n > 1)) continue;
    const shares = first.map((count, k) => (count + at(second, k)) / (m + n));
    for (const [k, share] of shares.entries()) {
      excess[k] = at(excess, k) + at(first, k) - m * share;
      covariance[k] = at(covariance, k).map(
        (entry, l) => entry + ((m * n) / (m + n - 1)) * share * (Number(k === l) - at(shares, l)),
      );
    }
  }
  // The covariance is singular, so the classes are taken in turn, each given those before it.
  let [statistic, df] = [0, 0];
  const negligible = NEGLIGIBLE * Math.max(1, ...covariance.flat());
  for (let k = 0; k < classes; k++) {
    const row = at(covariance, k);
    if (at(row, k) < negligible) continue;
    statistic += at(excess, k) ** 2 / at(row, k);
    df++;
    for (let l = k + 1; l < classes; l++) {
      const slope = at(row, l) / at(row, k);
      excess[l] = at(excess, l) - slope * at(excess, k);
      covariance[l] = at(covariance, l).map((entry, j) => entry - slope * at(row, j));
    }
  }
  return df > 0 ? { statistic, df, p: chiSquareUpperTail(statistic, df) } : null;
}

/**
 * Mantel's (1963) test for trend: that within every stratum the second sample has the mean of the first. If `isPart`,
 * the second sample was drawn from the first. Returns null if no stratum has both samples and two values.
 */
export function mantelTrendTest(
  strata: readonly (readonly [readonly Frequency[], readonly Frequency[]])[],
  isPart: boolean,
): Test | null {
  const meanOf = (sample: readonly Frequency[]): number =>
    sumOf(sample, ({ value, count }) => value * count) / totalCount(sample);
  let [excess, variance] = [0, 0];
  for (const [first, second] of strata) {
    const all = isPart ? first : [...first, ...second];
    const [size, drawn, mean] = [totalCount(all), totalCount(second), meanOf(all)];
    if (!(drawn > 0 && size > Math.max(1, drawn))) continue;
    const spread = sumOf(all, ({ value, count }) => count * (value - mean) ** 2) / (size - 1);
    excess += drawn * (meanOf(second) - mean);
    variance += (spread * drawn * (size - drawn)) / size;
  }
  if (variance < NEGLIGIBLE) return null;
  const statistic = excess ** 2 / variance;
  return { statistic, df: 1, p: chiSquareUpperTail(statistic, 1) };
}
