import { isEqual } from "../../../src/common/equal.js";
import { at, concat, pick, positionsWhere, sumOf, unique, zeros } from "../../../src/common/lists.js";
import type { SampleKey } from "../../../src/methods/composition/stratified-sample.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import type { Portion } from "../../../src/methods/run/stratum-sizes.js";
import { selectSizes, sizesOfPortions } from "../../../src/methods/run/stratum-sizes.js";
import type { Traits } from "../../../src/methods/selectivity/selection.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { SampleName } from "../../../src/tally/fish-set.js";
import type { RunSizes, SizeOrigin } from "../../common/run-sizes.js";
import { sizesAt } from "../../common/run-sizes.js";
import type { Sample, SampledFish } from "./sample.js";

/** Where the sizes to which one part of a sample is expanded come from, so that a draw can find them again. */
export interface SampleOrigin extends SizeOrigin {
  /** Parts of one name have the same strata. */
  readonly name: string;
  /** Whether the sizes are those of the predicted days, and not of the estimate. */
  readonly isPredicted?: boolean;
  /** The portions into which the sizes are cut, if they are. */
  readonly portions?: readonly Portion[];
  /** The strata that the part still holds, if some were left out. */
  readonly kept?: readonly number[];
  /** The period of each stratum, if the sample is divided by period. */
  readonly periods?: readonly number[];
}

/** Length classes of one width. One of them begins at `start`. */
export interface KeyClasses {
  readonly width: number;
  readonly start: number;
}

/** Gives the least length of a fish's class. */
export function lowerBound(length: number | null, { width, start }: KeyClasses): number {
  return lengthClass((length ?? 0) - (start % width), width) + (start % width);
}

/** The traits by which a sample is weighted to its first phase. */
export interface KeyTraits {
  readonly bySex: boolean;
  readonly byAge?: boolean | undefined;
  readonly lengths: KeyClasses | null;
}

/** A sample of the whole run, of one group or of one period. */
export interface ChosenSample extends Sample {
  readonly from: readonly SampleName[];
  /** There is an origin for each of the sample's parts, in order. */
  readonly origins: readonly SampleOrigin[];
  readonly key?: (SampleKey<ChosenSample> & KeyTraits) | undefined;
}

/** The numbers of fish to which samples are expanded, in a report or in a draw. */
export interface SampleSizes {
  readonly run: RunSizes;
  /** A draw multiplies the catches of the portions by these, which are listed by the origin's name. */
  readonly catchFactors: Readonly<Record<string, Float64Array>> | null;
  readonly predicted?: number | undefined;
}

export function sizesForSample({ origins }: ChosenSample, { run, catchFactors, predicted = 0 }: SampleSizes): number[] {
  return concat(
    origins.map((origin) => {
      const whole = origin.isPredicted ? [predicted] : sizesAt(run, origin);
      const sizes = origin.portions ? sizesOfPortions(origin.portions, whole, catchFactors?.[origin.name]) : whole;
      return origin.kept ? pick(sizes, origin.kept) : sizes;
    }),
  );
}

/** Sets samples of separate parts of the run side by side. The first one's key is kept if it can serve for them all. */
export function joinSamples(samples: readonly ChosenSample[]): ChosenSample {
  const first = at(samples, 0);
  if (samples.length === 1) return first;
  const joined = {
    ...packSample(samples.flatMap(({ groups }) => groups)),
    from: unique(samples.flatMap(({ from }) => from)),
    origins: samples.flatMap(({ origins }) => origins),
    reweighting: first.reweighting,
  };
  const { key } = first;
  if (!key || joined.fish.some((fish) => keyClass(fish, key) === undefined)) return joined;
  const isKeyedAlike = (other: KeyTraits | undefined): boolean =>
    other?.bySex === key.bySex && other.byAge === key.byAge && isEqual(other.lengths, key.lengths);
  const firstPhases = samples.map((sample) =>
    sample.key && isKeyedAlike(sample.key) ? sample.key.firstPhase : { ...sample, key: undefined },
  );
  const firstPhase = joinSamples(firstPhases);
  return firstPhase.groups.length === joined.groups.length ? linkPhases(joined, firstPhase, key) : joined;
}

/** Gives the sample with other fish in its strata. `revise` is given each stratum's position in the whole sample. */
export function reviseStrata(
  sample: ChosenSample,
  revise: (fish: readonly SampledFish[], stratum: number) => readonly SampledFish[],
): ChosenSample {
  let stratum = 0;
  const groups = sample.groups.map((parts) =>
    parts.map((part) => ({ ...part, strata: part.strata.map((fish) => revise(fish, stratum++)) })),
  );
  return { ...sample, ...packSample(groups) };
}

