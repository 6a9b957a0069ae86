import { unique } from "../../../src/common/lists.js";
import type { StratumSizes } from "../../../src/methods/run/stratum-sizes.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import { type Sample, type SampledFish, sizeOfSample } from "../whole-run/sample.js";
import { type Share, sharesByClass } from "../whole-run/shares.js";

/** A composition by whichever of sex and age are known. A list that they do not allow is empty. */
export interface ClassTable<Row = Share> {
  readonly bySexAge: readonly ({ readonly sex: string; readonly age: string } & Row)[];
  readonly byAge: readonly ({ readonly age: string } & Row)[];
  readonly bySex: readonly ({ readonly sex: string } & Row)[];
}

export function sampleOf(strata: readonly (readonly SampledFish[])[], sizes: StratumSizes): Sample {
  return { parts: [[{ sizes: sizes.sizes, covariance: sizes.covariance, strata }]], from: [] };
}

/** `all` holds a fish of every class that is to have a row, so that the tables of several periods line up. */
export function classTable(
  sample: Sample,
  all: readonly Pick<SampledFish, "sex" | "age">[],
  traits: readonly Trait[],
  rule: IntervalRule,
  hasAbundance = true,
): ClassTable & { readonly n: number } {
  const rows = <Key extends Record<string, string>>(keyOf: (fish: (typeof all)[number]) => Key, ...needed: Trait[]) =>
    needed.every((trait) => traits.includes(trait))
      ? sharesByClass(sample, keyOf, { rule, commonError: EXACTLY_ONE, hasAbundance }, unique(all).map(keyOf))
      : [];
  return {
    n: sizeOfSample(sample),
    bySexAge: rows(({ sex, age }) => ({ sex: sex ?? "", age: age ?? "" }), "sex", "age"),
    byAge: rows(({ age }) => ({ age: age ?? "" }), "age"),
    bySex: rows(({ sex }) => ({ sex: sex ?? "" }), "sex"),
  };
}
