import { at, sumOf, totalCount, unique } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import { compareStratumLengths, type LengthTest } from "../../../src/methods/composition/length-tests.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { type IntervalRule, normalEstimate } from "../../../src/stats/intervals.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { fishByStratum } from "../../../src/tally/fish-by-stratum.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";

/** One stratum's fish as they were sampled, before any weighting. */
export interface StratumSample {
  readonly sexed: number;
  readonly females: number;
  readonly meanLength: KnownEstimate | null;
  /** The list has every age of the run, so that the strata can be set side by side. */
  readonly byAge: readonly { readonly age: string; readonly n: number }[];
}

export function describeStrata(samples: FishSet, strata: Strata, { confidence }: IntervalRule): StratumSample[] {
  const [sexed, aged, measured] = (["sex", "age", "length"] as const).map((trait) =>
    fishByStratum(samples, [trait], strata),
  );
  const ages = unique(aged?.flat().flatMap(({ age }) => age ?? []) ?? []).sort(compareNaturally);
  return strata.labels.map((_, index) => {
    const lengths = measured?.[index]?.map((fish) => ({ ...fish, weight: 1 })) ?? [];
    return {
      sexed: totalCount(sexed?.[index] ?? []),
      females: sumOf(sexed?.[index] ?? [], ({ sex, count }) => (sex === "F" ? count : 0)),
      meanLength:
        lengths.length > 0
          ? normalEstimate(
              weightedMean(lengths, ({ length }) => length ?? Number.NaN),
              confidence,
            )
          : null,
      byAge: ages.map((age) => ({ age, n: sumOf(aged?.[index] ?? [], (fish) => (fish.age === age ? fish.count : 0)) })),
    };
  });
}

export function compareLengths(samples: FishSet, strata: Strata): LengthTest[] {
  const measured = (fishByStratum(samples, ["length"], strata) ?? []).map((fish, index) => ({
    name: at(strata.labels, index),
    lengths: fish.map(({ length, count }) => ({ value: length ?? Number.NaN, count })),
  }));
  return compareStratumLengths(measured);
}
