import type { FishCount, Trait, Traits } from "../../../src/methods/selectivity/selection.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import type { ClassKey } from "./classes.js";
import { ageClass, sexClass } from "./classes.js";
import type { Sample } from "./sample.js";
import { countSampled, weighEvenly } from "./sample.js";
import type { ShareOptions } from "./shares.js";
import { type Share, sharesByClass } from "./shares.js";

/** A composition by whichever of sex and age are known. A list that they do not allow is empty. */
export interface ClassTable<Row = Share> {
  readonly bySexAge: readonly ({ readonly sex: string; readonly age: string } & Row)[];
  readonly byAge: readonly ({ readonly age: string } & Row)[];
  readonly bySex: readonly ({ readonly sex: string } & Row)[];
}

export const NO_CLASSES = { bySexAge: [], byAge: [], bySex: [] } as const;

export type SexAge = { readonly sex?: string; readonly age?: string };

type Samples = Readonly<Record<"sex" | "age" | "sexAge", Sample | undefined>>;

/** Every class of `allSamples` has a row, so that the tables of several periods line up. */
export function classTable(
  samples: Samples,
  allSamples: Samples,
  ageOfFish: typeof ageClass,
  options: ShareOptions,
): ClassTable {
  const rows = <Key extends ClassKey>(kind: keyof Samples, classOfFish: (fish: Traits) => Key) =>
    sharesByClass(samples[kind], classOfFish, options, allSamples[kind]?.fish.map(classOfFish));
  return {
    bySexAge: rows("sexAge", (fish) => ({ sex: sexClass(fish).sex, age: ageOfFish(fish).age })),
    byAge: rows("age", ageOfFish),
    bySex: rows("sex", sexClass),
  };
}

/** Tabulates one sample by the traits that all its fish have. Every class of `allFish` has a row. */
export function tabulateSample(
  sample: Sample,
  allFish: readonly FishCount[],
  traits: readonly Trait[],
  rule: IntervalRule,
  hasAbundance = true,
): ClassTable & { readonly n: number } {
  const forTraits = (chosen: Sample): Samples => ({
    sex: traits.includes("sex") ? chosen : undefined,
    age: traits.includes("age") ? chosen : undefined,
    sexAge: traits.length > 1 ? chosen : undefined,
  });
  const all = forTraits({ ...sample, fish: weighEvenly(allFish) });
  const options = { rule, commonError: EXACTLY_ONE, hasAbundance };
  return { n: countSampled(sample), ...classTable(forTraits(sample), all, ageClass, options) };
}
