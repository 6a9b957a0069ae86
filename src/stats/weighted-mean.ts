import { sumOf, totalCount } from "../common/lists.js";
import type { Moments } from "./estimate.js";

/** A number of observations that each have the same weight. */
export interface Weighted {
  readonly count: number;
  readonly weight: number;
}

/**
 * The weighted mean, with the linearised variance of a ratio (Cochran 1977).
 * With equal weights that is s²/n, and for values of 0 and 1 it is p(1 − p)/(n − 1).
 */
export function weightedMean<T extends Weighted>(sample: readonly T[], measure: (item: T) => number): Moments {
  const size = totalCount(sample);
  const totalWeight = sumOf(sample, ({ count, weight }) => count * weight);
  const value = sumOf(sample, (item) => item.count * item.weight * measure(item)) / totalWeight;
  if (size <= 1) return { value, variance: null };
  const squares = sumOf(sample, (item) => item.count * (item.weight * (measure(item) - value)) ** 2);
  return { value, variance: ((squares / totalWeight ** 2) * size) / (size - 1) };
}

/** Kish's (1965) effective sample size. */
export function effectiveSize(sample: readonly Weighted[]): number {
  let [mass, squares] = [0, 0];
  for (const { count, weight } of sample) {
    mass += count * weight;
    squares += count * weight ** 2;
  }
  return mass ** 2 / squares;
}

/** Whether uneven weights leave a sample with less than half its size as its effective size. */
export function hasVeryUnevenWeights(size: number, effective: number): boolean {
  return effective < size / 2;
}
