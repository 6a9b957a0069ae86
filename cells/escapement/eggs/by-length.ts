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
import { femalesIn } from "./spawning-count.js";

/** Shares the eggs among the length classes of the composition's own table of females. */
export function tabulateEggs(
  { bySex, bySexLength, internal }: Composition,
  total: number,
  line: FecundityLine,
  rule: IntervalRule,
): Eggs["byLength"] {
  const measured = expandedFish(internal.sexLength as ChosenSample).filter(isFemale);
  const classes = eggsByLength(
    measured,
    toMoments(femalesIn({ bySex })?.abundance as KnownEstimate),
    line,
    internal.keys.bin,
  );
  // Fish that lack a sex or a length bear on that table and not on the mean length, so the classes need a slight scaling.
  const scale = { value: total / sumOf(classes, ({ eggs }) => eggs.value), variance: 0 };
  // The classes' own variances know nothing of a key or of a fit's error.
  const isReweighted = internal.sexLength?.key !== undefined || internal.isFitted;
  return classes.map(({ length, n, females, eggs }) => {
    const row = isReweighted ? bySexLength.find((other) => other.sex === "F" && other.length === length) : undefined;
    const inClass = row?.abundance ?? totalEstimate(females, rule);
    return { length, n: row?.n ?? n, females: inClass, eggs: totalEstimate(product(eggs, scale), rule) };
  });
}
