import { cacheLast, cacheWeakly } from "../../../src/common/memoise.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import type { PackedSample, SampleKey, Tally } from "../../../src/methods/composition/stratified-sample.js";
import { countOwnFish, packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { FishCount, Trait, Traits } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import type { SelectivityRule } from "../../selectivity/fit/rule.js";
import type { FishWeight } from "../../selectivity/fit/weights.js";

export interface SampledFish extends FishCount, Tally {
  /** The sample that the fish is from, where a composition pools several. */
  readonly from?: SampleName;
}

/** The fish that answer one question about the run, or about a period or a harvest. */
export interface Sample extends PackedSample<SampledFish> {
  /** A sample has this only if a fitted selectivity weights it. */
  readonly reweighting?: Reweighting | undefined;
  readonly key?: SampleKey<Sample> | undefined;
}

/** Which samples a selectivity corrects, and the relative selectivities that are assumed beside it. */
export interface SelectivityCoverage {
  readonly rules: readonly SelectivityRule[];
  readonly gear: string | undefined;
  readonly corrected: readonly SampleName[];
  /** The samples that the reference gear caught. */
  readonly ofReference: readonly SampleName[];
}

/** All that it takes to weight a sample under a refitted selectivity. It is plain data, so a worker can be sent it. */
export interface Reweighting extends SelectivityCoverage {
  readonly tables: ReadonlyMap<SampleName, readonly (readonly FishCount[])[]>;
  readonly traits: readonly Trait[];
  readonly from: readonly SampleName[];
}

/** Makes a sample from the fish of each stratum, and the sizes to which they are expanded. */
export function sampleOfStrata(
  strata: readonly (readonly SampledFish[])[],
  { sizes, covariance, counted }: StratumSizes,
): Sample {
  return packSample([[{ strata, sizes, covariance, counted }]]);
}

/** Gives every stratum the finite population correction, or none. `auto` leaves it to the strata that were counted. */
export function withFinitePopulation<Sizes extends StratumSizes>(
  strata: Sizes,
  choice: CompositionSettings["finitePopulation"],
): Sizes {
  return choice === "auto" ? strata : { ...strata, counted: strata.sizes.map(() => choice === "true") };
}

/** Lists the sample, and then each earlier phase to which it is weighted. */
export function listPhases(sample: Sample): Sample[] {
  return sample.key ? [sample, ...listPhases(sample.key.firstPhase)] : [sample];
}

export function ownFish({ fish }: Sample): readonly SampledFish[] {
  return fish.some(({ isBorrowed }) => isBorrowed) ? fish.filter(({ isBorrowed }) => !isBorrowed) : fish;
}

const countOwn = cacheWeakly(countOwnFish);

export function countSampled({ fish }: Sample): number {
  return tidyNumber(countOwn(fish));
}

/** Weights each fish for selectivity, and leaves out any that has no weight. */
export function weighFish(
  fish: readonly (FishCount & Pick<Tally, "isBorrowed">)[],
  from: SampleName,
  weigh: FishWeight,
): readonly SampledFish[] {
  return weighedFish(fish, from, weigh, () => {
    const weighed: SampledFish[] = [];
    for (const tally of fish) {
      const { sex, age, length, count, isBorrowed = false } = tally;
      const weight = weigh(from, tally);
      if (weight > 0) weighed.push({ sex, age, length, count, from, isBorrowed, weight });
    }
    return weighed;
  });
}

// Several samples are of the same fish, wherever a trait is known for them all.
const weighedFish = cacheLast<readonly SampledFish[]>();

export function weighEvenly(fish: readonly FishCount[]): SampledFish[] {
  return fish.map(({ sex, age, length, count }) => ({ sex, age, length, count, weight: 1 }));
}

export const isFemale = ({ sex }: Traits): boolean => sex === "F";

/** Gives the length of a fish that must have been measured. */
export const measuredLength = ({ length }: Traits): number => length ?? Number.NaN;
