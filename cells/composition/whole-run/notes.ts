import { sort } from "d3";
import { unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed, formatNumber, formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { hasTotalAge } from "../../../src/methods/composition/ages.js";
import { expandedFish } from "../../../src/methods/composition/stratified-sample.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { TRAITS } from "../../../src/methods/selectivity/selection.js";
import { hasVeryUnevenWeights, weightedMean } from "../../../src/stats/weighted-mean.js";
import { lowerBound } from "../engine/phases.js";
import type { ChosenSample, KeyClasses, TraitSamples } from "../engine/run-sample.js";
import type { Bases, Basis } from "./basis.js";
import type { KeyChoice } from "./choose-keys.js";
import { noteImbalance } from "./sex-balance.js";

const listAges = (sample: ChosenSample | undefined): string[] => unique(sample?.fish.map(({ age }) => age ?? "") ?? []);

export function mixesAgeNotations(sample: ChosenSample | undefined): boolean {
  const ages = listAges(sample).filter(hasTotalAge);
  return unique(ages.map((age) => age.includes("."))).length > 1;
}

/** A table by total age that left out the repeat spawners would give the wrong shares, so there is none. */
export function lacksTotalAges(sample: ChosenSample | undefined): boolean {
  return !listAges(sample).every(hasTotalAge);
}

/** Says how the samples are keyed, and warns of any that is too small. */
export function noteSamples(samples: TraitSamples, basis: Bases, { byLength, bySex }: KeyChoice, notes: Notes): void {
  for (const trait of TRAITS) warnOfSmallSample(basis[trait], trait, notes);
  if (lacksTotalAges(samples.age)) {
    notes.info(
      "An age with a spawning check or a plus, or of sea winters alone, is a class of its own. Agencies count its total age " +
        "in different ways, so it has no brood year, and there is no table by total age.",
    );
  }
  noteImbalance(samples.sexAge, "age", samples.sex, bySex.age === "differs" && !byLength.age, notes);
  noteImbalance(samples.sexLength, "length", samples.sex, bySex.length === "differs" && !byLength.sex, notes);
  for (const trait of ["sex", "age"] as const) {
    const classes = byLength[trait];
    if (!classes) continue;
    const lead =
      trait === "age"
        ? "The ages come from an age-length key. They"
        : "The share of the fish that was sexed differs by length, so the sexes";
    notes.info(
      `${lead} are estimated within ${describeClasses(classes)}, and weighted by each class's share of the fish measured.`,
    );
    warnOfEmptyClasses(samples, trait, classes, notes);
  }
  if (mixesAgeNotations(samples.age))
    notes.warn(
      "mixed-age-notation",
      "Some ages are European and some in plain years, so all are given as total ages. Check each source's ages.",
    );
}

export function describeClasses({ width, start }: KeyClasses): string {
  return `length classes of ${formatNumber(width)} mm${start === 0 ? "" : `, one of which begins at ${formatNumber(start)} mm`}`;
}

const GREATEST_SHARE_UNKEYED = 0.05;

function warnOfEmptyClasses(samples: TraitSamples, trait: "sex" | "age", lengths: KeyClasses, notes: Notes): void {
  const keyed = new Set(
    samples[trait]?.fish.flatMap(({ length }) => (length === null ? [] : lowerBound(length, lengths))),
  );
  const measured = samples.length ? expandedFish(samples.length) : [];
  const isUnkeyed = ({ length }: Traits): boolean => !keyed.has(lowerBound(length, lengths));
  const share = weightedMean(measured, (fish) => Number(isUnkeyed(fish))).value;
  if (!(share > GREATEST_SHARE_UNKEYED)) return;
  const classes = sort(unique(measured.filter(isUnkeyed).map(({ length }) => lowerBound(length, lengths))));
  notes.warn(
    "unsampled-lengths",
    `No fish of known ${trait} is in the length classes from ${joinFirstFew(classes)} mm, which hold ${formatPercent(share, 0)} of the run. They are given the ${trait === "age" ? "ages" : "sexes"} of the nearest class that has some, which may be far out. Add the ${trait} of such fish, or leave them out with include.`,
  );
}

const SMALLEST_SOUND_SAMPLE = 30;

function warnOfSmallSample(basis: Basis | null, trait: string, notes: Notes): void {
  if (!basis) return;
  const { n: size, effective } = basis;
  if (size < SMALLEST_SOUND_SAMPLE) {
    notes.warn(
      "small-sample",
      `The ${trait} of only ${formatCount(size)} fish is known, so that composition is rough${size <= 1 ? " and has no SE" : ""}.`,
    );
  } else if (hasVeryUnevenWeights(size, effective)) {
    notes.warn(
      "heavy-weights",
      `A few heavily weighted fish carry the composition by ${trait}: the ${formatCount(size)} sampled are worth about ${formatFixed(effective, 0)}.`,
    );
  }
}
