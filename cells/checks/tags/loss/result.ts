import type { KnownEstimate } from "../../../../src/stats/estimate.js";

export interface TagLoss {
  /** The share of the checked recaptures that had lost their tags, or null if none was checked. */
  readonly proportion: KnownEstimate | null;
  readonly lost: number;
  readonly checked: number;
}
