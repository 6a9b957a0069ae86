import { groups } from "d3";
import { sumOf } from "../../../../src/common/lists.js";
import { compareNaturally, countOf } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import type { Days } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { isBeyondChance } from "../../../../src/stats/many-tests.js";
import { pooledMean } from "../../../../src/stats/pooled-mean.js";
import { twoSampleTest } from "../../../../src/stats/t-test.js";
import { extentOf } from "../../../../src/tally/spans.js";
import { alpha } from "../../../common/assumptions.js";
import { compareClasses } from "../../../composition/by-period/changes.js";
import { byInterval } from "../../../composition/by-period/dated-fish.js";
import { daysLabel } from "../../../run/season/tagged.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { type Gear, gears, type Measured } from "./gears.js";
import type { Between, GearComparison } from "./result.js";
import { gearSection } from "./section.js";

const FEWEST_MEASURED = 5;

export const gearComparison = defineCell({
  name: "gearComparison",
  title: "The gears compared",
  needs: "sexes, ages or lengths from two gears, or from the run and its harvest",
  inputs: { gears, division: optional(division), alpha },
  applies: ({ gears }) => gears !== undefined && gears.length > 1,
  compute: ({ gears: [first, ...others], division, alpha }, notes): GearComparison => {
    const strata = division?.release;
    const breaks = strata?.kind === "ordered" && strata.by === "date" ? strata.breaks : [];
    const pairs = others.flatMap((other) => (first ? [[first, other] as const] : []));
    const classes = pairs.flatMap((pair) =>
      together(pair, ({ fish }) => fish, breaks).flatMap(({ samples, ...between }) =>
        compareClasses(samples).map((found) => ({ ...between, ...found })),
      ),
    );
    const lengths = pairs.flatMap((pair) =>
      together(pair, ({ measured }) => measured, breaks).flatMap(({ samples, ...between }) =>
        compareLengths(samples).map((found) => ({ ...between, ...found })),
      ),
    );
    const sparse = classes.filter((row) => row.sparse).length;
    if (sparse > 0)
      notes.info(
        `Some expected counts are small in ${countOf(sparse, "test")}, marked with a dagger, so those P-values are rough.`,
      );
    return { classes, lengths, verdict: verdictOn([...classes, ...lengths], alpha) };
  },
  section: (result, { alpha }) => gearSection(result, alpha),
});

/** The two gears' fish in each interval, so that a change through the season does not pass for a difference between them. */
function together<Item extends { readonly days: Days | undefined }>(
  pair: readonly [Gear, Gear],
  itemsOf: (gear: Gear) => readonly Item[],
  breaks: readonly number[],
): (Between & { samples: Item[][] })[] {
  const all = pair.flatMap((gear, side) => itemsOf(gear).map((item) => ({ item, side, days: item.days })));
  const isDated = all.every(({ days }) => days);
  return (isDated ? byInterval(all, breaks) : [all]).map((own) => {
    const extent = isDated && extentOf(own.flatMap(({ days }) => days ?? []));
    return {
      gears: [pair[0].name, pair[1].name],
      days: extent ? daysLabel(extent) : "All",
      samples: [0, 1].map((side) => own.filter((one) => one.side === side).map(({ item }) => item)),
    };
  });
}

function compareLengths(
  samples: readonly (readonly Measured[])[],
): Omit<GearComparison["lengths"][number], keyof Between>[] {
  const nameOf = ({ sex, age }: Measured): string => `${sex} ${age}`;
  return groups(samples.flat(), nameOf)
    .sort(([a], [b]) => compareNaturally(a, b))
    .flatMap(([name, [one]]) => {
      const [a = [], b = []] = samples.map((own) => own.filter((other) => nameOf(other) === name));
      const [first = 0, second = 0] = [a, b].map((own) => sumOf(own, ({ n }) => n));
      if (!one || Math.min(first, second) < FEWEST_MEASURED) return [];
      const test = twoSampleTest(pooledMean(a), first, pooledMean(b), second);
      return test
        ? [{ sex: one.sex, age: one.age, n: [first, second], means: [a, b].map((own) => pooledMean(own).value), test }]
        : [];
    });
}

function verdictOn(all: readonly { readonly test: Test }[], alpha: number): string {
  if (all.length === 0) return "The gears have too few fish of the same days and classes to be compared.";
  const tests = all.map(({ test }) => test);
  const rejected = tests.filter(({ p }) => p < alpha).length;
  const lead = `Of ${countOf(all.length, "test")}, ${rejected} ${rejected === 1 ? "is" : "are"} rejected`;
  return isBeyondChance(tests, alpha)
    ? `${lead}, which is beyond chance, so the gears take different fish and one's sample should not stand for the other's.`
    : `${lead}${rejected > 0 ? ", as chance could explain" : ""}, so there is no firm sign that either gear's sample would misstate the other's fish.`;
}
