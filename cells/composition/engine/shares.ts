import { at, sumsByBin } from "../../../src/common/lists.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { classShares, shareWithin } from "../../../src/methods/composition/class-share.js";
import type { ClassShare } from "../../../src/methods/composition/single-phase.js";
import type { Measure } from "../../../src/methods/composition/stratified-sample.js";
import type { KnownEstimate, Moments } from "../../../src/stats/estimate.js";
import { type IntervalRule, partEstimate, proportionEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import { effectiveSize } from "../../../src/stats/weighted-mean.js";
import type { ClassKey } from "./classes.js";
import { classifyFish } from "./classes.js";
import { withFitError } from "./fit-error.js";
import type { SelectivityShifts } from "./refit.js";
import type { Sample, SampledFish } from "./sample.js";

export interface Share {
  /** The fish sampled in the class, before any weighting. */
  readonly n: number;
  readonly proportion: KnownEstimate;
  /** The abundance is null where the size of the run is not known. */
  readonly abundance: KnownEstimate | null;
}

export interface ShareOptions {
  readonly rule: IntervalRule;
  readonly commonError: Moments;
  readonly hasAbundance: boolean;
  /** The estimate of the run, if the numbers of fish share its interval's skew. */
  readonly skewedAs?: KnownEstimate | undefined;
  /** Totals that the report gives elsewhere. A class that is the whole of one of them has its interval. */
  readonly totals?: readonly KnownEstimate[];
  readonly fit?: SelectivityShifts | undefined;
  /** For a sample of one sex only, that sex's share of the run. */
  readonly within?: ClassShare | undefined;
}

/** Gives a row for each class that holds fish, and for each of `always`. Every table of composition is made here. */
export function sharesByClass<Key extends ClassKey>(
  sample: Sample | undefined,
  classOfFish: (fish: SampledFish) => Key,
  { rule, commonError, hasAbundance, skewedAs, totals = [], fit, within }: ShareOptions,
  always: readonly Key[] = [],
): (Key & Share)[] {
  if (!sample) return [];
  const classified = classifyFish(sample, classOfFish, always);
  const isBySex = "sex" in (classified.keys[0] ?? {});
  const counts = sample.fish.map(({ count, isBorrowed, isImputed }) =>
    isBorrowed || (isImputed && isBySex) ? 0 : count,
  );
  const sampled = sumsByBin(counts, classified.classes, classified.classCount);
  const sampleSize = effectiveSize(sample.fish);
  return classShares(withFitError(sample, fit), classified).map((inSample, position) => {
    const share = within ? shareWithin(within, inSample) : inSample;
    const n = tidyNumber(at(sampled, position));
    const proportion = proportionEstimate(share.proportion, sampleSize, rule);
    const part = hasAbundance ? partEstimate(product(share.abundance, commonError), skewedAs, rule) : null;
    const same = totals.find(({ value }) => Math.abs(value - share.abundance.value) < 1e-9 * value);
    const abundance = part && same && holdsWholeGroups(sample, classified, position) ? same : part;
    // A class with no fish has a variance of zero, which would pass for certainty that the run has none.
    const shown = abundance?.value === 0 ? { ...abundance, ci: [0, null] as const } : abundance;
    return { ...at(classified.keys, position), n, proportion, abundance: shown };
  });
}

/** Whether each of the sample's groups lies wholly within the class or wholly outside it. */
function holdsWholeGroups({ strata, groups }: Sample, { classes }: Measure, position: number): boolean {
  return groups.every((_, index) => {
    const inGroup = strata.filter(({ group }) => group === index);
    const members = classes.subarray(inGroup[0]?.start, inGroup.at(-1)?.end);
    return members.every((member) => member === position) || !members.includes(position);
  });
}
