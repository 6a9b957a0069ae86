import { unique } from "../../../src/common/lists.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { LengthSummary } from "../../../src/read/length-summaries.js";
import type { KnownEstimate, Moments } from "../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { effectiveSize, isCarriedByFew } from "../../../src/stats/weighted-mean.js";
import type { SampleName } from "../../../src/tally/role.js";
import { type LengthAtAge, measuredLengths, reportedLengthAtAge } from "./length-at-age.js";
import { type Sample, type SampledFish, type Sampling, sampledFish, sampleFor, sizeOfSample } from "./sample.js";
import { noteImbalance, scopeOf, soundSexSample } from "./sex-balance.js";
import { type ClassKey, type Share, type ShareOptions, sharesByClass } from "./shares.js";

type Sexed = { readonly sex: string };
type Aged = { readonly age: string; readonly broodYear: number | null };
type Measured = { readonly length: number };

export interface Basis {
  readonly n: number;
  /** The size of an evenly weighted sample that would be as good. */
  readonly effective: number;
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
  /** Over all ages, of every fish that was measured. */
  readonly lengthBySex: readonly LengthAtAge[];
  readonly meanLength: KnownEstimate | null;
  /** The fish behind each kind of row. */
  readonly basis: Readonly<Record<"sex" | "age" | "sexAge" | "length" | "sexLength", Basis | null>>;
  readonly internal: {
    readonly bin: number;
    readonly commonError: Moments;
    readonly sexed: Sample | undefined;
    readonly measured: Sample | undefined;
    readonly aged: Sample | undefined;
    readonly sexedAndAged: Sample | undefined;
    /** European ages and plain years are mixed, so all are given as total ages. */
    readonly hasMixedAges: boolean;
    readonly weightedBy: readonly ("stratum" | "group")[];
  };
}

export type GroupComposition = { readonly name: string } & Pick<Composition, "bySex" | "byAge" | "bySexAge">;

export interface Context {
  readonly rule: IntervalRule;
  /** A factor of 1, with the error that every number of fish shares and no proportion has. */
  readonly commonError: Moments;
  readonly skewedAs: ShareOptions["skewedAs"];
  readonly year: number | null;
  readonly reportedLengths: readonly LengthSummary[] | undefined;
}

const SMALLEST_SOUND_SAMPLE = 30;

