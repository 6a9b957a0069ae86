import { at, sumOf } from "../../../src/common/lists.js";
import { classMean, classShare } from "../../../src/methods/composition/class-share.js";
import { packSample } from "../../../src/methods/composition/stratified-sample.js";
import { eggVariance, eggVarianceOverGroups, potentialEggs } from "../../../src/methods/escapement/eggs.js";
import type { FecundityLine } from "../../../src/methods/escapement/fecundity.js";
import type { Moments } from "../../../src/stats/estimate.js";
import { toMoments } from "../../../src/stats/estimate.js";
import { product } from "../../../src/stats/product.js";
import { withFitError } from "../../composition/engine/fit-error.js";
import type { SelectivityShifts } from "../../composition/engine/refit.js";
import type { Sample } from "../../composition/engine/sample.js";
import { isFemale, measuredLength } from "../../composition/engine/sample.js";
import type { SpawningFemales } from "./spawning-females.js";

/** Gives the variance of the run's eggs, from the samples of known sex and of measured fish. */
export function varianceOfEggs(
  sexed: Sample,
  measured: Sample,
  line: FecundityLine,
  commonError: Moments,
  fit: SelectivityShifts | undefined,
): number | null {
  const females = classShare(sexed, isFemale).abundance;
  const meanLength = classMean(measured, isFemale, measuredLength);
  const value = potentialEggs(females.value, meanLength.value, line);
  const byGroup = femalesByGroup(sexed, measured, meanLength);
  const { variance } = byGroup
    ? product({ value, variance: eggVarianceOverGroups(byGroup, meanLength.value, line) }, commonError)
    : { variance: eggVariance(product(females, commonError), meanLength, line) };
  if (variance === null || !fit) return variance;

  // A fitted selectivity moves the number of females and their length together, so its effect on the eggs is taken whole.
  const under = (sample: Sample, shift: number): Sample => ({
    ...sample,
    key: undefined,
    weights: withFitError(sample, fit).shifted?.weights[shift] ?? sample.weights,
  });
  const changes = fit.shifts.map((_, shift) => {
    const length = classMean(under(measured, shift), isFemale, measuredLength).value;
    return potentialEggs(classShare(under(sexed, shift), isFemale).abundance.value, length, line) - value;
  });
  return variance + fit.scale * sumOf(changes, (change) => change ** 2);
}

/**
 * Gives the variance of the eggs spawned. The run's eggs have more or less variance than independent numbers and
 * lengths would give, and the spawners take a share of that covariance.
 */
export function varianceOfSpawned(
  { females, lengthShift, lengthVariance }: SpawningFemales,
  ofRun: Moments,
  meanLength: Moments,
  runVariance: number | null,
  line: FecundityLine,
): number | null {
  const independent = eggVariance(
    toMoments(females),
    { value: meanLength.value + lengthShift, variance: lengthVariance },
    line,
  );
  const independentInRun = eggVariance(ofRun, meanLength, line);
  if (independent === null || independentInRun === null || runVariance === null) return null;
  return Math.max(0, independent + ((runVariance - independentInRun) * females.value) / ofRun.value);
}

/** Gives each group's females and their mean length, where both samples are divided into the groups. */
function femalesByGroup(sexed: Sample | undefined, measured: Sample, overallLength: Moments) {
  if (!sexed || sexed.groups.length === 1 || sexed.groups.length !== measured.groups.length) return undefined;
  return sexed.groups.map((group, index) => {
    const lengths = packSample([at(measured.groups, index)]);
    return {
      females: classShare(packSample([group]), isFemale).abundance,
      meanLength: lengths.fish.some(isFemale) ? classMean(lengths, isFemale, measuredLength) : overallLength,
    };
  });
}
