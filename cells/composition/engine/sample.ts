import { totalCount } from "../../../src/common/lists.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import type { PackedSample } from "../../../src/methods/composition/stratified-sample.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { FishCount, Traits } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { AppliedSelectivity } from "../../selectivity/fit/adjustments.js";
import type { FishWeight } from "../../selectivity/fit/weights.js";

export interface SampledFish extends FishCount {
  readonly weight: number;
  /** The sample that the fish is from, where a composition pools several. */
  readonly from?: SampleName;
}

/** The fish that answer one question about the run, or about a period or a harvest. */
export interface Sample extends PackedSample<SampledFish> {
  /** Weights each fish under another selectivity. A sample that is not corrected has no such function. */
  readonly weightsUnder?: ((selectivity: AppliedSelectivity) => number[]) | undefined;
}

/** Makes a sample from the fish of each stratum, and the sizes to which they are expanded. */
export function sampleOfStrata(
  strata: readonly (readonly SampledFish[])[],
  { sizes, covariance, counted }: StratumSizes,
): Sample {
  return packSample([[{ strata, sizes, covariance, counted }]]);
}

export function countSampled({ fish }: Sample): number {
  return tidyNumber(totalCount(fish));
}

/** Weights each fish for selectivity, and leaves out any that has no weight. */
export function weighFish(fish: readonly FishCount[], from: SampleName, weigh: FishWeight): SampledFish[] {
  return fish
    .map((tally) => {
      const { sex, age, length, count } = tally;
      return { sex, age, length, count, from, weight: weigh(from, tally) };
    })
    .filter(({ weight }) => weight > 0);
}

export function weighEvenly(fish: readonly FishCount[]): SampledFish[] {
  return fish.map(({ sex, age, length, count }) => ({ sex, age, length, count, weight: 1 }));
}

export const isFemale = ({ sex }: Traits): boolean => sex === "F";

/** Gives the length of a fish that must have been measured. */
export const measuredLength = ({ length }: Traits): number => length ?? Number.NaN;
