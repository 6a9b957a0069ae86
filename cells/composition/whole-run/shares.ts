import { sumOf } from "../../../src/common/lists.js";
import { tidyNumber } from "../../../src/common/numbers.js";
import { compareNaturally } from "../../../src/common/words.js";
import { type ClassShare, classShare, condensed } from "../../../src/methods/composition/class-share.js";
import type { KnownEstimate, Moments } from "../../../src/stats/estimate.js";
import { type IntervalRule, partEstimate, proportionEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import { effectiveSize } from "../../../src/stats/weighted-mean.js";
import type { Sample, SampledFish } from "./sample.js";

export interface Share {
  /** Fish sampled in the class, before any weighting. */
  readonly n: number;
  readonly proportion: KnownEstimate;
  /** Null for samples alone. */
  readonly abundance: KnownEstimate | null;
}

export type ClassKey = Readonly<Record<string, string | number | null>>;

export interface ShareOptions {
  readonly rule: IntervalRule;
  readonly commonError: Moments;
  readonly hasAbundance: boolean;
  /** An estimate by Chapman, whose skew the numbers of fish share. */
  readonly skewedAs?: KnownEstimate | undefined;
  /** For a sample of one sex only, that sex's share of the run. */
  readonly within?: ClassShare | undefined;
}

// Asked of every fish on each edit, so it makes no list to join.
function nameOf(key: ClassKey): string {
  let name = "";
  for (const trait in key) name += `${key[trait] ?? ""} `;
  return name;
}

/** A row for each class that holds fish, and for each of `always`, in order of their keys. */
export function sharesByClass<Key extends ClassKey>(
  sample: Sample | undefined,
  classOf: (fish: SampledFish) => Key,
  { rule, commonError, hasAbundance, skewedAs, within }: ShareOptions,
  always: readonly Key[] = [],
): (Key & Share)[] {
  if (!sample) return [];
  const classes = new Map(always.map((key) => [nameOf(key), key]));
  const parts = condensed(sample.parts, (one) => {
    const key = classOf(one);
    const name = nameOf(key);
    classes.set(name, key);
    return name;
  });
  const fish = parts.flat().flatMap(({ strata }) => strata.flat());
  const size = effectiveSize(fish);

  return [...classes]
    .sort(([a], [b]) => compareNaturally(a, b))
    .map(([name, key]) => {
      const isInClass = (one: { readonly key: string }): boolean => one.key === name;
      const own = classShare(parts, isInClass);
      const share = within
        ? {
            proportion: product(within.proportion, own.proportion),
            abundance: product(within.abundance, own.proportion),
          }
        : own;
      const n = tidyNumber(sumOf(fish, (one) => (isInClass(one) ? one.count : 0)));
      const proportion = proportionEstimate(share.proportion, size, rule);
      const abundance = hasAbundance ? partEstimate(product(share.abundance, commonError), skewedAs, rule) : null;
      // A class with no fish has a variance of zero, which would pass for certainty that the run has none.
      return { ...key, n, proportion, abundance: abundance && n === 0 ? { ...abundance, ci: [0, null] } : abundance };
    });
}
