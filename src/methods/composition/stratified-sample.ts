import type { Grid } from "../../common/lists.js";
import { at, concat, fillFrom, sum, sumOf, zeros } from "../../common/lists.js";
import { cacheWeakly } from "../../common/memoise.js";
import type { Weighted } from "../../stats/weighted-mean.js";
import type { StratumSizes } from "../run/stratum-sizes.js";

/** A tally of like fish in a sample. */
export interface Tally extends Weighted {
  /** Whether the fish were sampled elsewhere, and stand in here for a stratum or a class that has none of its own. */
  readonly isBorrowed?: boolean;
  /** Whether the fish's class in a key is unknown, so that the tally is a share of them. */
  readonly isImputed?: boolean;
}

export function countOwnFish(tallies: readonly Tally[]): number {
  let total = 0;
  for (const { count, isBorrowed } of tallies) if (!isBorrowed) total += count;
  return total;
}

/** A sample from each stratum of a run, with the strata's sizes. An unstratified run is one stratum. */
export interface StratifiedSample<Fish extends Tally> extends StratumSizes {
  readonly strata: readonly (readonly Fish[])[];
}

/** The samples of each group that was estimated apart. A group's samples are averaged by their numbers of fish. */
export type RunSample<Fish extends Tally> = readonly (readonly StratifiedSample<Fish>[])[];

/** A run's sample laid end to end in arrays, so that the report and each of thousands of draws can loop over it. */
export interface PackedSample<Fish extends Tally = Tally> {
  readonly groups: RunSample<Fish>;
  readonly fish: readonly Fish[];
  readonly counts: Float64Array;
  readonly weights: Float64Array;
  /** Every stratum of every sample of every group, in order. */
  readonly strata: readonly PackedStratum[];
  readonly sizes: readonly number[];
  /** A sample has a key if it is the second phase of a larger one, to whose classes its weights are calibrated. */
  readonly key?: SampleKey | undefined;
  /** The weights under each shift of a fitted selectivity. `scale` times their squared effects is the fit's variance. */
  readonly shifted?: { readonly weights: readonly Float64Array[]; readonly scale: number } | undefined;
}

/** The link from a sample to its first phase, such as from the aged fish to all that were sexed and measured. */
export interface SampleKey<First extends PackedSample = PackedSample> {
  readonly firstPhase: First;
  /** The class of each of the sample's own fish, and of each fish of the first phase. */
  readonly own: Measure;
  readonly ofFirstPhase: Measure;
  /** Each domain is calibrated apart. It lists its strata in the sample, and in the first phase. */
  readonly domains: readonly { readonly own: readonly number[]; readonly ofFirstPhase: readonly number[] }[];
}

export interface PackedStratum {
  /** The stratum's fish lie from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
  readonly group: number;
  /** The stratum's position within its own sample. */
  readonly position: number;
  readonly sampled: number;
  /** The weight of the stratum's sample among the samples of its group. */
  readonly sampleWeight: number;
  /** The finite population correction, which is 1 unless the stratum was counted. */
  readonly unsampledShare: number;
}

// Several samples hold the same lists, wherever a trait is known for all the fish.
const packList = cacheWeakly((list: readonly Tally[]) => {
  const [counts, weights] = [new Float64Array(list.length), new Float64Array(list.length)];
  let [sampled, own] = [0, 0];
  for (let index = 0; index < list.length; index++) {
    const { count, weight, isBorrowed } = list[index] as Tally;
    counts[index] = count;
    weights[index] = weight;
    sampled += count;
    if (!isBorrowed) own += count;
  }
  return { counts, weights, sampled, own };
});

export function packSample<Fish extends Tally>(groups: RunSample<Fish>): Omit<PackedSample<Fish>, "key" | "shifted"> {
  let end = 0;
  const strata = groups.flatMap((samples, group) => {
    const sampleSizes = samples.map((sample) => sumOf(sample.strata, (list) => packList(list).own));
    return samples.flatMap(({ strata: lists, sizes, counted }, sample) =>
      lists.map((list, position): PackedStratum => {
        const [start, { sampled, own }] = [end, packList(list)];
        end += list.length;
        const unsampledShare =
          counted?.[position] && at(sizes, position) > 0 ? Math.max(0, 1 - own / at(sizes, position)) : 1;
        const sampleWeight = samples.length === 1 ? 1 : at(sampleSizes, sample) / sum(sampleSizes);
        return { start, end, group, position, sampled, sampleWeight, unsampledShare };
      }),
    );
  });
  const lists = groups.flat().flatMap((sample) => sample.strata);
  const [fish, counts, weights] = [concat(lists), new Float64Array(end), new Float64Array(end)];
  for (const [stratum, list] of lists.entries()) {
    counts.set(packList(list).counts, at(strata, stratum).start);
    weights.set(packList(list).weights, at(strata, stratum).start);
  }
  return { groups, fish, counts, weights, strata, sizes: groups.flat().flatMap(({ sizes }) => sizes) };
}

