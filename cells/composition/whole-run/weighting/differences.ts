import { concat, sumsByBin, unique } from "../../../../src/common/lists.js";
import type { FishCount, Trait } from "../../../../src/methods/selectivity/selection.js";
import { lengthClass } from "../../../../src/methods/selectivity/selection.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import type { FishByStratum } from "../../../../src/tally/fish-by-stratum.js";

const LENGTH_CLASS = 100;

/** Tests by chi-square whether the fish differ in a trait from one stratum to another. */
export function differsByStratum(fish: FishByStratum, trait: Trait, alpha: number): boolean {
  const classOf = (tally: FishCount) => (trait === "length" ? lengthClass(tally.length, LENGTH_CLASS) : tally[trait]);
  const classes = unique(concat(fish).map(classOf));
  const table = fish.map((stratum) =>
    sumsByBin(
      stratum.map(({ count }) => count),
      stratum.map((tally) => classes.indexOf(classOf(tally))),
      classes.length,
    ),
  );
  return (contingencyTest(table)?.test.p ?? 1) < alpha;
}