/** Gives the period of each of the sample's strata. Days that no break divides are all in the first. */
export function periodsOfStrata({ groups, origins }: ChosenSample): number[] {
  return groups.flat().flatMap(({ strata }, part) => at(origins, part).periods ?? zeros(strata.length));
}

export function isByPeriod(sample: ChosenSample | undefined): sample is ChosenSample {
  return sample?.origins.every(({ periods }) => periods) === true;
}

/** Keeps the strata of one period, if it has any. The key stays if its first phase is divided by period too. */
export function selectPeriod(sample: ChosenSample, period: number): ChosenSample | undefined {
  const origins: SampleOrigin[] = [];
  let partCount = 0;
  const groups = sample.groups.map((parts) =>
    parts.flatMap((part) => {
      const origin = at(sample.origins, partCount++);
      const kept = positionsWhere(part.strata, (_, stratum) => (origin.periods?.[stratum] ?? 0) === period);
      if (kept.length === 0) return [];
      origins.push({ ...origin, kept, periods: kept.map(() => period) });
      return { ...selectSizes(part, kept), strata: pick(part.strata, kept) };
    }),
  );
  if (origins.length === 0) return undefined;
  if (origins.length === partCount && sumOf(origins, ({ kept = [] }) => kept.length) === sample.strata.length)
    return sample;
  const { from, reweighting, key } = sample;
  const selected = { ...packSample(groups.filter(({ length }) => length > 0)), from, origins, reweighting };
  const firstPhase = key && isByPeriod(key.firstPhase) && selectPeriod(key.firstPhase, period);
  return key && firstPhase ? linkPhases(selected, firstPhase, key) : selected;
}

/** Names a fish's class in a key. It has none if a trait of the key is unknown. */
export function keyClass({ sex, age, length }: Traits, { bySex, byAge, lengths }: KeyTraits): string | undefined {
  if ((bySex && sex === null) || (lengths !== null && length === null)) return undefined;
  return `${bySex ? sex : ""} ${byAge ? age : ""} ${lengths === null ? "" : lowerBound(length, lengths)}`;
}

/** Gives the sample a key to its first phase, and leaves its weights as they are. */
export function linkPhases(
  sample: ChosenSample,
  firstPhase: ChosenSample,
  { bySex, byAge, lengths }: KeyTraits,
): ChosenSample & { readonly key: NonNullable<ChosenSample["key"]> } {
  const positions = new Map<string | undefined, number>();
  const classify = ({ fish }: ChosenSample): Int32Array =>
    Int32Array.from(fish, (tally) => {
      const name = keyClass(tally, { bySex, byAge, lengths });
      return positions.get(name) ?? positions.set(name, positions.size).size - 1;
    });
  const [ownClasses, firstClasses] = [classify(sample), classify(firstPhase)];
  const key = {
    bySex,
    byAge,
    lengths,
    firstPhase,
    own: { classes: ownClasses, classCount: positions.size },
    ofFirstPhase: { classes: firstClasses, classCount: positions.size },
    domains: findDomains(sample, firstPhase),
  };
  return { ...sample, key };
}

/** Two phases are matched stratum by stratum where they have the same strata, and otherwise group by group. */
export function findDomains(sample: ChosenSample, firstPhase: ChosenSample): SampleKey["domains"] {
  if (sample.groups.length !== firstPhase.groups.length)
    return [{ own: [...sample.strata.keys()], ofFirstPhase: [...firstPhase.strata.keys()] }];
  const strataInGroup = ({ strata }: ChosenSample, position: number): number[] =>
    positionsWhere(strata, ({ group }) => group === position);
  const nameOfOnlyPart = ({ groups, origins }: ChosenSample, group: number): string | undefined =>
    at(groups, group).length === 1 ? at(origins, groups.slice(0, group).flat().length).name : undefined;
  return sample.groups.flatMap((_, group) => {
    const [own, ofFirstPhase] = [strataInGroup(sample, group), strataInGroup(firstPhase, group)];
    const name = nameOfOnlyPart(sample, group);
    return name !== undefined && name === nameOfOnlyPart(firstPhase, group)
      ? own.map((stratum, index) => ({ own: [stratum], ofFirstPhase: [at(ofFirstPhase, index)] }))
      : [{ own, ofFirstPhase }];
  });
}

/** The fish of known traits, as they were sampled or as they are weighted. */
export type TraitSamples = Readonly<
  Record<"sex" | "age" | "sexAge" | "length" | "sexLength" | "ageLength", ChosenSample | undefined>
>;
