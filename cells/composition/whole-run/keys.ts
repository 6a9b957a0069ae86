import { totalCount } from "../../../src/common/lists.js";
import { classShare } from "../../../src/methods/composition/class-share.js";
import { countOwnFish } from "../../../src/methods/composition/stratified-sample.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import type { ClassKey } from "../engine/classes.js";
import { ageClass } from "../engine/classes.js";
import { applyKey } from "../engine/key.js";
import type { ChosenSample, KeyClasses, KeyTraits, TraitSamples } from "../engine/run-sample.js";
import { keyClass, lowerBound, reviseStrata } from "../engine/run-sample.js";
import type { SampledFish } from "../engine/sample.js";
import { countSampled, isFemale } from "../engine/sample.js";
import { differs, findStepInLengths, isSubsample } from "./compare-samples.js";
import { findScope } from "./sex-balance.js";

type Choice = ChosenSample | undefined;

export interface KeyedSamples extends TraitSamples {
  /** Mean lengths come from these, which need a key only where the fish measured were not like the run. */
  readonly forMeans: Pick<TraitSamples, "length" | "sexLength">;
}

/** Which samples are weighted to which others. The groups and the periods follow the whole run's choice. */
export interface KeyChoice {
  readonly bin: number;
  /** The classes of the key, where the share of the fish that was sexed, or aged, differs by length. */
  readonly byLength: Readonly<Record<"sex" | "age", KeyClasses | null>>;
  /**
   * How the aged fish, and the measured, are brought to the run's sex ratio. If theirs is `alike`, only the cells of
   * their table by sex are moved. If it `differs`, their ages or lengths move too.
   */
  readonly bySex: Readonly<Record<"age" | "length", "alike" | "differs" | "never">>;
}

const JOINT = { age: "sexAge", length: "sexLength" } as const;
// A sample is given the classes of a key only if no more than this share of it must be imputed.
const GREATEST_SHARE_IMPUTED = 0.5;
const GREATEST_PRINTED_DIFFERENCE = 0.01;

/**
 * Tests the samples against one another. Tables that are `asPrinted` are left alone, so that a published report is
 * reproduced, as long as their share of females is within a point of the run's.
 */
export function chooseKeys(samples: TraitSamples, { ageKey, bin }: CompositionSettings, asPrinted: boolean): KeyChoice {
  const { sex, age, length } = samples;
  const keyByLength = (sample: Choice, isForced = false): KeyClasses | null => {
    const isMeasured = sample && isMostlyClassed(sample, { bySex: false, lengths: { width: bin, start: 0 } });
    if (!isMeasured || !length || findScope(length, sex) !== "run") return null;
    const classes = { width: bin, start: findStepInLengths(sample, length, bin) };
    return isForced || differs(sample, length, (fish) => fish.length && lowerBound(fish.length, classes))
      ? classes
      : null;
  };
  const matchSexes = (trait: "age" | "length"): KeyChoice["bySex"]["age"] => {
    const joint = samples[JOINT[trait]];
    if (!joint || !sex || findScope(joint, sex) !== "run") return "never";
    if (differs(joint, sex, (fish) => fish.sex)) return "differs";
    const femaleShare = (sample: ChosenSample): number => classShare(sample, isFemale).proportion.value;
    return asPrinted && Math.abs(femaleShare(joint) - femaleShare(sex)) < GREATEST_PRINTED_DIFFERENCE
      ? "never"
      : "alike";
  };
  return {
    bin,
    byLength: {
      sex: isSubsample(sex, length) ? keyByLength(sex) : null,
      age: ageKey !== "none" && findScope(age, sex) === "run" ? keyByLength(age, ageKey === "length") : null,
    },
    bySex: { age: matchSexes("age"), length: matchSexes("length") },
  };
}

/** Weights each sample to the one before it: the sexes to the lengths if need be, and the ages to both. */
export function applyKeys(samples: TraitSamples, { bin, byLength, bySex }: KeyChoice): KeyedSamples {
  const toLengths = { bySex: false, lengths: byLength.age };
  const keyed = (sample: Choice, firstPhase: Choice, traits: KeyTraits): Choice =>
    sample && firstPhase && isMostlyClassed(sample, traits) ? applyKey(sample, firstPhase, traits).sample : undefined;

  const sexedByLength = byLength.sex
    ? keyed(samples.sex, samples.length, { bySex: false, lengths: byLength.sex })
    : undefined;
  const sex = sexedByLength ?? samples.sex;
  const lengths = sexedByLength
    ? { alone: samples.length, joint: sexedByLength }
    : matchSexRatio(samples.length, samples.sexLength, sex, bySex.length, (fish) => ({
        length: lengthClass(fish.length, bin),
      }));
  const hasSexes = bySex.age !== "never" && (sexedByLength || bySex.length !== "never");
  const agedByBoth =
    byLength.age && hasSexes ? keyed(samples.age, lengths.joint, { bySex: true, lengths: byLength.age }) : undefined;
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
  const traits = { bySex: true, lengths: null };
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
