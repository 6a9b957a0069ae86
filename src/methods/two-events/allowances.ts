import type { Moments } from "../../stats/estimate.js";
import { EXACTLY_ONE, product } from "../../stats/product.js";

/**
 * The share of the marks that stayed recoverable, from independent shares that were lost. Each estimator is
 * proportional to it.
 */
export function recoverableShare(losses: readonly { readonly value: number; readonly se: number }[]): Moments {
  return losses.reduce(
    (kept: Moments, { value, se }) => product(kept, { value: 1 - value, variance: se * se }),
    EXACTLY_ONE,
  );
}
