import { deviation, quantileSorted, randomGamma } from "d3";
import { criticalZ } from "./distributions.js";
import { type Estimate, type KnownEstimate, withoutError } from "./estimate.js";

/**
 * Redraws the number of observations in a class, as in Rubin's (1981) Bayesian bootstrap. The shares of a sample vary
 * as they would under sampling with replacement, but no class that was seen vanishes, so no draw is lost for want of it.
 */
export function countResampler(random: () => number): (count: number) => number {
  const gamma = randomGamma.source(random);
  const samplers = new Map<number, () => number>();
  return (count) => {
    const sampler = samplers.get(count) ?? gamma(count);
    samplers.set(count, sampler);
    return sampler();
  };
}

/** Makes so many draws, and yields its progress after each. The bootstrap and every other simulation use this loop. */
export function* collectDraws<Draw>(draws: number, draw: (index: number) => Draw): Generator<number, Draw[]> {
  const collected: Draw[] = [];
  for (let index = 0; index < draws; index++) {
    collected.push(draw(index));
    yield index / draws;
  }
  return collected;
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
