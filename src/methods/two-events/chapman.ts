import { criticalZ } from "../../stats/distributions.js";
import type { Estimate } from "../../stats/estimate.js";
import { type IntervalRule, normalEstimate } from "../../stats/intervals.js";
import { type Counts, checkCounts } from "./counts.js";

/** With fewer recaptures than this, Chapman's estimate is appreciably biased (Robson and Regier 1964). */
export const FEWEST_RECAPTURES = 7;

const MOST_TERMS = 2000;

/**
 * Abundance from a two-event study in which one capture probability serves for all fish (Chapman 1951).
 * With no recaptures there is no estimate, only a lower limit.
 *
 * @example chapmanEstimate({ marked: 612, examined: 389, recaptured: 78 }, rule) // 3,025 (SE 282)
 */
export function chapmanEstimate(counts: Counts, rule: IntervalRule): Estimate {
  checkCounts(counts);
  if (counts.recaptured === 0) return { value: null, se: null, ci: [lowerLimit(counts, rule.confidence), null] };
  const normal = normalEstimate(chapmanMoments(counts), rule.confidence, { floor: counts.marked });
  return rule.interval === "normal" ? normal : { ...normal, ci: transformedLogit(counts, rule.confidence) };
}

/** Chapman's (1951) estimate and its variance, without checks or an interval. */
export function chapmanMoments({ marked, examined, recaptured }: Counts): { value: number; variance: number } {
  const ratio = ((marked + 1) * (examined + 1)) / (recaptured + 1);
  return {
    value: ratio - 1,
    variance: (ratio * (marked - recaptured) * (examined - recaptured)) / ((recaptured + 1) * (recaptured + 2)),
  };
}

/** Sadinle's (2009) interval, which keeps its coverage when recaptures are few. */
function transformedLogit({ marked, examined, recaptured }: Counts, confidence: number): [number, number] {
  const both = recaptured + 0.5;
  const firstOnly = marked - recaptured + 0.5;
  const secondOnly = examined - recaptured + 0.5;
  const unseen = (firstOnly * secondOnly) / both;
  const spread = Math.exp(criticalZ(confidence) * Math.sqrt(1 / both + 1 / firstOnly + 1 / secondOnly + 1 / unseen));
  const seen = marked + examined - recaptured;
  return [Math.max(seen, seen - 0.5 + unseen / spread), Math.max(seen, seen - 0.5 + unseen * spread)];
}

/**
 * The smallest population in which the chance of no recaptures, by the hypergeometric law, is not below 1 − confidence.
 */
function lowerLimit({ marked, examined }: Counts, confidence: number): number {
  const draws = Math.ceil(Math.min(marked, examined));
  // Where the draws are many, each run of them is taken at its middle, which moves the limit by far less than a fish.
  const terms = Math.min(draws, MOST_TERMS);
  const run = draws / terms;
  const others = Math.max(marked, examined);
  const isPlausible = (population: number): boolean => {
    let logChance = 0;
    for (let term = 0; term < terms; term++)
      logChance += run * Math.log1p(-others / (population - term * run - (run - 1) / 2));
    return logChance >= Math.log(1 - confidence);
  };
  let tooFew = Math.ceil(marked + examined) - 1;
  let enough = tooFew + 1;
  while (!isPlausible(enough)) [tooFew, enough] = [enough, 2 * enough];
  while (enough - tooFew > Math.max(1, enough * 1e-15)) {
    const middle = Math.floor((tooFew + enough) / 2);
    if (isPlausible(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}
