import { at, totalCount } from "../common/lists.js";
import type { Test } from "./estimate.js";

/** A value and the number of times that it was observed. */
export interface Frequency {
  readonly value: number;
  readonly count: number;
}

export interface KolmogorovSmirnov {
  readonly test: Test;
  /** The value at which the two cumulative shares are farthest apart, and those shares. */
  readonly gap: { readonly value: number; readonly shares: readonly [number, number] };
}

const GREATEST_EXACT_PRODUCT = 10_000;

/**
 * The two-sample, two-sided test that two samples come from one distribution (Conover 1980). Its P is exact, given the
 * ties, when the product of the sample sizes is below 10,000, and otherwise asymptotic. Returns null if a sample is
 * empty.
 */
export function kolmogorovSmirnov(first: readonly Frequency[], second: readonly Frequency[]): KolmogorovSmirnov | null {
  const [m, n] = [totalCount(first), totalCount(second)];
  if (!(m > 0 && n > 0)) return null;
  const pooled = [
    ...first.map(({ value, count }) => ({ value, inFirst: count, inSecond: 0 })),
    ...second.map(({ value, count }) => ({ value, inFirst: 0, inSecond: count })),
  ].sort((a, b) => a.value - b.value);
  // The distance is kept as |i·n − j·m|, a whole number, so that equal distances compare equal.
  let widest = { distance: -1, value: 0, i: 0, j: 0 };
  const runEnds: number[] = [];
  let [i, j] = [0, 0];
  for (const [index, { value, inFirst, inSecond }] of pooled.entries()) {
    i += inFirst;
    j += inSecond;
    if (pooled[index + 1]?.value === value) continue;
    runEnds.push(i + j);
    const distance = Math.abs(i * n - j * m);
    if (distance > widest.distance) widest = { distance, value, i, j };
  }
  const statistic = widest.distance / (m * n);
  const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) < 1e-6;
  const isExact = m * n < GREATEST_EXACT_PRODUCT - 1e-3 && [m, n, ...runEnds].every(isWhole);
  const p = isExact
    ? exactTail(Math.round(m), Math.round(n), new Set(runEnds.map(Math.round)), widest.distance)
    : limitingTail(statistic * Math.sqrt((m * n) / (m + n)));
  return {
    test: { statistic, df: null, p: Math.min(1, p) },
    gap: { value: widest.value, shares: [widest.i / m, widest.j / n] },
  };
}

/**
 * The test that two samples come from one distribution within every stratum. D is the widest gap between the means of
 * the strata's cumulative shares, each stratum weighted by mn/(m + n). The gap then varies no more than that of one
 * stratum with the sum of those weights, which gives the asymptotic P. Returns null if no stratum has both samples.
 */
export function stratifiedKolmogorovSmirnov(
  strata: readonly (readonly [readonly Frequency[], readonly Frequency[]])[],
): Test | null {
  const steps = new Map<number, number>();
  let weight = 0;
  for (const [first, second] of strata) {
    const [m, n] = [totalCount(first), totalCount(second)];
    if (!(m > 0 && n > 0)) continue;
    weight += (m * n) / (m + n);
    for (const { value, count } of first) steps.set(value, (steps.get(value) ?? 0) + (count * n) / (m + n));
    for (const { value, count } of second) steps.set(value, (steps.get(value) ?? 0) - (count * m) / (m + n));
  }
  if (weight === 0) return null;
  let [gap, statistic] = [0, 0];
  for (const [, step] of [...steps].sort(([a], [b]) => a - b)) {
    gap += step / weight;
    statistic = Math.max(statistic, Math.abs(gap));
  }
  return { statistic, df: null, p: Math.min(1, limitingTail(statistic * Math.sqrt(weight))) };
}

/**
 * The chance that a random division of the pooled observations gives a distance of `distance` or more. The distance can
 * be seen only at `runEnds`, the ends of the runs of tied values. The chance is summed over the paths that reach that
 * distance, and not subtracted from 1, so that a small one is not lost to rounding.
 */
function exactTail(m: number, n: number, runEnds: ReadonlySet<number>, distance: number): number {
  let tail = 0;
  let row = new Array<number>(n + 1).fill(0).with(0, 1);
  for (let i = 0; i <= m; i++) {
    const next = new Array<number>(n + 1).fill(0);
    for (let j = 0; j <= n; j++) {
      const chance = at(row, j);
      if (runEnds.has(i + j) && Math.abs(i * n - j * m) >= distance - 1e-4) tail += chance;
      else if (i + j < m + n) {
        next[j] = (chance * (m - i)) / (m + n - i - j);
        if (j < n) row[j + 1] = at(row, j + 1) + (chance * (n - j)) / (m + n - i - j);
      }
    }
    row = next;
  }
  return tail;
}

/** The upper tail of Kolmogorov's limiting distribution, by whichever of its two series converges faster. */
function limitingTail(x: number): number {
  if (x <= 0) return 1;
  let sum = 0;
  for (let k = 1; k <= 10; k++) {
    sum +=
      x < 1 ? Math.exp(-(((2 * k - 1) * Math.PI) ** 2) / (8 * x * x)) : (-1) ** (k - 1) * Math.exp(-2 * k * k * x * x);
  }
  return x < 1 ? 1 - (Math.sqrt(2 * Math.PI) / x) * sum : 2 * sum;
}
