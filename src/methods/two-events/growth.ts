import { totalCount } from "../../common/lists.js";
import type { Moments, Test } from "../../stats/estimate.js";
import { fitLine, type Line, type Point } from "../../stats/regression.js";
import { oneSampleTTest } from "../../stats/t-test.js";
import { weightedMean } from "../../stats/weighted-mean.js";

interface GrowthEstimate {
  /** The number of fish measured in both events. */
  readonly n: number;
  /** The mean of length at recovery less length at release. */
  readonly change: Moments;
  readonly meanAtRelease: number;
  /** Student's paired test of the change, or null if every fish changed alike. */
  readonly test: Test | null;
  /** The regression of length at release on length at recovery, or null if the fish cannot fix a line. */
  readonly line: Line | null;
}

/**
 * Estimates how recaptured fish changed in length between the events, to show whether the two events' lengths can be
 * compared. In each pair, x is the length at recovery and y the length at release.
 */
export function estimateGrowth(pairs: readonly Point[]): GrowthEstimate {
  const n = totalCount(pairs);
  const sample = pairs.map((pair) => ({ ...pair, weight: 1 }));
  const change = weightedMean(sample, ({ x, y }) => x - y);
  return {
    n,
    change,
    meanAtRelease: weightedMean(sample, ({ y }) => y).value,
    test: oneSampleTTest(change, n),
    line: fitLine(pairs),
  };
}

// A change smaller than this share of a fish's length moves too few fish across any length break to matter.
const LEAST_NOTABLE_CHANGE = 0.02;

/** Whether the change in length is both large enough to matter and more than chance. */
export function isGrowthNotable({ n, change, meanAtRelease, test }: GrowthEstimate, alpha: number): boolean {
  const isLarge = Math.abs(change.value) > LEAST_NOTABLE_CHANGE * meanAtRelease;
  // Several fish that all changed alike have no test, but their change is not chance.
  const isSignificant = test ? test.p < alpha : n > 1;
  return isLarge && isSignificant;
}

/**
 * Puts a length at recovery on the scale of the first event. The result is rounded to the millimetre, as the first
 * event's lengths were read, so that the tests of length see the same ties in both events.
 */
export function predictReleaseLength({ intercept, slope }: Line, lengthAtRecovery: number): number {
  return Math.max(1, Math.round(intercept.value + slope.value * lengthAtRecovery));
}
