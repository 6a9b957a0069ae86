import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { sharesOfTotal } from "../../../../src/methods/run/stratum-sizes.js";
import type { Side, StratifiedCounts } from "../../../../src/methods/two-events/counts.js";
import { SIDES } from "../../../../src/methods/two-events/counts.js";
import { sharesByOtherEvent, sharesByOwnCatch } from "../../../../src/methods/two-events/even-event.js";
import type { Test } from "../../../../src/stats/estimate.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { Strata } from "../../../../src/tally/strata.js";
import type { Consistency } from "../consistency/result.js";
import type { DarrochResult } from "../darroch/result.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { UnevenCapture } from "../pooling/uneven-capture.js";

/** How the run of an unstratified estimate lies among one event's strata. */
export interface PooledSide {
  /** The notebook's strata or, where it has none and capture was uneven, those that the recaptures can bear. */
  readonly strata: Strata;
  /** Whether the event caught every stratum alike. It is null if there was no test. */
  readonly isEven: boolean | null;
  /** The shares are null if both events were even, so that each one's own catch serves, or if they cannot be had. */
  readonly shares: StratumSizes | null;
}

interface StrataAndVerdicts {
  readonly division: BothStrata;
  readonly table: StratifiedCounts;
  readonly isEven: Readonly<Record<Side, boolean | null>>;
}

interface PooledInputs {
  readonly division: BothStrata;
  readonly matrix: RecaptureMatrix;
  readonly consistency: Consistency;
  readonly darroch: DarrochResult;
  readonly unevenCapture: () => UnevenCapture | undefined;
  readonly alpha: number;
}

/**
 * One even event is enough for an unstratified estimate, but the catch of the other then says nothing of how many fish
 * each stratum holds. Its strata are sized by the event that was even or, if neither was, by the stratified fit.
 */
export function sharePooledRun(inputs: PooledInputs): Record<Side, PooledSide> {
  const { division, table, isEven } = judgeEvents(inputs);
  const { darroch } = inputs;
  const fitted = darroch.total &&
    division === inputs.division && {
      release: darroch.byRelease?.includes(null) ? null : darroch.internal?.byRelease,
      recovery: darroch.internal?.byRecovery,
    };
  const findShares = (side: Side, other: Side): StratumSizes | null => {
    if (division[side].labels.length === 1) return null;
    if (isEven[side] !== false) return isEven[other] === false ? sharesByOwnCatch(table, side) : null;
    if (isEven[other] !== false) return sharesByOtherEvent(table, side);
    const sizes = fitted ? fitted[side] : null;
    return sizes ? sharesOfTotal(sizes) : null;
  };
  return {
    release: { strata: division.release, isEven: isEven.release, shares: findShares("release", "recovery") },
    recovery: { strata: division.recovery, isEven: isEven.recovery, shares: findShares("recovery", "release") },
  };
}

function judgeEvents({ division, matrix, consistency, unevenCapture, alpha }: PooledInputs): StrataAndVerdicts {
  const found = SIDES.every((side) => division[side].kind === "single") ? unevenCapture() : undefined;
  if (found) return { division, table: matrix, ...found };
  const stands = (test: Test | null): boolean | null => test && test.p >= alpha;
  // Uneven marking shows in the marked fractions at recovery, and uneven recovery in the marks' recovery rates.
  const isEven = { release: stands(consistency.markedFraction), recovery: stands(consistency.recoveryRate) };
  return { division, table: matrix, isEven };
}
