import { at, sum, sumOf, totalCount } from "../common/lists.js";
import type { Moments } from "../stats/estimate.js";
import { varianceOfSum } from "../stats/linear-algebra.js";
import { type Weighted, weightedMean } from "../stats/weighted-mean.js";
import type { StratumSizes } from "./stratum-sizes.js";

/** A sample from each stratum of a run whose strata have estimated sizes. An unstratified run is one stratum. */
export interface StratifiedSample<Fish extends Weighted> extends StratumSizes {
  readonly strata: readonly (readonly Fish[])[];
}

export interface ClassShare {
  readonly proportion: Moments;
  readonly abundance: Moments;
}

/** An estimate whose error is split by source: the sample of fish, or the sizes of the strata. */
interface Split {
  readonly value: number;
  readonly fromSample: number | null;
  readonly fromSizes: number;
}

/**
 * The proportion and number of a run that fall in one class, weighting strata by their size
 * (Weller, Reed and Freeman 2007, equations 11–16, with the covariance among strata added).
 * Several samples of the same run are averaged in proportion to their numbers of fish.
 */
export function classShare<Fish extends Weighted>(
  samples: readonly StratifiedSample<Fish>[],
  isInClass: (fish: Fish) => boolean,
): ClassShare {
  const shares = samples.map((sample) => shareInSample(sample, isInClass));
  const weights = sampleWeights(samples);
  return {
    proportion: average(
      shares.map(({ proportion }) => proportion),
      weights,
    ),
    abundance: average(
      shares.map(({ abundance }) => abundance),
      weights,
    ),
  };
}

/** Every fish of the samples, reweighted so that each stratum counts for its share of the run. */
export function expandedFish<Fish extends Weighted>(samples: readonly StratifiedSample<Fish>[]): Fish[] {
  const weights = sampleWeights(samples);
  return samples.flatMap(({ strata, sizes }, s) =>
    strata.flatMap((stratum, h) => {
      const scale = (at(weights, s) * at(sizes, h)) / sumOf(stratum, ({ count, weight }) => count * weight);
      return stratum.map((fish) => ({ ...fish, weight: fish.weight * scale }));
    }),
  );
}

function sampleWeights(samples: readonly StratifiedSample<Weighted>[]): number[] {
  const counts = samples.map(({ strata }) => totalCount(strata.flat()));
  return counts.map((count) => count / sum(counts));
}

function shareInSample<Fish extends Weighted>(
  { strata, sizes, covariance }: StratifiedSample<Fish>,
  isInClass: (fish: Fish) => boolean,
): { proportion: Split; abundance: Split } {
  const within = strata.map((stratum) => weightedMean(stratum, (fish) => (isInClass(fish) ? 1 : 0)));
  const total = sum(sizes);
  const inClass = sumOf(within, ({ value }, h) => value * at(sizes, h));
  const proportion = inClass / total;
  const samplingVariance = (factor: (h: number) => number): number | null =>
    within.some(({ variance }) => variance === null)
      ? null
      : sumOf(within, ({ variance }, h) => (variance ?? 0) * factor(h));
  return {
    proportion: {
      value: proportion,
      fromSample: samplingVariance((h) => (at(sizes, h) / total) ** 2),
      fromSizes: varianceOfSum(
        covariance,
        within.map(({ value }) => (value - proportion) / total),
      ),
    },
    abundance: {
      value: inClass,
      // Goodman's product, stratum by stratum.
      fromSample: samplingVariance((h) => at(sizes, h) ** 2 - at(at(covariance, h), h)),
      fromSizes: varianceOfSum(
        covariance,
        within.map(({ value }) => value),
      ),
    },
  };
}

// Each sample's sizes come from the same recaptures, so their errors are taken to move together.
function average(parts: readonly Split[], weights: readonly number[]): Moments {
  const value = sumOf(parts, (part, s) => part.value * at(weights, s));
  if (parts.some(({ fromSample }) => fromSample === null)) return { value, variance: null };
  const fromSamples = sumOf(parts, ({ fromSample }, s) => (fromSample ?? 0) * at(weights, s) ** 2);
  const fromSizes = sumOf(parts, (part, s) => Math.sqrt(Math.max(0, part.fromSizes)) * at(weights, s)) ** 2;
  return { value, variance: fromSamples + fromSizes };
}
