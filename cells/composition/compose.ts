import { sumOf, unique } from "../../src/common/lists.js";
import { formatCount, formatFixed } from "../../src/common/numbers.js";
import { totalAge } from "../../src/methods/ages.js";
import { classShare } from "../../src/methods/class-share.js";
import type { LengthSummary } from "../../src/read/length-summaries.js";
import type { IntervalRule } from "../../src/stats/intervals.js";
import { effectiveSize } from "../../src/stats/weighted-mean.js";
import { type SampleName, SEX_NAMES } from "../selectivity/assumption.js";
import { type LengthAtAge, measuredLengthAtAge, reportedLengthAtAge } from "./length-at-age.js";
import { fishIn, type Sample, type SampledFish, type Sampling, sampleFor } from "./sample.js";
import { lengthClass, type Share, type ShareOptions, sharesByClass } from "./shares.js";

type Sexed = { readonly sex: string };
type Aged = { readonly age: string; readonly broodYear: number | null };
type Measured = { readonly length: number };

export interface Basis {
  readonly n: number;
  readonly from: readonly SampleName[];
}

export interface Composition {
  readonly bySex: readonly (Sexed & Share)[];
  readonly byAge: readonly (Aged & Share)[];
  readonly bySexAge: readonly (Sexed & Aged & Share)[];
  readonly byTotalAge: readonly (Aged & Share)[];
  readonly bySexTotalAge: readonly (Sexed & Aged & Share)[];
  /** The sexes among the aged fish alone, which is what the rows of `bySexAge` add up to. */
  readonly bySexAmongAged: readonly (Sexed & Share)[];
  readonly byLength: readonly (Measured & Share)[];
  readonly bySexLength: readonly (Sexed & Measured & Share)[];
  readonly lengthAtAge: readonly LengthAtAge[];
  /** The fish behind each kind of row. */
  readonly basis: Readonly<Record<"sex" | "age" | "sexAge" | "length" | "sexLength", Basis | null>>;
  readonly working: { readonly bin: number; readonly measured: Sample | undefined };
}

export interface Context {
  readonly rule: IntervalRule;
  readonly year: number | null;
  readonly reportedLengths: readonly LengthSummary[] | undefined;
}

const SMALLEST_SOUND_SAMPLE = 30;

export function compose(sampling: Sampling, { rule, year, reportedLengths }: Context): Composition {
  const samples = {
    sex: sampleFor(["sex"], sampling),
    age: sampleFor(["age"], sampling),
    sexAge: sampleFor(["sex", "age"], sampling),
    length: sampleFor(["length"], sampling),
    sexLength: sampleFor(["sex", "length"], sampling),
  };
  for (const trait of ["sex", "age", "length"] as const) warnOfSmallSample(samples[trait], trait, sampling);

  const options: ShareOptions = { rule, hasAbundance: sampling.abundance !== undefined };
  // A separate sample of one sex, such as females measured for their eggs, says nothing of the other.
  const confinedTo = (sample: Sample | undefined): string | undefined => {
    if (!sample?.from.includes("samples") || !samples.sex || samples.sex.from.includes("samples")) return undefined;
    const [sex, other] = unique(fishIn(sample).map((fish) => fish.sex));
    return other === undefined && sex ? sex : undefined;
  };
  const ofWholeRun = (sample: Sample | undefined) => (confinedTo(sample) ? undefined : sample);
  const scaled = (sample: Sample | undefined, trait: string): ShareOptions => {
    const sex = confinedTo(sample);
    if (!sex || !samples.sex) return options;
    sampling.notes.info(
      `The ${trait}s are of ${SEX_NAMES[sex]} only, so they are expanded to that sex and not to the whole run.`,
    );
    return { ...options, within: classShare(samples.sex.parts, (fish) => fish.sex === sex) };
  };

  const sexOf = (fish: SampledFish): Sexed => ({ sex: fish.sex ?? "" });
  const ageOf = ({ age }: SampledFish): Aged => ({
    age: age ?? "",
    broodYear: year === null ? null : year - totalAge(age ?? ""),
  });
  const totalAgeOf = (fish: SampledFish): Aged => ({ ...ageOf(fish), age: String(totalAge(fish.age ?? "")) });
  const lengthOf = (fish: SampledFish): Measured => ({ length: lengthClass(fish.length, sampling.settings.bin) });
  const agedAndMeasured = sampleFor(["age", "length"], sampling);
  if (agedAndMeasured && reportedLengths)
    sampling.notes.info("data.lengthAtAge is not used, since the tables give each fish's age and length.");
  const basisOf = (sample: Sample | undefined): Basis | null =>
    sample ? { n: sumOf(fishIn(sample), ({ count }) => count), from: sample.from } : null;

  return {
    bySex: sharesByClass(samples.sex, sexOf, options, [{ sex: "F" }, { sex: "M" }]),
    byAge: sharesByClass(ofWholeRun(samples.age), ageOf, options),
    bySexAge: sharesByClass(
      samples.sexAge,
      (fish) => ({ ...sexOf(fish), ...ageOf(fish) }),
      scaled(samples.sexAge, "age"),
    ),
    byTotalAge: sharesByClass(ofWholeRun(samples.age), totalAgeOf, options),
    bySexTotalAge: sharesByClass(
      samples.sexAge,
      (fish) => ({ ...sexOf(fish), ...totalAgeOf(fish) }),
      scaled(samples.sexAge, "age"),
    ),
    bySexAmongAged: sharesByClass(ofWholeRun(samples.sexAge), sexOf, options),
    byLength: sharesByClass(ofWholeRun(samples.length), lengthOf, options),
    bySexLength: sharesByClass(
      samples.sexLength,
      (fish) => ({ ...sexOf(fish), ...lengthOf(fish) }),
      scaled(samples.sexLength, "length"),
    ),
    lengthAtAge: agedAndMeasured
      ? measuredLengthAtAge(agedAndMeasured, rule.confidence)
      : reportedLengthAtAge(reportedLengths ?? [], rule.confidence),
    basis: {
      sex: basisOf(samples.sex),
      age: basisOf(samples.age),
      sexAge: basisOf(samples.sexAge),
      length: basisOf(samples.length),
      sexLength: basisOf(samples.sexLength),
    },
    working: { bin: sampling.settings.bin, measured: samples.sexLength },
  };
}

function warnOfSmallSample(sample: Sample | undefined, trait: string, { notes }: Sampling): void {
  if (!sample) return;
  const fish = fishIn(sample);
  const [size, effective] = [sumOf(fish, ({ count }) => count), effectiveSize(fish)];
  if (size < SMALLEST_SOUND_SAMPLE) {
    notes.warn(
      `The ${trait} of only ${formatCount(size)} fish is known, so that composition is rough${size <= 1 ? " and has no SE" : ""}.`,
    );
  } else if (effective < size / 2) {
    notes.warn(
      `A few heavily weighted fish carry the composition by ${trait}: the ${formatCount(size)} sampled are worth about ${formatFixed(effective, 0)}.`,
    );
  }
}
