import type { Trait, Traits } from "../../../src/methods/selectivity/selection.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import type { ClassKey } from "./classes.js";
import { ageClass, sexClass } from "./classes.js";
import type { Sample } from "./sample.js";
import { countSampled } from "./sample.js";
import { type Share, sharesByClass } from "./shares.js";

/** A composition by whichever of sex and age are known. A list that they do not allow is empty. */
export interface ClassTable<Row = Share> {
  readonly bySexAge: readonly ({ readonly sex: string; readonly age: string } & Row)[];
  readonly byAge: readonly ({ readonly age: string } & Row)[];
  readonly bySex: readonly ({ readonly sex: string } & Row)[];
}

export const NO_CLASSES = { bySexAge: [], byAge: [], bySex: [] } as const;

/** `allFish` holds a fish of every class that is to have a row, so that the tables of several periods line up. */
export function classTable(
  sample: Sample,
  allFish: readonly Traits[],
  traits: readonly Trait[],
  rule: IntervalRule,
  hasAbundance = true,
): ClassTable & { readonly n: number } {
  const options = { rule, commonError: EXACTLY_ONE, hasAbundance };
  const rows = <Key extends ClassKey>(classOfFish: (fish: Traits) => Key, ...needed: Trait[]) =>
    needed.every((trait) => traits.includes(trait))
      ? sharesByClass(sample, classOfFish, options, allFish.map(classOfFish))
      : [];
  return {
    n: countSampled(sample),
    bySexAge: rows((fish) => ({ ...sexClass(fish), ...ageClass(fish) }), "sex", "age"),
    byAge: rows(ageClass, "age"),
    bySex: rows(sexClass, "sex"),
  };
}
