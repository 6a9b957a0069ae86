import { at, concat, sum, sumOf, totalCount } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { varianceOfSum } from "../../stats/linear-algebra.js";
import { type Weighted, weightedMean } from "../../stats/weighted-mean.js";
import type { StratumSizes } from "../run/stratum-sizes.js";

/** A sample from each stratum of a run whose strata have known or estimated sizes. An unstratified run is one stratum. */
export interface StratifiedSample<Fish extends Weighted> extends StratumSizes {
  readonly strata: readonly (readonly Fish[])[];
  /** The strata whose size was counted, and which therefore take the finite population correction. */
  readonly counted?: readonly boolean[] | undefined;
}

/** For each group of fish that was estimated apart, the samples of it. Several are averaged by their numbers of fish. */
export type RunSample<Fish extends Weighted> = readonly (readonly StratifiedSample<Fish>[])[];

export interface ClassShare {
  readonly proportion: Moments;
  readonly abundance: Moments;
}

/**
 * The proportion and number of a run that fall in one class, weighting strata and groups by their size
 * (Weller, Reed and Freeman 2007, equations 11–16, with the covariance among strata added).
 */
export function classShare<Fish extends Weighted>(
  run: RunSample<Fish>,
  isInClass: (fish: Fish) => boolean,
): ClassShare {
  const { mean, total } = meanAndTotal(run, (fish) => (isInClass(fish) ? 1 : 0));
  return { proportion: mean, abundance: total };
}

/** The mean of a measure over one class of the run. For a simple random sample its variance is s²/n of that class. */
export function classMean<Fish extends Weighted>(
  run: RunSample<Fish>,
  isInClass: (fish: Fish) => boolean,
  measure: (fish: Fish) => number,
): Moments {
  const measured = condensed(run, (fish) => (isInClass(fish) ? measure(fish) : null));
  const all = concat(measured.flat().flatMap(({ strata }) => strata));
  const [size, inClass] = [totalCount(all), totalCount(all.filter(({ key }) => key !== null))];
  const share = classShare(measured, ({ key }) => key !== null).proportion.value;
  const value = meanAndTotal(measured, ({ key }) => key ?? 0).mean.value / share;
  const { variance } = meanAndTotal(measured, ({ key }) => (key === null ? 0 : (key - value) / share)).mean;
  if (variance === null || inClass <= 1) return { value, variance: null };
  return { value, variance: (variance * (inClass / (inClass - 1)) * (size - 1)) / size };
}

/** The samples with fish of one key and weight tallied together. That changes no mean or variance of what the key settles. */
export function condensed<Fish extends Weighted, Key>(
  run: RunSample<Fish>,
  keyOf: (fish: Fish) => Key,
): RunSample<Weighted & { readonly key: Key }> {
  const condense = (stratum: readonly Fish[]) => {
    const counts = new Map<Key, Map<number, number>>();
    for (const fish of stratum) {
      const key = keyOf(fish);
      const byWeight = counts.get(key) ?? new Map<number, number>();
      counts.set(key, byWeight.set(fish.weight, (byWeight.get(fish.weight) ?? 0) + fish.count));
    }
    return [...counts].flatMap(([key, byWeight]) => [...byWeight].map(([weight, count]) => ({ key, weight, count })));
  };
  return run.map((samples) => samples.map((sample) => ({ ...sample, strata: sample.strata.map(condense) })));
}

/** Every fish of the samples, reweighted so that each stratum counts for its share of the run. */
export function expandedFish<Fish extends Weighted>(run: RunSample<Fish>): Fish[] {
  const scales = stratumScales(run);
  return run
    .flat()
    .flatMap(({ strata }) => strata)
    .flatMap((stratum, h) => stratum.map((fish) => ({ ...fish, weight: fish.weight * at(scales, h) })));
}

/** What each stratum's weights are multiplied by in `expandedFish`, in the order of the run. */
export function stratumScales(run: RunSample<Weighted>): number[] {
  return run.flatMap((samples) => {
    const weights = sampleWeights(samples);
    return samples.flatMap(({ strata, sizes }, s) =>
      strata.map(
        (stratum, h) => (at(weights, s) * at(sizes, h)) / sumOf(stratum, ({ count, weight }) => count * weight),
      ),
    );
  });
}

function sampleWeights(samples: readonly StratifiedSample<Weighted>[]): number[] {
  const counts = samples.map(({ strata }) => sumOf(strata, totalCount));
  return counts.map((count) => count / sum(counts));
}

/** One sample's mean in each stratum, and its weight among the samples of its group. */
interface Measured extends StratumSizes {
  readonly means: readonly Moments[];
  readonly weight: number;
  readonly total: number;
}

function meanAndTotal<Fish extends Weighted>(
  run: RunSample<Fish>,
  measure: (fish: Fish) => number,
): { mean: Moments; total: Moments } {
  const groups = run.map((samples) => {
    const weights = sampleWeights(samples);
    const parts = samples.map((sample, s) => measureSample(sample, at(weights, s), measure));
    const [size, total] = [
      sumOf(parts, ({ weight, sizes }) => weight * sum(sizes)),
      sumOf(parts, (part) => part.weight * part.total),
    ];
    return { parts, size, total };
  });
  const [size, total] = [sumOf(groups, (group) => group.size), sumOf(groups, (group) => group.total)];
  const mean = total / size;
  const isKnown = groups.every(({ parts }) =>
    parts.every(({ means }) => means.every(({ variance }) => variance !== null)),
  );
  if (!isKnown) return { mean: { value: mean, variance: null }, total: { value: total, variance: null } };
  const aboutMean = sumOf(groups, (group) =>
    varianceOfTotal(group.parts, (part) => part.total / sum(part.sizes) - (group.total / group.size - mean), false),
  );
  return {
    mean: { value: mean, variance: aboutMean / size ** 2 },
    total: { value: total, variance: sumOf(groups, ({ parts }) => varianceOfTotal(parts, () => 0, true)) },
  };
}

function measureSample<Fish extends Weighted>(
  { strata, sizes, covariance, counted }: StratifiedSample<Fish>,
  weight: number,
  measure: (fish: Fish) => number,
): Measured {
  const means = strata.map((stratum, h) => {
    const { value, variance } = weightedMean(stratum, measure);
    const unsampled = counted?.[h] ? Math.max(0, 1 - totalCount(stratum) / at(sizes, h)) : 1;
    return { value, variance: unsampled === 0 ? 0 : variance && variance * unsampled };
  });
  return { sizes, covariance, means, weight, total: sumOf(means, ({ value }, h) => value * at(sizes, h)) };
}

/** Of a group's total of the measure less `centre`. `isProduct` takes Goodman's exact form, stratum by stratum. */
function varianceOfTotal(parts: readonly Measured[], centre: (part: Measured) => number, isProduct: boolean): number {
  const fromSamples = sumOf(parts, ({ means, sizes, covariance, weight }) =>
    sumOf(
      means,
      ({ variance }, h) =>
        weight ** 2 * (variance ?? 0) * (at(sizes, h) ** 2 - (isProduct ? at(at(covariance, h), h) : 0)),
    ),
  );
  // Each sample's sizes come from the same recaptures, so their errors are taken to move together.
  const fromSizes = sumOf(parts, (part) => {
    const effects = part.means.map(({ value }) => value - centre(part));
    return part.weight * Math.sqrt(Math.max(0, varianceOfSum(part.covariance, effects)));
  });
  return fromSamples + fromSizes ** 2;
}
