import { at, sumOf, zeros } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { product } from "../../stats/product.js";
import type { ClassShare } from "./single-phase.js";
import { singlePhaseShares } from "./single-phase.js";
import type { Measure, PackedSample, Tally } from "./stratified-sample.js";
import { countOwnFish, expandToRun, meansByStratum, measureClass, sizeOfRun } from "./stratified-sample.js";
import { splitByPhase } from "./two-phase.js";

/**
 * Gives the proportion and the number of a run that fall in each class, weighting strata and groups by their size
 * (Weller, Reed and Freeman 2007, equations 11–16, with the covariance among strata added). For a measure with values,
 * these are the mean for each fish of the run, and the total.
 */
export function classShares(sample: PackedSample, measure: Measure): ClassShare[] {
  const shares = sampledShares(sample, measure);
  const { shifted } = sample;
  if (!shifted) return shares;
  const totals = shifted.weights.map((weights) => expandToRun(sample, meansByStratum(sample, measure, weights)));
  return shares.map((share, position) => {
    const variance = shifted.scale * sumOf(totals, (total) => (at(total, position) - share.abundance.value) ** 2);
    return addVariance(share, variance, sizeOfRun(sample));
  });
}

function addVariance({ proportion, abundance }: ClassShare, ofTotal: number | null, runSize: number): ClassShare {
  const add = ({ value, variance }: Moments, scale: number): Moments => ({
    value,
    variance: variance === null || ofTotal === null ? null : variance + ofTotal * scale,
  });
  return { proportion: add(proportion, 1 / runSize ** 2), abundance: add(abundance, 1) };
}

/** Gives the shares with the errors of the sampling and of the strata's sizes. */
function sampledShares(sample: PackedSample, measure: Measure): ClassShare[] {
  const { key } = sample;
  if (!key) return singlePhaseShares(sample, measure);
  const runSize = sizeOfRun(sample);
  const ofAllFish = (values: Float64Array): Measure => ({
    classes: new Int32Array(values.length),
    classCount: 1,
    values,
  });
  return expandToRun(sample, meansByStratum(sample, measure)).map((total, position) => {
    const values = sample.counts.map((_, fish) =>
      measure.classes[fish] === position ? (measure.values?.[fish] ?? 1) : 0,
    );
    const { ofFirstPhase, departures } = splitByPhase(sample, key, values);
    const { proportion, abundance } = at(sampledShares(key.firstPhase, ofAllFish(ofFirstPhase)), 0);
    const { variance } = at(singlePhaseShares(sample, ofAllFish(departures)), 0).proportion;
    const first = { proportion: { ...proportion, value: total / runSize }, abundance: { ...abundance, value: total } };
    return addVariance(first, variance && variance * runSize ** 2, runSize);
  });
}

/** Turns a class's share of some part of the run, such as one sex, into its share of the whole. */
export function shareWithin(part: ClassShare, { proportion }: ClassShare): ClassShare {
  return { proportion: product(part.proportion, proportion), abundance: product(part.abundance, proportion) };
}

export function classShare<Fish extends Tally>(
  sample: PackedSample<Fish>,
  isInClass: (fish: Fish) => boolean,
): ClassShare {
  return at(classShares(sample, measureClass(sample, isInClass)), 0);
}

/**
 * Gives the mean of a value over one class of the run. For a simple random sample, its variance is s²/n of that class.
 */
export function classMean<Fish extends Tally>(
  sample: PackedSample<Fish>,
  isInClass: (fish: Fish) => boolean,
  valueOfFish: (fish: Fish) => number,
): Moments {
  return at(classMeans(sample, measureClass(sample, isInClass, valueOfFish)), 0);
}

/** Gives the mean of a measure's values in each of its classes, as `classMean` does for one. */
export function classMeans(sample: PackedSample, measure: Measure): Moments[] {
  const { classes, classCount, values = new Float64Array() } = measure;
  const numbers = expandToRun(sample, meansByStratum(sample, { classes, classCount }));
  const means = expandToRun(sample, meansByStratum(sample, measure)).map((total, k) => total / at(numbers, k));

  // The variance of a ratio is that of the mean of its linearised residuals (Cochran 1977).
  const runSize = sizeOfRun(sample);
  const [residuals, sampledInClass] = [new Float64Array(values.length), zeros(classCount)];
  for (let fish = 0; fish < values.length; fish++) {
    const k = classes[fish] as number;
    if (k < 0) continue;
    residuals[fish] = ((values[fish] as number) - (means[k] as number)) / ((numbers[k] as number) / runSize);
    if (!sample.fish[fish]?.isBorrowed) (sampledInClass[k] as number) += sample.counts[fish] as number;
  }
  const sampled = countOwnFish(sample.fish);
  return classShares(sample, { ...measure, values: residuals }).map(({ proportion: { variance } }, k) => {
    const [value, inClass] = [at(means, k), at(sampledInClass, k)];
    if (variance === null || inClass <= 1) return { value, variance: null };
    return { value, variance: (variance * (inClass / (inClass - 1)) * (sampled - 1)) / sampled };
  });
}
