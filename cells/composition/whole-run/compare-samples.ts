import { at, concat, sumsByBin, unique } from "../../../src/common/lists.js";
import { cacheByOwner } from "../../../src/common/memoise.js";
import type { SampledShares } from "../../../src/methods/composition/even-sampling.js";
import { findStep, sharesOfCounts, testEvenSampling } from "../../../src/methods/composition/even-sampling.js";
import { expandedByValue } from "../../../src/methods/composition/stratified-sample.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import type { Weighted } from "../../../src/stats/weighted-mean.js";
import { effectiveSize } from "../../../src/stats/weighted-mean.js";
import type { ChosenSample } from "../engine/run-sample.js";
import { countSampled } from "../engine/sample.js";
import { SEARCH_LEVEL } from "./weighting/by-catch.js";

export function isSubsample(sample: ChosenSample | undefined, whole: ChosenSample | undefined): boolean {
  if (!sample || !whole) return false;
  return sample.from.every((name) => whole.from.includes(name)) && countSampled(sample) < countSampled(whole);
}

type Tested = "sex" | "length";
type ClassOfValue = (value: string | number) => string | number;

type Summed<Value> = Weighted & { readonly value: Value };

const isKnown = <Value>(sum: Summed<Value | null>): sum is Summed<Value> => sum.value !== null;

// Each sample is in several tests.
const margins = cacheByOwner<Summed<string | number>[]>();

/** Gives two samples' shares of the classes of a trait, as they are weighted. A fish of no class is passed over. */
function tabulate(
  sample: ChosenSample,
  reference: ChosenSample,
  trait: Tested,
  classOf: ClassOfValue = (value) => value,
) {
  const both = [sample, reference].map((chosen) =>
    margins(chosen, trait, () =>
      expandedByValue(chosen, (fish) => (trait === "sex" ? fish.sex : fish.length)).filter(isKnown),
    ),
  );
  const names = both.map((margin) => margin.map(({ value }) => classOf(value)));
  const classes = unique(concat(names)).sort((a, b) => (a < b ? -1 : 1));
  const positions = new Map(classes.map((name, position) => [name, position]));
  const toShares = (side: number): SampledShares => {
    const masses = at(both, side).map(({ count, weight }) => count * weight);
    const bins = at(names, side).map((name) => positions.get(name) ?? 0);
    return { ...sharesOfCounts(sumsByBin(masses, bins, classes.length)), size: effectiveSize(at(both, side)) };
  };
  const [own, other] = [toShares(0), toShares(1)];
  return { classes, own, other, isWithin: isSubsample(sample, reference) && own.size < other.size };
}

/** Tests whether two samples differ in the classes of a trait. */
export function differs(sample: ChosenSample, reference: ChosenSample, trait: Tested, classOf?: ClassOfValue): boolean {
  const { own, other, isWithin } = tabulate(sample, reference, trait, classOf);
  return testEvenSampling(own, other, isWithin) < SEARCH_LEVEL;
}

/**
 * Finds a length, within a class of the given width, at which the share sampled steps up or down, as it does where
 * every fish under 660 mm is aged. The result is 0 if there is none.
 */
export function findStepInLengths(sample: ChosenSample, reference: ChosenSample, width: number): number {
  if (!isSubsample(sample, reference)) return 0;
  const { classes, own, other, isWithin } = tabulate(sample, reference, "length");
  const beginsClass = (position: number): boolean =>
    lengthClass(Number(classes[position]), width) !== lengthClass(Number(classes[position - 1]), width);
  const step = findStep(own, other, isWithin, beginsClass);
  return step === undefined ? 0 : Number(classes[step]);
}
