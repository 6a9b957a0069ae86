import type { CaptureClass } from "../../../../src/methods/checks/handling.js";
import type { Test } from "../../../../src/stats/estimate.js";
import type { Point } from "../../../../src/stats/regression.js";

/** The last class of `byCaptures` holds the fish that were caught this often or more. */
export const MOST_CAPTURES = 4;

export interface HandlingSite {
  readonly site: string;
  readonly byCaptures: readonly CaptureClass[];
  readonly capturesTest: Test | null;
  /** The factor by which the odds of recovery change with each hour held. */
  readonly oddsPerHour: number | null;
  readonly holdingTest: Test | null;
  /** The change in the distance to final recovery with each hour held. */
  readonly distancePerHour: number | null;
  readonly distanceTest: Test | null;
}

export interface Handling {
  readonly sites: readonly HandlingSite[];
  readonly verdict: string;
  /** The points are the hours held (x) against the distance to final recovery (y), at all sites. */
  readonly internal: { readonly distances: readonly Point[] };
}
