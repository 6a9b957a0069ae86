import { sort } from "d3";
import { concat, sumsByBin, totalCount, unique } from "../../../src/common/lists.js";
import { sharesOfCounts, testEvenSampling } from "../../../src/methods/composition/even-sampling.js";
import { countOwnFish, expandedFish } from "../../../src/methods/composition/stratified-sample.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import { effectiveSize } from "../../../src/stats/weighted-mean.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import type { ClassKey } from "../engine/classes.js";
import { ageClass } from "../engine/classes.js";
import { applyKey } from "../engine/key.js";
import type { ChosenSample, KeyTraits, TraitSamples } from "../engine/run-sample.js";
import { keyClass, reviseStrata } from "../engine/run-sample.js";
import type { SampledFish } from "../engine/sample.js";
import { countSampled } from "../engine/sample.js";
import { findScope } from "./sex-balance.js";
import { SEARCH_LEVEL } from "./weighting/by-catch.js";

type Choice = ChosenSample | undefined;

export interface KeyedSamples extends TraitSamples {
  /** Mean lengths come from these, which need a key only where the fish measured were not like the run. */
  readonly forMeans: Pick<TraitSamples, "length" | "sexLength">;
}

/** Which samples are weighted to which others. The groups and the periods follow the whole run's choice. */
export interface KeyChoice {
  readonly bin: number;
  /** Whether the share of the fish that was sexed, or aged, differs by length. */
  readonly byLength: Readonly<Record<"sex" | "age", boolean>>;
  /**
   * How the aged fish, and the measured, are brought to the run's sex ratio. If theirs is `alike`, only the cells of
   * their table by sex are moved. If it `differs`, their ages or lengths move too.
   */
  readonly bySex: Readonly<Record<"age" | "length", "alike" | "differs" | "never">>;
}

const JOINT = { age: "sexAge", length: "sexLength" } as const;
// A sample is given the classes of a key only if no more than this share of it must be imputed.
const GREATEST_SHARE_IMPUTED = 0.5;

/** Tests the samples against one another. Tables that are `asPrinted` are left alone unless their sexes differ. */
export function chooseKeys(samples: TraitSamples, { ageKey, bin }: CompositionSettings, asPrinted: boolean): KeyChoice {
  const { sex, age, length } = samples;
  const differsInLength = (sample: Choice, isForced = false): boolean => {
    if (!sample || !length || findScope(length, sex) !== "run" || !isMostlyClassed(sample, { bySex: false, bin }))
      return false;
    return isForced || differs(sample, length, (fish) => fish.length && lengthClass(fish.length, bin));
  };
  const matchSexes = (trait: "age" | "length"): KeyChoice["bySex"]["age"] => {
    const joint = samples[JOINT[trait]];
    if (!joint || !sex || findScope(joint, sex) !== "run") return "never";
    return differs(joint, sex, (fish) => fish.sex) ? "differs" : asPrinted ? "never" : "alike";
  };
  return {
    bin,
    byLength: {
      sex: isSubsample(sex, length) && differsInLength(sex),
      age: ageKey !== "none" && findScope(age, sex) === "run" && differsInLength(age, ageKey === "length"),
    },
    bySex: { age: matchSexes("age"), length: matchSexes("length") },
  };
}

