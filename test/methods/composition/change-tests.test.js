import { expect, test } from "vitest";
import { compareClasses, compareSamples, groupByInterval } from "../../../src/methods/composition/change-tests.js";

// Every expected value is worked by hand.
const fish = (sex, age, count) => ({ sex, age, length: null, count });
const aged = (counts) => Object.entries(counts).map(([age, count]) => fish("F", age, count));

test("two samples' sex ratios are compared by Pearson's chi-square", () => {
  // Every cell expects 20 fish and is out by 10, so the statistic is 4 × 100 / 20.
  const samples = [
    [fish("F", null, 30), fish("M", null, 10)],
    [fish("F", null, 10), fish("M", null, 30)],
  ];
  expect(compareSamples(samples, "sex")).toMatchObject({ test: { statistic: 20, df: 1 }, sparse: false });
});

test("ages that expect fewer than five fish in a sample are pooled", () => {
  // Ages 5 and 6 expect 4 fish each. Pooled, the table is 36, 4 over 28, 12, and the statistic is 2 × (16/32 + 16/8).
  const result = compareSamples([aged({ 4: 36, 5: 1, 6: 3 }), aged({ 4: 28, 5: 7, 6: 5 })], "age");
  expect(result.test).toMatchObject({ statistic: 5, df: 1 });
});

test("where every age is rare none is pooled, and the test is marked as sparse", () => {
  // Every cell expects 2 fish and is out by 1, so the statistic is 4 × 1/2.
  const result = compareSamples([aged({ 4: 3, 5: 1 }), aged({ 4: 1, 5: 3 })], "age");
  expect(result).toMatchObject({ test: { statistic: 2, df: 1 }, sparse: true });
});

test("unaged fish count in the sex ratio alone, and a sex with one age has no test", () => {
  // Each sample has 50 females and 20 males. The aged females are 30, 10 over 10, 30.
  const sample = (young) => [fish("F", "4", young), fish("F", "5", 40 - young), fish("M", "4", 20)];
  const samples = [
    [...sample(30), fish("F", null, 10)],
    [...sample(10), fish("F", null, 10)],
  ];
  expect(compareClasses(samples).map(({ trait, sex, test }) => [trait, sex, test.statistic])).toEqual([
    ["sex", null, 0],
    ["age", "F", 20],
  ]);
});

test("a range of dates starts an interval and is never cut, and undated fish are left out", () => {
  const on = (first, last = first) => ({ days: { first, last } });
  const intervals = groupByInterval([on(12), on(1), on(4, 8), on(9), { days: undefined }], [6, 10]);
  expect(intervals).toEqual([[on(1)], [on(4, 8), on(9)], [on(12)]]);
});
