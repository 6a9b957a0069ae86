import { at, concat, totalCount, unique } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import type { StratifiedSample } from "../../../src/methods/composition/stratified-sample.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { FishByStratum } from "../../../src/tally/fish-by-stratum.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { Division, RunPart } from "../../common/run-estimate.js";
import type { RunSizes, SizeOrigin } from "../../common/run-sizes.js";
import { sizesAt } from "../../common/run-sizes.js";
import type { Sample, SampledFish } from "../engine/sample.js";
import { weighFish } from "../engine/sample.js";
import type { SamplePart, Sampling } from "./parts.js";
import { chooseParts, countRecapturesOnce } from "./parts.js";

/** A sample of the whole run, or of one group. */
export interface ChosenSample extends Sample {
  readonly from: readonly SampleName[];
  /** For each of the sample's parts in order, where its sizes stand in the run's estimate. */
  readonly origins: readonly SizeOrigin[];
}

/** The origin of every sample of the whole run, whose fish are therefore redrawn together. */
export const RUN_FISH = "run";

/** Joins the groups' samples. If some group has none, the fish are sampled together, with a warning. */
export function chooseRunSample(
  traits: readonly Trait[],
  sampling: Sampling,
  byGroup: readonly (ChosenSample | undefined)[],
): ChosenSample | undefined {
  const isGrouped = byGroup.length > 0;
  const joined = isGrouped && byGroup.every((sample) => sample !== undefined) ? joinSamples(byGroup) : undefined;
  const sample = joined ?? chooseSample(traits, sampling);
  if (sample && isGrouped && !joined) {
    sampling.notes.warn(
      `The composition by ${joinWords(traits)} is not weighted by group, because some group has no such fish of its own. It may lean toward the groups that were caught most.`,
    );
  }
  return sample && { ...sample, ...sampling.weights.reweighable(sample, traits, sample.from) };
}

function joinSamples(samples: readonly ChosenSample[]): ChosenSample {
  return {
    ...packSample(samples.flatMap(({ groups }) => groups)),
    from: unique(samples.flatMap(({ from }) => from)),
    origins: samples.flatMap(({ origins }) => origins),
  };
}

/** Chooses the fish of known traits, and weights them for selectivity and by stratum. There may be no such fish. */
export function chooseSample(traits: readonly Trait[], sampling: Sampling): ChosenSample | undefined {
  const { run, group } = sampling;
  const parts = countRecapturesOnce(chooseParts(traits, sampling), traits, sampling);
  const from = parts.map(({ name }) => name);
  const weigh = parts.length > 0 && sampling.weights.weightsFor(traits, from, sampling.notes);
  if (!weigh) return undefined;

  const samples: StratifiedSample<SampledFish>[] = [];
  const origins: SizeOrigin[] = [];
  let unstratified: SampledFish[] = [];
  for (const part of parts) {
    const divided = divideByStratum(part, traits, sampling);
    const strata = (divided?.fish ?? part.pooled).map((stratum) => weighFish(stratum, part.name, weigh));
    if (divided) {
      samples.push({ ...divided.sizes, strata });
      origins.push({ group, division: divided.division });
    } else unstratified = concat([unstratified, ...strata]);
  }
  if (unstratified.length > 0) {
    samples.push({
      strata: [unstratified],
      sizes: [run?.total.value ?? 1],
      covariance: [[run?.expansionVariance ?? 0]],
    });
    origins.push({ group, division: null });
  }
  return { ...packSample([samples]), from, origins };
}

/** Gives the sizes to which the sample's strata are expanded, in a report or in a draw. */
export function sizesForSample({ origins }: ChosenSample, run: RunSizes): number[] {
  return concat(origins.map((origin) => sizesAt(run, origin)));
}

/** Finds the division that weights one of the samples, if any does. */
export function weightingDivision(run: RunPart | undefined, name: SampleName): Division | undefined {
  const weighting = run?.weighting[name];
  return weighting && "division" in weighting
    ? run?.divisions.find((division) => division.name === weighting.division)
    : undefined;
}

function divideByStratum(
  part: SamplePart,
  traits: readonly Trait[],
  { run, notes }: Sampling,
): { division: string; sizes: StratumSizes; fish: FishByStratum } | undefined {
  const unweighted = (why: string): undefined => {
    notes.warn(
      `Abundance is stratified, but ${SAMPLE_WORDS[part.name]} are not weighted by stratum, because ${why}. The composition may lean toward the strata that were sampled most.`,
    );
  };
  const weighting = run?.weighting[part.name];
  if (weighting && "whyNot" in weighting) return unweighted(weighting.whyNot);
  const division = weightingDivision(run, part.name);
  if (!division?.sizes) return undefined;
  const fish = part.byStratum(division.strata);
  if (!fish) return unweighted("their tables do not place every sampled fish in a stratum");
  const thin = division.strata.labels.filter((_, index) => totalCount(at(fish, index)) < 2);
  if (thin.length === 0 || fish.length === 1) return { division: division.name, sizes: division.sizes, fish };
  return unweighted(
    `stratum ${joinWords(thin)} has fewer than two fish of known ${joinWords(traits)}; try pooling it with a neighbour`,
  );
}
