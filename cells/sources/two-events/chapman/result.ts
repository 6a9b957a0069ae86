import type { Estimate } from "../../../../src/stats/estimate.js";

export interface ChapmanResult {
  /** With no recaptures, the total has only a lower limit. */
  readonly total: Estimate;
}
