import type { KnownEstimate } from "../../stats/estimate.js";
import { type IntervalRule, sampleProportion } from "../../stats/intervals.js";

/**
 * The share by which a mark-recapture estimate is too high, if some of its marks could never be recaptured: they lost
 * their tags, say, or left the river. Without `marked`, `lost` is a share of the marks.
 *
 * @example biasFromLostMarks(20, 100) // 0.25
 */
export function biasFromLostMarks(lost: number, marked = 1): number {
  return lost / (marked - lost);
}

/** The share of double-marked fish that had lost their tags, or null if none was checked. */
export function estimateTagLoss(lost: number, checked: number, rule: IntervalRule): KnownEstimate | null {
  // With no loss a normal interval has no width, and would pass for certainty.
  return checked > 0 ? sampleProportion(lost, checked, { ...rule, interval: "auto" }) : null;
}
