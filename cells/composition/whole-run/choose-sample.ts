import { at, concat } from "../../../src/common/lists.js";
import { collectNotes } from "../../../src/common/notes.js";
import { joinWords } from "../../../src/common/words.js";
import type { StratifiedSample } from "../../../src/methods/composition/stratified-sample.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import { joinSamples } from "../engine/join-and-select.js";
import type { ChosenSample, SampleOrigin, TraitSamples } from "../engine/run-sample.js";
import type { SampledFish } from "../engine/sample.js";
import { weighFish, withFinitePopulation } from "../engine/sample.js";
import { chooseParts, countRecapturesOnce } from "./parts.js";
import type { Sampling } from "./populations.js";
import { sampleForSexRatio } from "./sex-balance.js";
import { divideByStratum } from "./weighting/divide.js";

/** The origin of every sample of the whole run, whose fish are therefore redrawn together. */
export const RUN_FISH = "run";

/** Chooses the fish behind each kind of table, for the whole run and for each of its groups. */
export function chooseTraitSamples(
  whole: Sampling,
  groups: readonly Sampling[],
): { ofRun: TraitSamples; byGroup: TraitSamples[] } {
  const inGroups = groups.map((group) => forEachKind((traits) => chooseSample(traits, group)));
  const ofRun = forEachKind((traits, kind) =>
    chooseRunSample(
      traits,
      whole,
      inGroups.map((samples) => samples[kind]),
    ),
  );
  return {
    ofRun: { ...ofRun, sex: sampleForSexRatio(ofRun.sex, whole) },
    byGroup: inGroups.map((samples, position) => ({
      ...samples,
      // The whole run has given every note that a group would.
      sex: sampleForSexRatio(samples.sex, { ...at(groups, position), notes: collectNotes() }),
    })),
  };
}

export function forEachKind(
  choose: (traits: readonly Trait[], kind: keyof TraitSamples) => ChosenSample | undefined,
): TraitSamples {
  return {
    sex: choose(["sex"], "sex"),
    age: choose(["age"], "age"),
    sexAge: choose(["sex", "age"], "sexAge"),
    length: choose(["length"], "length"),
    sexLength: choose(["sex", "length"], "sexLength"),
    ageLength: choose(["age", "length"], "ageLength"),
  };
}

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
      "unweighted-groups",
      `The composition by ${joinWords(traits)} is not weighted by group, because some group has no such fish of its own. It may lean toward the groups that were caught most.`,
    );
  }
  return sample && sampling.weights.reweighable(sample, traits, sample.from);
}

/** Chooses the fish of known traits, and weights them for selectivity and by stratum. There may be no such fish. */
export function chooseSample(traits: readonly Trait[], sampling: Sampling): ChosenSample | undefined {
  const { run, group, settings, notes } = sampling;
  const parts = countRecapturesOnce(chooseParts(traits, sampling), traits, sampling);
  const from = parts.map(({ name }) => name);
  const weigh = parts.length > 0 && sampling.weights.weightsFor(traits, from, notes);
  if (!weigh) return undefined;

  const samples: StratifiedSample<SampledFish>[] = [];
  const origins: SampleOrigin[] = [];
  let unstratified: SampledFish[] = [];
  for (const part of parts) {
    const weighting = sampling.weightingFor(part.name);
    const divided = weighting && divideByStratum(part, traits, weighting, sampling);
    const strata = (divided?.fish ?? part.pooled).map((stratum) => weighFish(stratum, part.name, weigh));
    if (divided) {
      if (divided.weighting.reason) notes.info(divided.weighting.reason);
      samples.push({ ...divided.weighting.sizes, strata });
      origins.push({ ...divided.weighting.origin, reason: divided.weighting.reason });
    } else unstratified = concat([unstratified, ...strata]);
  }
  if (unstratified.length > 0) {
    samples.push({
      strata: [unstratified],
      sizes: [run?.total.value ?? 1],
      covariance: [[run?.expansionVariance ?? 0]],
      counted: [run?.divisions[0]?.sizes?.counted?.every(Boolean) === true],
    });
    origins.push({ name: `${group} pooled`, group, division: null });
  }
  const corrected = samples.map((sample) => withFinitePopulation(sample, run ? settings.finitePopulation : "false"));
  return sampling.weights.reweighable({ ...packSample([corrected]), from, origins }, traits, from);
}
