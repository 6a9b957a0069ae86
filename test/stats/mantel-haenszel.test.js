// Expected values are worked by hand.
import { expect, test } from "vitest";
import { stratifiedKolmogorovSmirnov } from "../../src/stats/kolmogorov-smirnov.js";
import { mantelHaenszelTest, mantelTrendTest } from "../../src/stats/mantel-haenszel.js";

const sample = (...counts) => counts.map((count, value) => ({ value, count }));

test("one stratum gives Pearson's statistic times (n − 1)/n, and an empty class no degree of freedom", () => {
  // Every cell expects 20, so Pearson's statistic is 4 × 100/20.
  const { statistic, df } = mantelHaenszelTest([
    [
      [10, 0, 20, 30],
      [30, 0, 20, 10],
    ],
  ]);
  expect([statistic, df]).toEqual([expect.closeTo((20 * 119) / 120, 9), 2]);
});

test("strata that each hold one class allow no test", () => {
  expect(
    mantelHaenszelTest([
      [
        [5, 0],
        [7, 0],
      ],
      [
        [0, 3],
        [0, 9],
      ],
    ]),
  ).toBeNull();
});

test("the test for trend is the same whether a sample is set against the rest or against the whole", () => {
  // The 60 drawn sum to 80 and expect 60, and the 120 values have a variance of 80/119.
  const expected = 20 ** 2 / ((80 / 119) * 30);
  expect(mantelTrendTest([[sample(30, 20, 10), sample(10, 20, 30)]], false).statistic).toBeCloseTo(expected, 9);
  expect(mantelTrendTest([[sample(40, 40, 40), sample(10, 20, 30)]], true).statistic).toBeCloseTo(expected, 9);
});

test("the stratified Kolmogorov–Smirnov test weights each stratum's gap by mn/(m + n)", () => {
  // The gaps are 0.4 and 0.1, with weights of 50 and 25.
  const { statistic, p } = stratifiedKolmogorovSmirnov([
    [sample(70, 30), sample(30, 70)],
    [sample(25, 25), sample(20, 30)],
  ]);
  expect([statistic, p]).toEqual([expect.closeTo(0.3, 9), expect.closeTo(2 * Math.exp(-2 * 75 * 0.09), 12)]);
});
