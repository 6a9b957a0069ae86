import { studentTwoTails } from "./distributions.js";
import type { Moments, Test } from "./estimate.js";

/** Student's two-sided test that a mean of `size` observations is zero. Returns null if they do not vary. */
export function oneSampleTTest({ value, variance }: Moments, size: number): Test | null {
  return variance && variance > 1e-18 ? studentTest(value / Math.sqrt(variance), size - 1) : null;
}

/** Welch's (1947) two-sided test that two means are equal. */
export function twoSampleTTest(a: Moments, sizeOfA: number, b: Moments, sizeOfB: number): Test | null {
  if (a.variance === null || b.variance === null || a.variance + b.variance === 0) return null;
  const variance = a.variance + b.variance;
  const df = variance ** 2 / (a.variance ** 2 / (sizeOfA - 1) + b.variance ** 2 / (sizeOfB - 1));
  return studentTest((a.value - b.value) / Math.sqrt(variance), df);
}

function studentTest(statistic: number, df: number): Test {
  return { statistic, df, p: studentTwoTails(statistic, df) };
}
