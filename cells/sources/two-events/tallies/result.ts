import type { Counts } from "../../../../src/methods/two-events/counts.js";

export interface EventTotals extends Counts {
  /** The number of different fish handled in either event. */
  readonly seen: number;
}
