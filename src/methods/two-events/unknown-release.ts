import { at, sum } from "../../common/lists.js";
import { ROUNDING } from "./counts.js";

/** In a small study, fewer fish than this often make a fifth of the recaptures by chance. */
const FEWEST_OF_CONCERN = 7;

/**
 * Shares a recapture of uncertain release among the release strata: by the known recaptures of its recovery
 * stratum or, if those strata have none, by the marks released (Underwood and others 2000, equation 5).
 *
 * @param marksInRange for each release stratum, the marks that this fish could have been among.
 * @example shareUnknownRelease([0, 100, 300], [5, 1, 3]) // [0, 0.25, 0.75]
 */
export function shareUnknownRelease(marksInRange: readonly number[], knownRecaptures: readonly number[]): number[] {
  const known = knownRecaptures.map((count, stratum) => (at(marksInRange, stratum) > 0 ? count : 0));
  const weights = sum(known) > 0 ? known : marksInRange;
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/**
 * Whether so many recaptures are shared out that uneven tag loss could matter. With two strata, one of which sheds all
 * the lost tags, sharing out a fifth of the recaptures biases Darroch's estimate by about 2% to 10%.
 */
export function areManyShared(shared: number, recaptured: number): boolean {
  return shared >= FEWEST_OF_CONCERN && shared > recaptured / 5 + ROUNDING;
}
