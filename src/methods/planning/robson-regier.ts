import { normalUpperTail } from "../../stats/distributions.js";
import { hypergeometricChances } from "../../stats/hypergeometric.js";
import { chapmanMoments } from "../two-events/chapman.js";

export interface PrecisionTarget {
  /** The greatest error allowed, as a share of the truth. */
  readonly within: number;
  readonly confidence: number;
}

/**
 * Robson and Regier's (1964) D, at which Petersen's estimate meets the precision, by the normal approximation to the
 * recaptures.
 */
export function precisionConstant({ within, confidence }: PrecisionTarget): number {
  const chanceOfMissing = (root: number): number =>
    normalUpperTail((within * root) / (1 - within)) + normalUpperTail((within * root) / (1 + within));
  let [low, high] = [0, 10 / within];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (chanceOfMissing(middle) > 1 - confidence) low = middle;
    else high = middle;
  }
  return high * high;
}

/**
 * The fish to examine, given the marks. The formula is symmetric, so it also gives the marks for a number examined.
 *
 * @example fishToExamine(10_000, 1000, { within: 0.25, confidence: 0.95 }) // 592
 */
export function fishToExamine(fish: number, marked: number, precision: PrecisionTarget): number {
  const odds = (precisionConstant(precision) * (fish - marked)) / (marked * (fish - 1));
  return Math.max(1, Math.ceil((fish * odds) / (1 + odds) - 1e-9));
}

/** The fish to mark if as many are to be examined, which handles the fewest fish in all. */
export function equalSamples(fish: number, precision: PrecisionTarget): number {
  const odds = Math.sqrt(precisionConstant(precision) / (fish - 1));
  return Math.ceil((fish * odds) / (1 + odds));
}

/** The exact chance that Chapman's estimate is within the given share of the truth. */
export function chanceWithin(fish: number, marked: number, examined: number, within: number): number {
  const isNear = (recaptured: number): boolean =>
    recaptured > 0 && Math.abs(chapmanMoments({ marked, examined, recaptured }).value - fish) <= within * fish;
  return hypergeometricChances(fish, marked, examined).reduce(
    (total, { successes, chance }) => total + (isNear(successes) ? chance : 0),
    0,
  );
}
