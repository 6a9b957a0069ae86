import { sumOf } from "../../../src/common/lists.js";
import { expandedFish } from "../../../src/methods/composition/stratified-sample.js";
import { eggsByLength } from "../../../src/methods/escapement/eggs.js";
import type { FecundityLine } from "../../../src/methods/escapement/fecundity.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { toMoments } from "../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../src/stats/intervals.js";
import { totalEstimate } from "../../../src/stats/intervals.js";
import { product } from "../../../src/stats/product.js";
import type { ChosenSample } from "../../composition/engine/run-sample.js";
import { isFemale } from "../../composition/engine/sample.js";
import type { Composition } from "../../composition/whole-run/result.js";
import type { Eggs } from "./result.js";

/** Shares the eggs among the length classes of the composition's own table of females. */
export function tabulateEggs(
  { bySexLength, internal }: Composition,
  total: number,
  line: FecundityLine,
  rule: IntervalRule,
): Eggs["byLength"] {
  const sample = internal.sexLength as ChosenSample;
  const measured = expandedFish(sample).filter(isFemale);
  const rowOf = (length: number) => bySexLength.find((row) => row.sex === "F" && row.length === length);
  // A simple sample's classes keep the intervals that their own SEs give, which take no skew from the run.
  const isSimple = sample.strata.length === 1 && sample.key === undefined && !internal.isFitted;
  const femalesOf = (length: number): KnownEstimate => {
    const females = rowOf(length)?.abundance as KnownEstimate;
    return isSimple ? totalEstimate(toMoments(females), rule) : females;
  };
  const classes = eggsByLength(measured, (length) => toMoments(femalesOf(length)), line, internal.keys.bin);
  // Fish that lack a sex or a length bear on that table and not on the mean length, so the classes need a slight scaling.
  const scale = { value: total / sumOf(classes, ({ eggs }) => eggs.value), variance: 0 };
  return classes.map(({ length, eggs }) => ({
    length,
    n: rowOf(length)?.n ?? 0,
    females: femalesOf(length),
    eggs: totalEstimate(product(eggs, scale), rule),
  }));
}
