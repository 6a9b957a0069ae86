import { unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed, formatNumber } from "../../../src/common/numbers.js";
import { TRAITS } from "../../../src/methods/selectivity/selection.js";
import { effectiveSize, hasVeryUnevenWeights } from "../../../src/stats/weighted-mean.js";
import type { ChosenSample, TraitSamples } from "../engine/run-sample.js";
import { countSampled, ownFish } from "../engine/sample.js";
import type { KeyChoice } from "./keys.js";
import { noteImbalance } from "./sex-balance.js";

export function mixesAgeNotations(sample: ChosenSample | undefined): boolean {
  return unique(sample?.fish.map(({ age }) => age?.includes(".")) ?? []).length > 1;
}

/** Says how the samples are keyed, and warns of any that is too small. */
export function noteSamples(samples: TraitSamples, { byLength, bySex, bin }: KeyChoice, notes: Notes): void {
  for (const trait of TRAITS) warnOfSmallSample(samples[trait], trait, notes);
  noteImbalance(samples.sexAge, "age", samples.sex, bySex.age === "differs" && !byLength.age, notes);
  noteImbalance(samples.sexLength, "length", samples.sex, bySex.length === "differs" && !byLength.sex, notes);
  const classes = `within length classes of ${formatNumber(bin)} mm, and weighted by each class's share of the fish measured`;
  if (byLength.sex)
    notes.info(`The share of the fish that was sexed differs by length, so the sexes are estimated ${classes}.`);
  if (byLength.age) notes.info(`The ages come from an age-length key. They are estimated ${classes}.`);
  if (mixesAgeNotations(samples.age))
    notes.warn(
      "Some ages are European and some in plain years, so all are given as total ages. Check each source's ages.",
    );
}

const SMALLEST_SOUND_SAMPLE = 30;

function warnOfSmallSample(sample: ChosenSample | undefined, trait: string, notes: Notes): void {
  if (!sample) return;
  const [size, effective] = [countSampled(sample), effectiveSize(ownFish(sample))];
  if (size < SMALLEST_SOUND_SAMPLE) {
    notes.warn(
      `The ${trait} of only ${formatCount(size)} fish is known, so that composition is rough${size <= 1 ? " and has no SE" : ""}.`,
    );
  } else if (hasVeryUnevenWeights(size, effective)) {
    notes.warn(
      `A few heavily weighted fish carry the composition by ${trait}: the ${formatCount(size)} sampled are worth about ${formatFixed(effective, 0)}.`,
    );
  }
}
