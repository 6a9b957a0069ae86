import { at, sumOf, totalCount, unique } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import type { KnownEstimate, Test } from "../../../src/stats/estimate.js";
import { type IntervalRule, normalEstimate } from "../../../src/stats/intervals.js";
import { kolmogorovSmirnov } from "../../../src/stats/kolmogorov-smirnov.js";
import { weightedMean } from "../../../src/stats/weighted-mean.js";
import { fishByStratum } from "../../../src/tally/fish-by-stratum.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import type { Strata } from "../../../src/tally/strata.js";

/** One stratum's fish as they were sampled, before any weighting. */
export interface StratumSample {
  readonly sexed: number;
  readonly females: number;
  readonly meanLength: KnownEstimate | null;
  /** Every age of the run, so that the strata can be set side by side. */
  readonly byAge: readonly { readonly age: string; readonly n: number }[];
}

export interface LengthTest {
  readonly between: readonly [string, string];
  readonly test: Test | null;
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

const MOST_STRATA_FOR_EVERY_PAIR = 6;

/** Kolmogorov–Smirnov tests between each two strata or, where they are many, each two neighbours. */
export function compareLengths(samples: FishSet, strata: Strata): LengthTest[] {
  const lengths = (fishByStratum(samples, ["length"], strata) ?? []).map((fish) =>
    fish.map(({ length, count }) => ({ value: length ?? Number.NaN, count })),
  );
  const reach = lengths.length > MOST_STRATA_FOR_EVERY_PAIR ? 1 : lengths.length;
  return lengths.flatMap((first, i) =>
    lengths.slice(i + 1, i + 1 + reach).map(
      (second, step): LengthTest => ({
        between: [at(strata.labels, i), at(strata.labels, i + 1 + step)],
        test: kolmogorovSmirnov(first, second)?.test ?? null,
      }),
    ),
  );
}
