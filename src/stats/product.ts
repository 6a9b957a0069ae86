import type { Moments } from "./estimate.js";

/** The product of two independent estimates, with Goodman's (1960) unbiased variance. */
export function product(x: Moments, y: Moments): Moments {
  const value = x.value * y.value;
  if (x.variance === null || y.variance === null) return { value, variance: null };
  return { value, variance: x.value ** 2 * y.variance + y.value ** 2 * x.variance - x.variance * y.variance };
}

/** A factor of 1 with no error, which leaves a product unchanged. */
export const EXACTLY_ONE = { value: 1, variance: 0 } as const;
