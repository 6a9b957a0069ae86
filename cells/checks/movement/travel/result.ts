import type { KnownEstimate } from "../../../../src/stats/estimate.js";

export interface Journeys {
  readonly name: string;
  readonly n: number;
  readonly days: KnownEstimate;
  /** The days within which half the fish were recovered, and nine in ten. */
  readonly median: number;
  readonly slow: number;
  /** The mean of each fish's distance a day. */
  readonly speed: KnownEstimate | null;
}

export interface Travel {
  /** Null where no recapture has both its dates. */
  readonly all: Journeys | null;
  readonly byStratum: readonly Journeys[];
  readonly histogram: readonly { readonly days: number; readonly count: number }[];
  readonly arrivals: readonly { readonly name: string; readonly distance: number; readonly days: KnownEstimate }[];
  /** The share of the marks that, at these travel times, arrived after the second event had ended. */
  readonly tooLate: number | null;
  readonly verdict: string;
}
