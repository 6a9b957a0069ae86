import type { CatchRateComparison } from "../../../../src/methods/checks/catch-rate.js";
import type { Side } from "../../../../src/tally/fish-set.js";

export interface EventCatchRate extends CatchRateComparison {
  readonly event: Side;
}

export interface CatchRate {
  readonly events: readonly EventCatchRate[];
  readonly verdict: string;
}
