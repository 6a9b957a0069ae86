import { AnalysisError } from "../../../src/common/errors.js";
import { at, concat, totalCount, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import type { RunSample, StratifiedSample } from "../../../src/methods/composition/class-share.js";
import type { FishCount, Trait } from "../../../src/methods/selectivity/selection.js";
import { ROUNDING } from "../../../src/methods/two-events/counts.js";
import {
  countFish,
  describedAtRelease,
  type FishByStratum,
  fishByStratum,
  ONE_STRATUM,
  seenAt,
  subtractRecaptures,
} from "../../../src/tally/fish-by-stratum.js";
import { type FishSet, fishIn, type SampleName, type StudyData } from "../../../src/tally/role.js";
import type { Strata } from "../../../src/tally/strata.js";
import { samplesOf } from "../../../src/tally/trait-counts.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { SAMPLE_WORDS } from "../../common/names.js";
import type { RunSize, StratumWeights } from "./run-size.js";
import type { SelectivityWeights } from "./selectivity-weights.js";

export interface SampledFish extends FishCount {
  readonly weight: number;
  /** The sample that it is of, where a composition pools several. */
  readonly from?: SampleName;
}

/** The fish that answer one question about the run. */
export interface Sample {
  readonly parts: RunSample<SampledFish>;
  readonly from: readonly SampleName[];
}

export interface Sampling {
  readonly fish: StudyData;
  readonly settings: CompositionSettings;
  /** The events that the notebook or the tests chose. */
  readonly events: readonly SampleName[];
  readonly run: RunSize | undefined;
  /** The same for each group that was estimated apart. */
  readonly groups: readonly Sampling[];
  readonly weighing: SelectivityWeights;
  readonly notes: Notes;
}

/** One role's share of a sample, which can be drawn whole or by stratum. */
interface Part {
  readonly name: SampleName;
  readonly whole: FishByStratum;
  draw(strata: Strata): FishByStratum | undefined;
}

export function sampledFish({ parts }: Sample): SampledFish[] {
  return concat(parts.flat().flatMap(({ strata }) => strata));
}

export function sizeOfSample(sample: Sample): number {
  return tidyNumber(totalCount(sampledFish(sample)));
}

/** The fish for which the traits are known, weighted for selectivity and by stratum. Undefined if there are none. */
export function sampleFor(traits: readonly Trait[], sampling: Sampling): Sample | undefined {
  const ofGroups = sampling.groups.map((group) => sampleOfOne(traits, group));
  if (ofGroups.length > 0 && ofGroups.every((sample) => sample !== undefined)) {
    return { parts: ofGroups.flatMap(({ parts }) => parts), from: unique(ofGroups.flatMap(({ from }) => from)) };
  }
  const sample = sampleOfOne(traits, sampling);
  if (sample && ofGroups.length > 0) {
    sampling.notes.warn(
      `The composition by ${joinWords(traits)} is not weighted by group, because some group has no such fish of its own. It may lean toward the groups that were caught most.`,
    );
  }
  return sample;
}

function sampleOfOne(traits: readonly Trait[], sampling: Sampling): Sample | undefined {
  const parts = countRecapturesOnce(chooseParts(traits, sampling), traits, sampling);
  const from = parts.map(({ name }) => name);
  const weigh = parts.length > 0 && sampling.weighing.weigherFor(traits, from, sampling.notes);
  if (!weigh) return undefined;
  const weighed = ({ name }: Part, drawn: FishByStratum) =>
    drawn.map((stratum) =>
      stratum
        .map((one) => ({
          sex: one.sex,
          age: one.age,
          length: one.length,
          count: one.count,
          from: name,
          weight: weigh(name, one),
        }))
        .filter(({ weight }) => weight > 0),
    );

  const stratified: StratifiedSample<SampledFish>[] = [];
  let pooled: SampledFish[] = [];
  for (const part of parts) {
    const divided = divide(part, traits, sampling);
    if (divided) stratified.push({ ...divided.sizes, strata: weighed(part, divided.drawn) });
    else pooled = concat([pooled, ...weighed(part, part.whole)]);
  }
  const { value, se } = sampling.run?.total ?? { value: 1, se: 0 };
  const unstratified = pooled.length > 0 ? [{ strata: [pooled], sizes: [value], covariance: [[(se ?? 0) ** 2]] }] : [];
  return { parts: [[...stratified, ...unstratified]], from };
}

function chooseParts(traits: readonly Trait[], { fish, events, settings, notes }: Sampling): Part[] {
  const partsOf = (names: readonly SampleName[], wanted = traits): Part[] =>
    names.flatMap((name) => {
      const role: FishSet | undefined = samplesOf(fish)[name];
      const whole = role && fishByStratum(role, wanted);
      return role && whole && countFish(whole) > 0
        ? [{ name, whole, draw: (strata) => fishByStratum(role, traits, strata) }]
        : [];
    });
  const found = [partsOf(events), partsOf(["samples"])].find((parts) => parts.length > 0);
  if (found) return found;

  const [other] = partsOf(["marks", "examined"]);
  if (!other) return [];
  const isDrawn = (trait: Trait) => events.some((name) => partsOf([name], [trait]).length > 0);
  const lacking = joinWords(traits.filter((trait) => !isDrawn(trait))) || traits.join(" with ");
  const lack = `Only ${SAMPLE_WORDS[other.name]} are tallied by ${lacking}`;
  if (settings.from === "auto") {
    notes.warn(`${lack}, and the tests found them to be a selective sample, so that composition may be biased.`);
    return [other];
  }
  notes.warn(`${lack}, and composition.from passes over them, so there is no such composition.`);
  return [];
}

function countRecapturesOnce(
  parts: Part[],
  traits: readonly Trait[],
  { fish, settings, weighing, notes }: Sampling,
): Part[] {
  if (parts.length < 2 || settings.recaptures === "twice" || !fish.events) return parts;
  if (weighing.isMarkingSelective) {
    notes.info(
      "The marking gear is selective, so taking the recaptures out of the examined fish would bias them. Each counts twice, which makes the SEs a little small.",
    );
    return parts;
  }
  const [marks, examined] = [at(parts, 0), at(parts, 1)];
  const recaptures = seenAt(describedAtRelease(fish.events.recaptures, traits), "recovery");
  const drawUnmarked = (strata: Strata): FishByStratum | undefined => {
    const [all, marked] = [examined.draw(strata), fishByStratum(recaptures, traits, strata)];
    return all && marked && subtractRecaptures(all, marked, traits);
  };
  const subject = joinWords(traits);
  const described = fishByStratum(recaptures, traits);
  // Recaptures that their own table does not describe could be among the examined fish that are described.
  const isHidden =
    fishIn(recaptures) - countFish(described ?? []) >
    fishIn(fish.events.examined) - countFish(examined.whole) + ROUNDING;
  const whole = isHidden ? undefined : drawUnmarked(ONE_STRATUM);
  if (whole && countFish(marks.whole) + countFish(whole) < countFish(examined.whole)) {
    notes.info(
      `The composition by ${subject} uses the examined fish alone, since the marks would add fewer fish than the recaptures that they displace.`,
    );
    return [examined];
  }
  if (whole) return countFish(whole) > 0 ? [marks, { name: "examined", whole, draw: drawUnmarked }] : [marks];

  const fault = !described
    ? `data.recaptures is not tallied by ${subject}`
    : isHidden
      ? `data.recaptures lacks the ${subject} of fish that data.examined describes`
      : `by ${subject}, some class has more recaptures than examined fish`;
  const mend = "Mend that table, or set composition.recaptures: twice";
  if (settings.from === "both")
    throw new AnalysisError(`Both events cannot be pooled with each recapture counted once: ${fault}. ${mend}.`);
  notes.warn(
    `The composition by ${subject} uses the examined fish alone, since ${fault} and a fish cannot be kept from counting twice. ${mend}, to use both events.`,
  );
  return [examined];
}

function divide(
  part: Part,
  traits: readonly Trait[],
  { run, notes }: Sampling,
): { sizes: StratumWeights["sizes"]; drawn: FishByStratum } | undefined {
  const weighting = run?.weightings?.[part.name];
  if (weighting === undefined) return undefined;
  const unweighted = (why: string): undefined => {
    notes.warn(
      `Abundance is stratified, but ${SAMPLE_WORDS[part.name]} are not weighted by stratum, because ${why}. The composition may lean toward the strata that were sampled most.`,
    );
  };
  if (typeof weighting === "string") return unweighted(weighting);
  const { sizes, strata } = weighting;
  const drawn = part.draw(strata);
  if (!drawn) return unweighted("their tables do not place every sampled fish in a stratum");
  const thin = strata.labels.filter((_, index) => totalCount(at(drawn, index)) < 2);
  if (thin.length === 0 || drawn.length === 1) return { sizes, drawn };
  return unweighted(
    `stratum ${joinWords(thin)} has fewer than two fish of known ${joinWords(traits)}; try pooling it with a neighbour`,
  );
}
