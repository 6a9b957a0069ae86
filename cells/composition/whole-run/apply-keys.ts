import { countOwnFish } from "../../../src/methods/composition/stratified-sample.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { ClassKey } from "../engine/classes.js";
import { ageClass } from "../engine/classes.js";
import { applyKey } from "../engine/key.js";
import { isMostlyClassed } from "../engine/phases.js";
import type { ChosenSample, KeyTraits, TraitSamples } from "../engine/run-sample.js";
import { reviseStrata } from "../engine/run-sample.js";
import type { SampledFish } from "../engine/sample.js";
import { countSampled } from "../engine/sample.js";
import type { KeyChoice } from "./choose-keys.js";

type Choice = ChosenSample | undefined;

export interface KeyedSamples extends TraitSamples {
  /** Mean lengths come from these, which need a key only where the fish measured were not like the run. */
  readonly forMeans: Pick<TraitSamples, "length" | "sexLength">;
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
