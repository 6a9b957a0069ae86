import type { Grid } from "../../common/lists.js";
import { at, sum, sumOf } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { varianceOfSum } from "../../stats/linear-algebra.js";
import type { StratumSizes } from "../run/stratum-sizes.js";
import type { Measure, PackedSample } from "./stratified-sample.js";
import { expandToRun, meansByStratum, sizeOfRun } from "./stratified-sample.js";

export interface ClassShare {
  readonly proportion: Moments;
  readonly abundance: Moments;
}

/** Gives the shares of a sample that is taken as random within each stratum. */
export function singlePhaseShares(sample: PackedSample, measure: Measure): ClassShare[] {
  const means = meansByStratum(sample, measure);
  const variances = variancesByStratum(sample, measure, means);
  const runSize = sizeOfRun(sample);

  return expandToRun(sample, means).map((total, position) => {
    const mean = total / runSize;
    if (!variances) return { proportion: { value: mean, variance: null }, abundance: { value: total, variance: null } };
    const groups = regroup(sample, column(means, position), column(variances, position));
    const aboutMean = sumOf(groups, (samples) => {
      const groupMean =
        sumOf(samples, (part) => part.weight * part.total) / sumOf(samples, (part) => part.weight * part.size);
      return varianceOfTotal(samples, (part) => part.total / part.size - (groupMean - mean), false);
    });
    return {
      proportion: { value: mean, variance: aboutMean / runSize ** 2 },
      abundance: { value: total, variance: sumOf(groups, (samples) => varianceOfTotal(samples, () => 0, true)) },
    };
  });
}

function column(grid: Grid, position: number): number[] {
  return grid.map((row) => at(row, position));
}

/**
 * Gives the variance of each mean as `weightedMean` does, for all classes in one pass. One lone fish makes it unknown.
 */
function variancesByStratum(sample: PackedSample, { classes, classCount, values }: Measure, means: Grid): Grid | null {
  const { counts, weights, strata } = sample;
  if (strata.some(({ sampled, unsampledShare }) => sampled <= 1 && unsampledShare > 0)) return null;
  return strata.map(({ start, end, sampled, unsampledShare }, stratum) => {
    const stratumMeans = at(means, stratum);
    const [squaredWeightsInClass, squaresInClass] = [new Float64Array(classCount), new Float64Array(classCount)];
    let [totalWeight, squaredWeights] = [0, 0];
    for (let index = start; index < end; index++) {
      const [count, weight, position] = [counts[index] as number, weights[index] as number, classes[index] as number];
      totalWeight += count * weight;
      squaredWeights += count * weight ** 2;
      if (position < 0) continue;
      const deviation = (values ? (values[index] as number) : 1) - (stratumMeans[position] as number);
      (squaredWeightsInClass[position] as number) += count * weight ** 2;
      (squaresInClass[position] as number) += count * (weight * deviation) ** 2;
    }
    return stratumMeans.map((mean, position) => {
      // A fish outside the class has a value of zero, and so deviates by the whole mean.
      const outside = (squaredWeights - (squaredWeightsInClass[position] as number)) * mean ** 2;
      const squares = (squaresInClass[position] as number) + outside;
      return unsampledShare === 0 ? 0 : (unsampledShare * (squares / totalWeight ** 2) * sampled) / (sampled - 1);
    });
  });
}

/** One sample of a group, with one class's mean in each of its strata. */
interface MeasuredSample extends StratumSizes {
  readonly means: readonly number[];
  readonly variances: readonly number[];
  /** The sample's weight among the samples of its group. */
  readonly weight: number;
  readonly size: number;
  readonly total: number;
}

function regroup(
  { groups, strata }: PackedSample,
  allMeans: readonly number[],
  allVariances: readonly number[],
): MeasuredSample[][] {
  let end = 0;
  return groups.map((samples) =>
    samples.map(({ sizes, covariance }) => {
      const start = end;
      end += sizes.length;
      const [means, variances] = [allMeans.slice(start, end), allVariances.slice(start, end)];
      const total = sumOf(means, (mean, stratum) => mean * at(sizes, stratum));
      return { sizes, covariance, means, variances, weight: at(strata, start).sampleWeight, size: sum(sizes), total };
    }),
  );
}

/** Gives the variance of a group's total of the measure less `centre`. `isProduct` takes Goodman's exact form. */
function varianceOfTotal(
  samples: readonly MeasuredSample[],
  centre: (sample: MeasuredSample) => number,
  isProduct: boolean,
): number {
  const fromSamples = sumOf(samples, ({ variances, sizes, covariance, weight }) =>
    sumOf(variances, (variance, stratum) => {
      const sizeVariance = isProduct ? at(at(covariance, stratum), stratum) : 0;
      return weight ** 2 * variance * (at(sizes, stratum) ** 2 - sizeVariance);
    }),
  );
  // Each sample's sizes come from the same recaptures, so their errors are taken to move together.
  const fromSizes = sumOf(samples, (sample) => {
    const effects = sample.means.map((mean) => mean - centre(sample));
    return sample.weight * Math.sqrt(Math.max(0, varianceOfSum(sample.covariance, effects)));
  });
  return fromSamples + fromSizes ** 2;
}
