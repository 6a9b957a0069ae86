import type { Duration, TravelSummary } from "../../../../src/methods/checks/travel-speed.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";

interface StratumTravel extends TravelSummary {
  readonly name: string;
}

export interface Arrival {
  readonly name: string;
  readonly distance: number;
  readonly days: KnownEstimate;
}

export interface Travel {
  /** The summary of all strata together, or null if no recapture has both its dates. */
  readonly all: StratumTravel | null;
  readonly byStratum: readonly StratumTravel[];
  readonly histogram: readonly Duration[];
  readonly arrivals: readonly Arrival[];
  /** The share of the marks that, at these travel times, arrived after the second event had ended. */
  readonly tooLate: number | null;
  readonly verdict: string;
}
