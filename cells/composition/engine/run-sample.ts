import { concat, pick } from "../../../src/common/lists.js";
import type { SampleKey } from "../../../src/methods/composition/stratified-sample.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { Portion } from "../../../src/methods/run/stratum-sizes.js";
import { sizesOfPortions } from "../../../src/methods/run/stratum-sizes.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { RunSizes, SizeOrigin } from "../../common/run-sizes.js";
import { sizesAt } from "../../common/run-sizes.js";
import type { Sample, SampledFish } from "./sample.js";

/** Where the sizes to which one part of a sample is expanded come from, so that a draw can find them again. */
export interface SampleOrigin extends SizeOrigin {
  /** Parts of one name have the same strata. */
  readonly name: string;
  /** Whether the sizes are those of the predicted days, and not of the estimate. */
  readonly isPredicted?: boolean;
  /** The portions into which the sizes are cut, if they are. */
  readonly portions?: readonly Portion[];
  /** The strata that the part still holds, if some were left out. */
  readonly kept?: readonly number[];
  /** A sentence that says why the part is weighted, where the estimate is not stratified. */
  readonly reason?: string | undefined;
  /** The period of each stratum, if the sample is divided by period. */
  readonly periods?: readonly number[];
}

/** Length classes of one width. One of them begins at `start`. */
export interface KeyClasses {
  readonly width: number;
  readonly start: number;
}

/** The traits by which a sample is weighted to its first phase. */
export interface KeyTraits {
  readonly bySex: boolean;
  readonly byAge?: boolean | undefined;
  readonly lengths: KeyClasses | null;
}

/** A sample of the whole run, of one group or of one period. */
export interface ChosenSample extends Sample {
  readonly from: readonly SampleName[];
  /** There is an origin for each of the sample's parts, in order. */
  readonly origins: readonly SampleOrigin[];
  readonly key?: (SampleKey<ChosenSample> & KeyTraits) | undefined;
}

/** The numbers of fish to which samples are expanded, in a report or in a draw. */
export interface SampleSizes {
  readonly run: RunSizes;
  /** A draw multiplies the catches of the portions by these, which are listed by the origin's name. */
  readonly catchFactors: Readonly<Record<string, Float64Array>> | null;
  readonly predicted?: number | undefined;
}

export function sizesForSample({ origins }: ChosenSample, { run, catchFactors, predicted = 0 }: SampleSizes): number[] {
  return concat(
    origins.map((origin) => {
      const whole = origin.isPredicted ? [predicted] : sizesAt(run, origin);
      const sizes = origin.portions ? sizesOfPortions(origin.portions, whole, catchFactors?.[origin.name]) : whole;
      return origin.kept ? pick(sizes, origin.kept) : sizes;
    }),
  );
}

/** Gives the sample with other fish in its strata. `revise` is given each stratum's position in the whole sample. */
export function reviseStrata(
  sample: ChosenSample,
  revise: (fish: readonly SampledFish[], stratum: number) => readonly SampledFish[],
): ChosenSample {
  let stratum = 0;
  const groups = sample.groups.map((parts) =>
    parts.map((part) => ({ ...part, strata: part.strata.map((fish) => revise(fish, stratum++)) })),
  );
  return { ...sample, ...packSample(groups) };
}

/** The fish of known traits, as they were sampled or as they are weighted. */
export type TraitSamples = Readonly<
  Record<"sex" | "age" | "sexAge" | "length" | "sexLength" | "ageLength", ChosenSample | undefined>
>;
