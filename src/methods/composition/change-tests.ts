import { groups } from "d3";
import { concat, totalCount, unique } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import { type ContingencyTest, contingencyTest } from "../../stats/contingency.js";
import type { Days } from "../run/season.js";
import type { FishCount } from "../selectivity/selection.js";

type Samples = readonly (readonly FishCount[])[];

/** A test that some samples are alike: in the sex ratio, or in the ages of one sex. A null sex is the unsexed fish. */
export interface ClassTest extends ContingencyTest {
  readonly trait: "sex" | "age";
  readonly sex: string | null;
}

const LEAST_EXPECTED = 5;

/**
 * Tests by chi-square whether the samples differ in a trait. Classes too rare to expect five fish in each sample are
 * pooled, unless all are so rare.
 */
export function compareSamples(samples: Samples, trait: "sex" | "age"): ContingencyTest | null {
  const allFish = samples.flat();
  const smallestSize = Math.min(...samples.map(totalCount).filter((size) => size > 0));
  const classes = groups(allFish, (fish) => fish[trait] ?? "").sort(([a], [b]) => compareNaturally(a, b));
  const common = classes.filter(
    ([, members]) => (totalCount(members) * smallestSize) / totalCount(allFish) >= LEAST_EXPECTED,
  );
  const unpooled = (common.length > 0 ? common : classes).map(([name]) => name);
  return contingencyTest(
    samples.map((sample) => [
      ...unpooled.map((name) => totalCount(sample.filter((fish) => fish[trait] === name))),
      totalCount(sample.filter((fish) => !unpooled.includes(fish[trait] ?? ""))),
    ]),
  );
}

/** Tests the sex ratio, and then each sex's ages, among the samples. A test that cannot be made is left out. */
export function compareClasses(samples: Samples): ClassTest[] {
  const sexes = unique(concat(samples).map(({ sex }) => sex)).sort();
  const subjects = [{ trait: "sex", sex: null } as const, ...sexes.map((sex) => ({ trait: "age", sex }) as const)];
  return subjects.flatMap(({ trait, sex }) => {
    const isTested = (fish: FishCount): boolean => fish[trait] !== null && (trait === "sex" || fish.sex === sex);
    const tested = samples.map((sample) => sample.filter(isTested));
    const result = compareSamples(tested, trait);
    return result ? [{ trait, sex, ...result }] : [];
  });
}

/**
 * Divides the fish into the intervals between the breaks. A test needs whole fish that stand in one interval, so no
 * break is made within a printed range of dates, and each such range starts an interval.
 */
export function groupByInterval<Fish extends { readonly days: Days | undefined }>(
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
    .map(([, members]) => members);
}
