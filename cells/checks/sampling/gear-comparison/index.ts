import { median } from "d3";
import { at } from "../../../../src/common/lists.js";
import { countOf } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { compareMeanLengths } from "../../../../src/methods/checks/mean-lengths.js";
import { compareClasses, groupByInterval } from "../../../../src/methods/composition/change-tests.js";
import type { Days } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { Test } from "../../../../src/stats/estimate.js";
import { isBeyondChance } from "../../../../src/stats/many-tests.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import { alpha } from "../../../common/assumptions.js";
import { daysLabel } from "../../../common/names.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { type Gear, gears } from "./gears.js";
import type { GearComparison, GearsAndDays } from "./result.js";
import { gearSection } from "./section.js";

export const gearComparison = defineCell({
  name: "gearComparison",
  title: "The gears compared",
  needs: "sexes, ages or lengths from two gears, or from the run and its harvest",
  inputs: { gears, division: optional(division), alpha },
  applies: ({ gears }) => gears !== undefined && gears.length > 1,
  compute: ({ gears, division, alpha }, notes): GearComparison => {
    const [breaks = [], atRecovery = []] = [division?.release, division?.recovery].map((strata) =>
      strata?.kind === "ordered" && strata.by === "date" ? strata.breaks : [],
    );
    const lag =
      atRecovery.length === breaks.length && gears.some(({ isAtRecovery }) => isAtRecovery)
        ? Math.round(median(breaks, (day, index) => at(atRecovery, index) - day) ?? 0)
        : 0;
    const [first, ...others] = gears.map((gear) => (gear.isAtRecovery && lag !== 0 ? moveEarlier(gear, lag) : gear));
    if (lag !== 0)
      notes.info(
        `The examined fish are dated ${countOf(lag, "day")} earlier here, as the strata lag, so that the gears are compared on the same part of the run.`,
      );
    const pairs = others.flatMap((other) => (first ? [[first, other] as const] : []));
    const classes = pairs.flatMap((pair) =>
      splitByInterval(pair, ({ fish }) => fish, breaks).flatMap(({ samples, ...gearsAndDays }) =>
        compareClasses(samples).map((comparison) => ({ ...gearsAndDays, ...comparison })),
      ),
    );
    const lengths = pairs.flatMap((pair) =>
      splitByInterval(pair, ({ lengths }) => lengths, breaks).flatMap(({ samples, ...gearsAndDays }) =>
        compareMeanLengths(...samples).map((comparison) => ({ ...gearsAndDays, ...comparison })),
      ),
    );
    const sparse = classes.filter((row) => row.sparse).length;
    if (sparse > 0)
      notes.info(
        `Some expected counts are small in ${countOf(sparse, "test")}, marked with a dagger, so those P-values are rough.`,
      );
    return { classes, lengths, verdict: verdictOn([...classes, ...lengths], alpha), internal: { lag } };
  },
  section: (result, { alpha }) => gearSection(result, alpha),
});

function moveEarlier(gear: Gear, lag: number): Gear {
  const move = <Item extends { readonly days: Days | undefined }>(item: Item): Item => ({
    ...item,
    days: item.days && { first: item.days.first - lag, last: item.days.last - lag },
  });
  return { ...gear, fish: gear.fish.map(move), lengths: gear.lengths.map(move) };
}

/**
 * Splits two gears' fish by interval, so that a change through the season does not pass for a difference between the
 * gears.
 */
function splitByInterval<Item extends { readonly days: Days | undefined }>(
  pair: readonly [Gear, Gear],
  getItems: (gear: Gear) => readonly Item[],
  breaks: readonly number[],
): (GearsAndDays & { samples: [Item[], Item[]] })[] {
  const all = pair.flatMap((gear, side) => getItems(gear).map((item) => ({ item, side, days: item.days })));
  const isDated = all.every(({ days }) => days);
  return (isDated ? groupByInterval(all, breaks) : [all]).map((inInterval) => {
    const extent = isDated && coveringSpan(inInterval.flatMap(({ days }) => days ?? []));
    const sampleFrom = (side: number): Item[] =>
      inInterval.filter((entry) => entry.side === side).map(({ item }) => item);
    return {
      gears: [pair[0].name, pair[1].name],
      days: extent ? daysLabel(extent) : "All",
      samples: [sampleFrom(0), sampleFrom(1)],
    };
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