/** Something to be totalled over the run, class by class: the fish themselves, or a value that each fish has. */
export interface Measure {
  /** The class of each fish in a packed sample, or −1 for a fish in none. */
  readonly classes: Int32Array;
  readonly classCount: number;
  /** Without values, each fish counts as 1. */
  readonly values?: Float64Array;
}

/** Measures the fish of one class, or some value of theirs. */
export function measureClass<Fish extends Tally>(
  { fish }: PackedSample<Fish>,
  isInClass: (fish: Fish) => boolean,
  value?: (fish: Fish) => number,
): Measure {
  const classes = fillFrom(new Int32Array(fish.length), fish, (tally) => (isInClass(tally) ? 0 : -1));
  return { classes, classCount: 1, ...(value && { values: fillFrom(new Float64Array(fish.length), fish, value) }) };
}

/**
 * For each stratum and class, gives the class's total of the measure for each fish of the stratum. For a count, that is
 * the class's proportion. A draw gives its own `weights`.
 */
export function meansByStratum(
  sample: PackedSample,
  { classes, classCount, values }: Measure,
  weights = sample.weights,
): number[][] {
  const { counts } = sample;
  return sample.strata.map(({ start, end }) => {
    const sums = new Float64Array(classCount);
    let total = 0;
    for (let index = start; index < end; index++) {
      const weight = (counts[index] as number) * (weights[index] as number);
      const position = classes[index] as number;
      total += weight;
      if (position >= 0) (sums[position] as number) += values ? weight * (values[index] as number) : weight;
    }
    return Array.from(sums, (classSum) => classSum / total);
  });
}

/** Expands the strata's means to the run, and gives each class's total. A draw gives its own `sizes`. */
export function expandToRun({ strata, sizes: estimated }: PackedSample, means: Grid, sizes = estimated): number[] {
  const totals = zeros(means[0]?.length ?? 0);
  for (const [stratum, { sampleWeight }] of strata.entries()) {
    const [fish, stratumMeans] = [sampleWeight * at(sizes, stratum), at(means, stratum)];
    for (let position = 0; position < totals.length; position++)
      (totals[position] as number) += fish * (stratumMeans[position] as number);
  }
  return totals;
}

/** Gives the mean value of one class over the run, from the strata's means of that class's fish and of their values. */
export function meanOverRun(sample: PackedSample, fishMeans: Grid, valueMeans: Grid, sizes = sample.sizes): number {
  return at(expandToRun(sample, valueMeans, sizes), 0) / at(expandToRun(sample, fishMeans, sizes), 0);
}

/** Lists every fish of the sample, reweighted so that each stratum counts for its share of the run. */
export function expandedFish<Fish extends Tally>({ fish, strata, sizes }: PackedSample<Fish>): Fish[] {
  return concat(
    strata.map(({ start, end, sampleWeight }, stratum) => {
      const members = fish.slice(start, end);
      const scale = (sampleWeight * at(sizes, stratum)) / sumOf(members, ({ count, weight }) => count * weight);
      return members.map((tally) => ({ ...tally, weight: tally.weight * scale }));
    }),
  );
}

/**
 * Sums the expanded fish by some value of theirs. Each sum is one tally, with the weight and the effective size of the
 * fish that it stands for.
 */
export function expandedByValue<Fish extends Tally, Value>(
  { fish, counts, weights, strata, sizes }: PackedSample<Fish>,
  valueOfFish: (fish: Fish) => Value,
): (Weighted & { readonly value: Value })[] {
  const sums = new Map<Value, { mass: number; squares: number }>();
  for (const [stratum, { start, end, sampleWeight }] of strata.entries()) {
    let total = 0;
    for (let index = start; index < end; index++) total += (counts[index] as number) * (weights[index] as number);
    const scale = (sampleWeight * at(sizes, stratum)) / total;
    for (let index = start; index < end; index++) {
      const value = valueOfFish(fish[index] as Fish);
      let ofValue = sums.get(value);
      if (!ofValue) {
        ofValue = { mass: 0, squares: 0 };
        sums.set(value, ofValue);
      }
      const weight = (weights[index] as number) * scale;
      ofValue.mass += (counts[index] as number) * weight;
      ofValue.squares += (counts[index] as number) * weight * weight;
    }
  }
  return Array.from(sums, ([value, { mass, squares }]) =>
    mass === 0 ? { value, count: 0, weight: 0 } : { value, count: (mass * mass) / squares, weight: squares / mass },
  );
}

export function sizeOfRun({ strata, sizes }: PackedSample): number {
  return sumOf(strata, ({ sampleWeight }, stratum) => sampleWeight * at(sizes, stratum));
}