/** Weights each sample to the one before it: the sexes to the lengths if need be, and the ages to both. */
export function applyKeys(samples: TraitSamples, { bin, byLength, bySex }: KeyChoice): KeyedSamples {
  const toLengths = { bySex: false, bin };
  const keyed = (sample: Choice, firstPhase: Choice, traits: KeyTraits): Choice =>
    sample && firstPhase && isMostlyClassed(sample, traits) ? applyKey(sample, firstPhase, traits).sample : undefined;

  const sexedByLength = byLength.sex ? keyed(samples.sex, samples.length, toLengths) : undefined;
  const sex = sexedByLength ?? samples.sex;
  const lengths = sexedByLength
    ? { alone: samples.length, joint: sexedByLength }
    : matchSexRatio(samples.length, samples.sexLength, sex, bySex.length, (fish) => ({
        length: lengthClass(fish.length, bin),
      }));
  const hasSexes = bySex.age !== "never" && (sexedByLength || bySex.length !== "never");
  const agedByBoth = byLength.age && hasSexes ? keyed(samples.age, lengths.joint, { bySex: true, bin }) : undefined;
  const agedByLength = byLength.age && !agedByBoth ? keyed(samples.age, lengths.alone, toLengths) : undefined;
  const sexAge = agedByLength && (keyed(samples.sexAge, lengths.alone, toLengths) ?? samples.sexAge);
  const ages = agedByBoth
    ? { alone: agedByBoth, joint: agedByBoth }
    : matchSexRatio(agedByLength ?? samples.age, sexAge ?? samples.sexAge, sex, bySex.age, ageClass);
  const agedAndMeasured = byLength.age ? keyed(samples.ageLength, lengths.alone, toLengths) : undefined;
  const measured = { length: lengths.alone, sexLength: lengths.joint };
  return {
    sex,
    age: ages.alone,
    sexAge: ages.joint,
    ...measured,
    ageLength: agedAndMeasured ? withoutBorrowedLengths(agedAndMeasured) : samples.ageLength,
    forMeans:
      sexedByLength || bySex.length === "differs" ? measured : { length: samples.length, sexLength: samples.sexLength },
  };
}

/** A length class that has no aged fish can borrow ages, but says nothing of the length at any age. */
function withoutBorrowedLengths(sample: ChosenSample): ChosenSample {
  if (!sample.fish.some(({ isBorrowed }) => isBorrowed)) return sample;
  const ownOrElseAll = (fish: readonly SampledFish[]) =>
    countOwnFish(fish) > 1 ? fish.filter(({ isBorrowed }) => !isBorrowed) : fish;
  return { ...reviseStrata(sample, ownOrElseAll), key: undefined };
}

/** Brings a table by sex and another trait to the run's sex ratio, so that it sums both ways. */
function matchSexRatio(
  alone: Choice,
  joint: Choice,
  sexed: Choice,
  how: KeyChoice["bySex"]["age"],
  classOfFish: (fish: SampledFish) => ClassKey,
): { alone: Choice; joint: Choice } {
  if (!joint || !sexed || how === "never") return { alone, joint };
  const isSameFish = (other: Choice): boolean =>
    !other || (!other.key && other.from.join() === joint.from.join() && countSampled(other) === countSampled(joint));
  if (isSameFish(sexed) && isSameFish(alone)) return { alone, joint };
  const traits = { bySex: true, bin: null };
  const isShared = alone?.from.join() === joint.from.join() && isMostlyClassed(alone, traits);
  const { sample, isKept } = applyKey(
    isShared ? alone : joint,
    sexed,
    traits,
    how === "alike" ? classOfFish : undefined,
  );
  return { alone: isShared && !isKept ? sample : alone, joint: sample };
}

function isMostlyClassed({ fish }: ChosenSample, traits: KeyTraits): boolean {
  const unclassed = totalCount(fish.filter((tally) => keyClass(tally, traits) === undefined));
  return unclassed <= GREATEST_SHARE_IMPUTED * totalCount(fish);
}

export function isSubsample(sample: Choice, whole: Choice): boolean {
  if (!sample || !whole) return false;
  return sample.from.every((name) => whole.from.includes(name)) && countSampled(sample) < countSampled(whole);
}

/** Tests whether two samples, as they are weighted, differ in their classes. A fish of no class is passed over. */
function differs(
  sample: ChosenSample,
  reference: ChosenSample,
  classOfFish: (fish: Traits) => string | number | null,
): boolean {
  const both = [sample, reference].map((chosen) => expandedFish(chosen).filter((fish) => classOfFish(fish) !== null));
  const classes = sort(unique(concat(both).map(classOfFish)));
  const [own, other] = both.map((fish) => {
    const masses = fish.map(({ count, weight }) => count * weight);
    const positions = fish.map((tally) => classes.indexOf(classOfFish(tally)));
    return { ...sharesOfCounts(sumsByBin(masses, positions, classes.length)), size: effectiveSize(fish) };
  });
  if (!own || !other) return false;
  const isWithin = isSubsample(sample, reference) && own.size < other.size;
  return testEvenSampling(own, other, isWithin) < SEARCH_LEVEL;
}
