import { at } from "../../../src/common/lists.js";
import type { ChosenSample, TraitSamples } from "../engine/run-sample.js";
import { reviseStrata } from "../engine/run-sample.js";
import type { SampledFish } from "../engine/sample.js";
import type { KeyChoice } from "./choose-keys.js";

/** Merges the fish that differ only in length, in the samples of sex and of age. Nothing may yet need those lengths. */
export function withoutIdleLengths(samples: TraitSamples, { byLength }: KeyChoice): TraitSamples {
  if (byLength.sex || byLength.age) return samples;
  const merge = (sample: ChosenSample | undefined): ChosenSample | undefined =>
    // A fitted selectivity weights a fish again by its length, and a fish's sex is imputed from its length.
    !sample || sample.reweighting || sample.fish.some(({ sex }) => sex === null)
      ? sample
      : reviseStrata(sample, mergeNeighbours);
  return { ...samples, sex: merge(samples.sex), age: merge(samples.age), sexAge: merge(samples.sexAge) };
}

function mergeNeighbours(fish: readonly SampledFish[]): SampledFish[] {
  const merged: SampledFish[] = [];
  for (let start = 0, end = 0; start < fish.length; start = end) {
    const first = at(fish, start);
    let count = 0;
    for (let tally = fish[end]; tally && isAlike(tally, first); tally = fish[++end]) count += tally.count;
    merged.push({ ...first, length: null, count });
  }
  return merged;
}

function isAlike(a: SampledFish, b: SampledFish): boolean {
  return (
    a.sex === b.sex &&
    a.age === b.age &&
    Object.is(a.weight, b.weight) &&
    a.from === b.from &&
    a.isBorrowed === b.isBorrowed
  );
}