export function compose(
  sampling: Sampling,
  { rule, commonError, skewedAs, year, reportedLengths }: Context,
): Composition {
  const samples = {
    sex: soundSexSample(sampleFor(["sex"], sampling), sampling),
    age: sampleFor(["age"], sampling),
    sexAge: sampleFor(["sex", "age"], sampling),
    length: sampleFor(["length"], sampling),
    sexLength: sampleFor(["sex", "length"], sampling),
  };
  for (const trait of ["sex", "age", "length"] as const) warnOfSmallSample(samples[trait], trait, sampling);

  const options: ShareOptions = { rule, commonError, skewedAs, hasAbundance: sampling.run !== undefined };
  noteImbalance(samples.sexAge, "age", samples.sex, sampling);
  noteImbalance(samples.sexLength, "length", samples.sex, sampling);
  const ofRun = <Key extends ClassKey>(sample: Sample | undefined, classOf: (fish: SampledFish) => Key) =>
    scopeOf(sample, samples.sex) === "run" ? sharesByClass(sample, classOf, options) : [];
  const ofEachSex = <Key extends ClassKey>(sample: Sample | undefined, classOf: (fish: SampledFish) => Key) => {
    const scope = scopeOf(sample, samples.sex);
    if (scope === "nothing") return [];
    const within = scope === "run" ? undefined : scope.share;
    return sharesByClass(sample, (fish) => Object.assign(sexOf(fish), classOf(fish)), { ...options, within });
  };

  const isMixed = unique((samples.age ? sampledFish(samples.age) : []).map(({ age }) => age?.includes("."))).length > 1;
  if (isMixed)
    sampling.notes.warn(
      "Some ages are European and some in plain years, so all are given as total ages. Check each source's ages.",
    );
  const sexOf = (fish: SampledFish): Sexed => ({ sex: fish.sex ?? "" });
  const ageOf = ({ age }: SampledFish): Aged => ({
    age: isMixed ? String(totalAge(age ?? "")) : (age ?? ""),
    broodYear: year === null ? null : year - totalAge(age ?? ""),
  });
  const totalAgeOf = (fish: SampledFish): Aged => ({
    age: String(totalAge(fish.age ?? "")),
    broodYear: ageOf(fish).broodYear,
  });
  const lengthOf = (fish: SampledFish): Measured => ({ length: lengthClass(fish.length, sampling.settings.bin) });
  const agedAndMeasured = sampleFor(["age", "length"], sampling);
  if (agedAndMeasured && reportedLengths)
    sampling.notes.info("data.lengthAtAge is not used, since the tables give each fish's age and length.");
  const basisOf = (sample: Sample | undefined): Basis | null =>
    sample ? { n: sizeOfSample(sample), effective: effectiveSize(sampledFish(sample)), from: sample.from } : null;

  const lengthBySex = (samples.length ? measuredLengths(samples.length, rule.confidence, () => null) : []).filter(
    ({ sex }) => sex !== null || scopeOf(samples.length, samples.sex) === "run",
  );
  const isStratified = [sampling, ...sampling.groups].some(({ run }) =>
    Object.values(run?.weightings ?? {}).some(
      (weighting) => typeof weighting === "object" && weighting.strata.labels.length > 1,
    ),
  );
  const weightedBy = [
    ...(isStratified ? ["stratum" as const] : []),
    ...(sampling.groups.length > 0 ? ["group" as const] : []),
  ];
  return {
    bySex: sharesByClass(samples.sex, sexOf, options, [{ sex: "F" }, { sex: "M" }]),
    byAge: ofRun(samples.age, ageOf),
    bySexAge: ofEachSex(samples.sexAge, ageOf),
    byTotalAge: ofRun(samples.age, totalAgeOf),
    bySexTotalAge: ofEachSex(samples.sexAge, totalAgeOf),
    bySexAmongAged: ofRun(samples.sexAge, sexOf),
    byLength: ofRun(samples.length, lengthOf),
    bySexLength: ofEachSex(samples.sexLength, lengthOf),
    lengthAtAge: agedAndMeasured
      ? measuredLengths(agedAndMeasured, rule.confidence, (fish) => ageOf(fish).age)
      : reportedLengthAtAge(reportedLengths ?? [], rule.confidence),
    lengthBySex,
    meanLength: lengthBySex.find(({ sex }) => sex === null)?.mean ?? null,
    basis: {
      sex: basisOf(samples.sex),
      age: basisOf(samples.age),
      sexAge: basisOf(samples.sexAge),
      length: basisOf(samples.length),
      sexLength: basisOf(samples.sexLength),
    },
    internal: {
      bin: sampling.settings.bin,
      commonError,
      sexed: samples.sex,
      measured: samples.sexLength,
      aged: samples.age,
      sexedAndAged: samples.sexAge,
      hasMixedAges: isMixed,
      weightedBy,
    },
  };
}

function warnOfSmallSample(sample: Sample | undefined, trait: string, { notes }: Sampling): void {
  if (!sample) return;
  const [size, effective] = [sizeOfSample(sample), effectiveSize(sampledFish(sample))];
  if (size < SMALLEST_SOUND_SAMPLE) {
    notes.warn(
      `The ${trait} of only ${formatCount(size)} fish is known, so that composition is rough${size <= 1 ? " and has no SE" : ""}.`,
    );
  } else if (isCarriedByFew(size, effective)) {
    notes.warn(
      `A few heavily weighted fish carry the composition by ${trait}: the ${formatCount(size)} sampled are worth about ${formatFixed(effective, 0)}.`,
    );
  }
}
