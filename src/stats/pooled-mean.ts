import { sumOf } from "../common/lists.js";
import type { Moments } from "./estimate.js";

export interface SampleSummary {
  readonly n: number;
  readonly mean: number;
  /** The SE of the mean is null where it was not given. A sample of one needs none. */
  readonly se: number | null;
}

/** The mean of several samples taken together, and its variance, recovered from their summaries. */
export function pooledMean(samples: readonly SampleSummary[]): Moments {
  const size = sumOf(samples, ({ n }) => n);
  const value = sumOf(samples, ({ n, mean }) => n * mean) / size;
  if (size <= 1 || samples.some(({ n, se }) => n > 1 && se === null)) return { value, variance: null };
  const squares = sumOf(samples, ({ n, mean, se }) => (n - 1) * n * (se ?? 0) ** 2 + n * (mean - value) ** 2);
  return { value, variance: squares / (size - 1) / size };
}
