import type { KnownEstimate } from "../../stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../../stats/intervals.js";
import type { Counts } from "./counts.js";

/**
 * Abundance when the second event samples with replacement, as when live fish are seen and let go (Bailey 1951).
 *
 * @example baileyEstimate({ marked: 612, examined: 389, recaptured: 78 }, rule) // 3,021 (SE 302)
 */
export function baileyEstimate(counts: Counts, rule: IntervalRule): KnownEstimate {
  // An unmarked fish may have been seen twice, so only the marks are certain.
  return totalEstimate(baileyMoments(counts), rule, { seen: counts.marked, normalFloor: counts.marked });
}

export function baileyMoments({ marked, examined, recaptured }: Counts): { value: number; variance: number } {
  const value = (marked * (examined + 1)) / (recaptured + 1);
  return { value, variance: (value * marked * (examined - recaptured)) / ((recaptured + 1) * (recaptured + 2)) };
}
