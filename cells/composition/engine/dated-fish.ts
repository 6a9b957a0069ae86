import { groups } from "d3";
import { totalCount, unique } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import type { Days } from "../../../src/methods/run/season.js";
import { type FishCount, type Trait, withKnownTraits } from "../../../src/methods/selectivity/selection.js";
import { type ContingencyTest, contingencyTest } from "../../../src/stats/contingency.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { hasColumns } from "../../../src/tally/margin.js";
import { parseSpan } from "../../../src/tally/spans.js";
import { tallyTraits } from "../../../src/tally/trait-counts.js";

export interface DatedFish extends FishCount {
  readonly days: Days | undefined;
  readonly gear: string | null;
  readonly place: string;
}

/**
 * The role's fish of known traits, from the first table that has them with their dates or, failing that, without.
 * With `needed`, every fish of that table for which those are known.
 */
export function datedFish(role: FishSet | undefined, traits: readonly Trait[], needed = traits): DatedFish[] {
  const margins = [[...traits, "date"], traits].flatMap(
    (columns) => role?.margins.filter((margin) => hasColumns(margin, columns)) ?? [],
  );
  for (const margin of margins) {
    const fish = tallyTraits(margin, ["date", "gear"]);
    if (withKnownTraits(traits, fish).length > 0)
      return withKnownTraits(needed, fish).map(({ further: [date, gear], ...one }) => ({
        ...one,
        days: parseSpan(date ?? "", "date"),
        gear: gear ? String(gear) : null,
      }));
  }
  return [];
}

/** A fish that could not be aged still counts in a test of the sex ratio. */
export function fishToTest(role: FishSet | undefined, traits: readonly Trait[]): DatedFish[] {
  return datedFish(role, traits, traits.includes("sex") ? ["sex"] : traits);
}

/** The finest of sex with age, age alone and sex alone that `has` passes. */
export function finestTraits(has: (traits: readonly Trait[]) => boolean): readonly Trait[] | undefined {
  const choices: readonly (readonly Trait[])[] = [["sex", "age"], ["age"], ["sex"]];
  return choices.find(has);
}

/**
 * The fish of each interval between the breaks. A test needs whole fish that stand in one interval, so no break is made
 * within a printed range of dates, and each such range starts an interval.
 */
export function byInterval<Fish extends { readonly days: Days | undefined }>(
  fish: readonly Fish[],
  breaks: readonly number[],
): Fish[][] {
  const ranges = fish.flatMap(({ days }) => (days && days.first < days.last ? [days] : []));
  const starts = unique([...breaks, ...ranges.map(({ first }) => first)]).filter(
    (day) => !ranges.some(({ first, last }) => first < day && day <= last),
  );
  return groups(
    fish.filter(({ days }) => days),
    ({ days }) => starts.filter((day) => day <= (days?.first ?? 0)).length,
  )
    .sort(([a], [b]) => a - b)
    .map(([, own]) => own);
}

const LEAST_EXPECTED = 5;

/** Whether the samples differ in a trait. Classes too rare to expect five fish in each sample are pooled, if that leaves a test. */
export function compareSamples(
  samples: readonly (readonly FishCount[])[],
  trait: "sex" | "age",
): ContingencyTest | null {
  const all = samples.flat();
  const smallest = Math.min(...samples.map(totalCount).filter((size) => size > 0));
  const classes = groups(all, (one) => one[trait] ?? "").sort(([a], [b]) => compareNaturally(a, b));
  const common = classes
    .filter(([, own]) => (totalCount(own) * smallest) / totalCount(all) >= LEAST_EXPECTED)
    .map(([name]) => name);
  const names = common.length > 0 ? common : classes.map(([name]) => name);
  return contingencyTest(
    samples.map((own) => [
      ...names.map((name) => totalCount(own.filter((one) => one[trait] === name))),
      totalCount(own.filter((one) => !names.includes(one[trait] ?? ""))),
    ]),
  );
}
