import type { KnownEstimate } from "../../../../src/stats/estimate.js";

export interface OutsideRecoveries {
  readonly sites: readonly { readonly site: string; readonly all: number; readonly recovered: number }[];
  /** All the tags that were recovered outside the river. */
  readonly all: number;
  /** The tags recovered outside the river that are among the estimate's marks. */
  readonly recovered: number;
  /** The share of the estimate's marks that were recovered outside the river. */
  readonly proportion: KnownEstimate;
  readonly verdict: string;
}
