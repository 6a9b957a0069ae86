import type { Grid } from "../../common/lists.js";
import { at, pick, sum, sumOf, zeros } from "../../common/lists.js";
import { rake } from "../../stats/rake.js";
import type { Measure, PackedSample, SampleKey } from "./stratified-sample.js";
import { meansByStratum } from "./stratified-sample.js";

type Domain = SampleKey["domains"][number];

/**
 * Weights a second-phase sample so that, in each domain, the key's classes have the shares that the first phase gives
 * them. With classes of length this is the age-length key of Fridriksson (1934). Every stratum keeps its size.
 */
export function calibrateToKey(
  sample: PackedSample,
  key: SampleKey,
  weights = sample.weights,
  firstWeights = key.firstPhase.weights,
): Float64Array {
  const calibrated = weights.slice();
  const firstMeans = meansByStratum(key.firstPhase, key.ofFirstPhase, firstWeights);
  for (const domain of key.domains) rakeDomain(sample, key, domain, firstMeans, calibrated);
  return calibrated;
}

// A greater factor shows that the two sets of shares can hardly both hold.
const GREATEST_GENTLE_FACTOR = 3;

/**
 * Calibrates a sample while the classes of `kept`, such as its ages, keep their own shares too. A domain in which that
 * cannot be done gently is calibrated to the key alone, and `isKept` is then false.
 */
export function calibrateKeeping(
  sample: PackedSample,
  key: SampleKey,
  kept: Measure,
): { weights: Float64Array; isKept: boolean } {
  const weights = sample.weights.slice();
  const firstMeans = meansByStratum(key.firstPhase, key.ofFirstPhase);
  const outcomes = key.domains.map((domain) => {
    if (rakeDomain(sample, key, domain, firstMeans, weights, kept)) return true;
    rakeDomain(sample, key, domain, firstMeans, weights);
    return false;
  });
  return { weights, isKept: outcomes.every(Boolean) };
}

/** Calibrates a sample again, after the weights of each of its phases have been changed, as a draw changes them. */
export function recalibrate<Sample extends PackedSample & { readonly key?: SampleKey<Sample> | undefined }>(
  sample: Sample,
  changedWeights: (phase: Sample) => Float64Array,
): Float64Array {
  const [key, weights]: [SampleKey<Sample> | undefined, Float64Array] = [sample.key, changedWeights(sample)];
  return key ? calibrateToKey(sample, key, weights, recalibrate(key.firstPhase, changedWeights)) : weights;
}

/** Gives each stratum's weight within a domain. A stratum that is a domain by itself may hold no fish. */
function weighStrata({ strata, sizes }: PackedSample, positions: readonly number[]): number[] {
  const fish = positions.map((position) => at(strata, position).sampleWeight * at(sizes, position));
  return fish.map((size) => (fish.length === 1 ? 1 : size / sum(fish)));
}

/** Rakes one domain's `weights` in place. With `kept`, it does so only if that can be done gently, and says whether. */
function rakeDomain(
  sample: PackedSample,
  { firstPhase, own }: SampleKey,
  domain: Domain,
  firstMeans: Grid,
  weights: Float64Array,
  kept?: Measure,
): boolean {
  const firstWeights = weighStrata(firstPhase, domain.ofFirstPhase);
  const shares = zeros(own.classCount).map((_, position) =>
    sumOf(domain.ofFirstPhase, (stratum, index) => at(firstWeights, index) * at(at(firstMeans, stratum), position)),
  );
  const rowsInStratum = kept?.classCount ?? 1;
  const eachFish = (visit: (fish: number, row: number, stratum: number) => void): void =>
    domain.own.forEach((position, stratum) => {
      const { start, end } = at(sample.strata, position);
      for (let fish = start; fish < end; fish++)
        visit(fish, stratum * rowsInStratum + (kept?.classes[fish] ?? 0), stratum);
    });
  const mass = (fish: number): number => (sample.counts[fish] as number) * (weights[fish] as number);

  const [stratumWeights, stratumMasses] = [weighStrata(sample, domain.own), zeros(domain.own.length)];
  eachFish((fish, _, stratum) => {
    (stratumMasses[stratum] as number) += mass(fish);
  });
  const table = zeros(domain.own.length * rowsInStratum).map(() => zeros(own.classCount));
  eachFish((fish, row, stratum) => {
    (at(table, row)[own.classes[fish] as number] as number) +=
      (mass(fish) * at(stratumWeights, stratum)) / at(stratumMasses, stratum);
  });

  const { factors, isMet } = rake(table, shares);
  const isGentle = (factor: number): boolean => factor < GREATEST_GENTLE_FACTOR && factor > 1 / GREATEST_GENTLE_FACTOR;
  if (
    kept &&
    !(isMet && table.every((row, i) => row.every((cell, k) => cell === 0 || isGentle(at(at(factors, i), k)))))
  )
    return false;
  eachFish((fish, row) => {
    (weights[fish] as number) *= at(at(factors, row), own.classes[fish] as number);
  });
  return isMet;
}

/**
 * Splits a value of the sampled fish in two, whose errors are independent (Cochran 1977, chapter 12): its mean in each
 * class of the key, which every fish of the first phase then has, and each sampled fish's departure from that mean.
 */
export function splitByPhase(
  sample: PackedSample,
  { firstPhase, own, ofFirstPhase, domains }: SampleKey,
  values: Float64Array,
): { ofFirstPhase: Float64Array; departures: Float64Array } {
  const split = { ofFirstPhase: new Float64Array(firstPhase.fish.length), departures: new Float64Array(values.length) };
  const [means, valueMeans] = [meansByStratum(sample, own), meansByStratum(sample, { ...own, values })];
  for (const domain of domains) {
    const weights = weighStrata(sample, domain.own);
    const overDomain = (grid: Grid, position: number): number =>
      sumOf(domain.own, (stratum, index) => at(weights, index) * at(at(grid, stratum), position));
    const classMeans = zeros(own.classCount).map((_, k) => overDomain(valueMeans, k) / overDomain(means, k) || 0);
    const [tallied, observed] = [zeros(own.classCount), zeros(own.classCount)];
    const ownStrata = pick(sample.strata, domain.own);
    for (const { start, end } of ownStrata)
      for (let fish = start; fish < end; fish++) {
        const { count, isImputed } = at(sample.fish, fish);
        (tallied[own.classes[fish] as number] as number) += count;
        if (!isImputed) (observed[own.classes[fish] as number] as number) += count;
      }
    // Each class's mean uses up a degree of freedom, and an imputed fish adds none.
    const corrections = tallied.map((count, k) => Math.sqrt(Math.max(1, count / Math.max(1, at(observed, k) - 1))));
    for (const { start, end } of ownStrata)
      for (let fish = start; fish < end; fish++) {
        const position = own.classes[fish] as number;
        split.departures[fish] = ((values[fish] as number) - at(classMeans, position)) * at(corrections, position);
      }
    for (const { start, end } of pick(firstPhase.strata, domain.ofFirstPhase))
      for (let fish = start; fish < end; fish++)
        split.ofFirstPhase[fish] = at(classMeans, ofFirstPhase.classes[fish] as number);
  }
  return split;
}
