import { classShare } from "../../../src/methods/composition/class-share.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { isMostlyClassed, lowerBound } from "../engine/phases.js";
import type { ChosenSample, KeyClasses, TraitSamples } from "../engine/run-sample.js";
import { isFemale } from "../engine/sample.js";
import { differs, findStepInLengths, isSubsample } from "./compare-samples.js";
import { findScope } from "./sex-balance.js";

type Choice = ChosenSample | undefined;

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
    return isForced || differs(sample, length, "length", (value) => value && lowerBound(Number(value), classes))
      ? classes
      : null;
  };
  const matchSexes = (trait: "age" | "length"): KeyChoice["bySex"]["age"] => {
    const joint = samples[JOINT[trait]];
    if (!joint || !sex || findScope(joint, sex) !== "run") return "never";
    if (differs(joint, sex, "sex")) return "differs";
    const femaleShare = (sample: ChosenSample): number => classShare(sample, isFemale).proportion.value;
    return asPrinted && Math.abs(femaleShare(joint) - femaleShare(sex)) < GREATEST_PRINTED_DIFFERENCE
      ? "never"
      : "alike";
  };
  // Where both events were sexed, the one that gives the sex ratio was chosen for it, whatever its lengths.
  const hasOwnBasis = !isSubsample(sex, length) && length && isMostlyClassed(length, { bySex: true, lengths: null });
  return {
    bin,
    byLength: {
      sex: hasOwnBasis ? null : keyByLength(sex),
      age: ageKey !== "none" && findScope(age, sex) === "run" ? keyByLength(age, ageKey === "length") : null,
    },
    bySex: { age: matchSexes("age"), length: matchSexes("length") },
  };
}
