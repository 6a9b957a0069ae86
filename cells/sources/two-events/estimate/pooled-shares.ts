import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { sharesOfTotal } from "../../../../src/methods/run/stratum-sizes.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import { sharesByOtherEvent, sharesByOwnCatch } from "../../../../src/methods/two-events/even-event.js";
import type { Test } from "../../../../src/stats/estimate.js";
import type { Consistency } from "../consistency/result.js";
import type { DarrochResult } from "../darroch/result.js";
import type { RecaptureMatrix } from "../matrix/result.js";

/** How the run of an unstratified estimate lies among one event's strata. */
export interface PooledSide {
  /** Whether the event caught every stratum alike. It is null if the strata allow no test. */
  readonly isEven: boolean | null;
  /** The shares are null if both events were even, so that each one's own catch serves, or if they cannot be had. */
  readonly shares: StratumSizes | null;
}

interface Evidence {
  readonly matrix: RecaptureMatrix;
  readonly consistency: Consistency;
  readonly darroch: DarrochResult;
  readonly alpha: number;
}

/**
 * One even event is enough for an unstratified estimate, but the catch of the other then says nothing of how many fish
 * each stratum holds. Its strata are sized by the event that was even or, if neither was, by the stratified fit.
 */
export function sharePooledRun({ matrix, consistency, darroch, alpha }: Evidence): Record<Side, PooledSide> {
  const stands = (test: Test | null): boolean | null => test && test.p >= alpha;
  // Uneven marking shows in the marked fractions at recovery, and uneven recovery in the marks' recovery rates.
  const isEven = { release: stands(consistency.markedFraction), recovery: stands(consistency.recoveryRate) };
  const fitted = darroch.total && {
    release: darroch.byRelease?.includes(null) ? null : darroch.internal?.byRelease,
    recovery: darroch.internal?.byRecovery,
  };
  const findShares = (side: Side, other: Side): StratumSizes | null => {
    if (isEven[side] !== false) return isEven[other] === false ? sharesByOwnCatch(matrix, side) : null;
    if (isEven[other] !== false) return sharesByOtherEvent(matrix, side);
    const sizes = fitted?.[side];
    return sizes ? sharesOfTotal(sizes) : null;
  };
  return {
    release: { isEven: isEven.release, shares: findShares("release", "recovery") },
    recovery: { isEven: isEven.recovery, shares: findShares("recovery", "release") },
  };
}
