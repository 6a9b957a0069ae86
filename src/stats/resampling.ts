import { deviation, mean, quantileSorted, randomGamma } from "d3";
import { memoise } from "../common/memoise.js";
import { criticalZ } from "./distributions.js";
import { type Estimate, type KnownEstimate, withoutError } from "./estimate.js";

/**
 * Redraws the number of observations in a class, as in Rubin's (1981) Bayesian bootstrap. The shares of a sample vary
 * as they would under sampling with replacement, but no class that was seen vanishes, so no draw is lost for want of it.
 */
export function countResampler(random: () => number): (count: number) => number {
  const samplerFor = gammaSamplers(random);
  return (count) => samplerFor(count)();
}

/** Gives the gamma sampler for each count. All of them draw from the one stream. */
function gammaSamplers(random: () => number): (count: number) => () => number {
  const gamma = randomGamma.source(random);
  return memoise((count: number) => gamma(count));
}

/** Redraws each count as `countResampler` does, and gives it as a multiple of itself. 0 and infinity give 1. */
export function countFactorSampler(counts: readonly number[], random: () => number): () => Float64Array {
  const samplerFor = gammaSamplers(random);
  const samplers = counts.map((count) => (count > 0 && count < Infinity ? samplerFor(count) : null));
  return () => {
    const factors = new Float64Array(counts.length);
    for (let index = 0; index < factors.length; index++) {
      const draw = samplers[index];
      factors[index] = draw ? draw() / (counts[index] as number) : 1;
    }
    return factors;
  };
}

/** Makes the given number of draws, and yields its progress after each. */
export function* collectDraws<Draw>(draws: number, draw: (index: number) => Draw): Generator<number, Draw[]> {
  const collected: Draw[] = [];
  for (let index = 0; index < draws; index++) {
    collected.push(draw(index));
    yield index / draws;
  }
  return collected;
}

/** An estimate's draws in brief. All but `failed` are null where the study itself gives no estimate. */
export interface Resampled extends Estimate {
  readonly mean: number | null;
  readonly bias: number | null;
  /** The number of draws that gave no estimate, and are left out. */
  readonly failed: number;
}

/** Summarises the draws of a value. A draw that gave no estimate is NaN, and is counted and left out. */
export function summariseDraws(value: number | null, draws: readonly number[], confidence: number): Resampled {
  const kept = draws.filter(Number.isFinite);
  const failed = draws.length - kept.length;
  const centre = mean(kept);
  if (value === null || centre === undefined)
    return { value, mean: null, se: null, bias: null, ci: [null, null], failed };
  return { ...percentileEstimate(value, kept, confidence), mean: centre, bias: centre - value, failed };
}

/** A value with the spread and the percentile interval of its resampled draws. */
export function percentileEstimate(value: number, draws: readonly number[], confidence: number): KnownEstimate {
  if (draws.length < 2) return withoutError(value);
  const sorted = [...Float64Array.from(draws).sort()];
  const limit = (share: number): number | null => quantileSorted(sorted, share) ?? null;
  return { value, se: deviation(sorted) ?? null, ci: [limit((1 - confidence) / 2), limit((1 + confidence) / 2)] };
}

/** Whether the spread of some draws is far more than their percentile interval would have it, were they normal. */
export function hasHeavyTail({ se, ci: [low, high] }: Estimate, confidence: number): boolean {
  return se !== null && low !== null && high !== null && se > (1.25 * (high - low)) / (2 * criticalZ(confidence));
}
