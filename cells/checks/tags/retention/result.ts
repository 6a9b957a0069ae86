import type { KnownEstimate } from "../../../../src/stats/estimate.js";

interface RetentionSite {
  readonly site: string;
  readonly examined: number | null;
  /** The fish that had the second mark, or null if they were not counted. */
  readonly marked: number | null;
  readonly lost: number;
  readonly proportion: KnownEstimate | null;
}

/** The totals are of the sites that bear on the estimate, and whose marked fish were counted. */
export interface TagRetention {
  readonly sites: readonly RetentionSite[];
  readonly marked: number;
  readonly lost: number;
  /** The share of the marked fish that had lost their tags. */
  readonly proportion: KnownEstimate | null;
  readonly verdict: string;
}
