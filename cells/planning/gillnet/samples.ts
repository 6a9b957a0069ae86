import { at, unique } from "../../../src/common/lists.js";
import { trySampleSizes } from "../../../src/methods/planning/gillnet-samples.js";
import type { ClassShares } from "../../../src/methods/planning/net-mix.js";
import { seededRandom } from "../../../src/stats/random.js";
import type { GillnetSettings } from "./assumption.js";
import type { SimulatedSamples } from "./result.js";

/**
 * Simulates samples of each size from the nets' catch and evenly from the run. Every series starts from the same seed.
 */
export function simulateSamples(
  caught: ClassShares,
  truth: ClassShares,
  { samples, repeats }: GillnetSettings,
  { alpha, seed }: { alpha: number; seed: number },
): SimulatedSamples[] {
  const sizes = unique(samples).sort((a, b) => a - b);
  const sampleFrom = (source: ClassShares) => {
    const sampleBy = (trait: keyof ClassShares) =>
      trySampleSizes(source[trait], truth[trait], sizes, { repeats, alpha, random: seededRandom(seed) });
    const byAge = sampleBy("age");
    return sampleBy("length").map(({ example, rejected, misplaced }, index) => ({
      example,
      error: { misplaced: { length: misplaced, age: at(byAge, index).misplaced }, rejected },
    }));
  };
  const [netted, even] = [sampleFrom(caught), sampleFrom(truth)];
  return sizes.map((size, index) => ({
    size,
    example: at(netted, index).example,
    nets: at(netted, index).error,
    random: at(even, index).error,
  }));
}
