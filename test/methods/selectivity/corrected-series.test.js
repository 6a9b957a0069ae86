// Expected values are worked by hand.
import { expect, test } from "vitest";
import { correctSeries } from "../../../src/methods/selectivity/corrected-series.js";

const near = (value) => expect.closeTo(value, 6);
const fish = (sex, age, count) => ({ sex, age, length: null, count });

const classing = { sex: true, age: {} };
// Weighted, the 80 males count as 20, and so make half of the run.
const year = { year: 2001, fish: [fish("F", "6", 20), fish("M", "4", 80)], weights: [1, 0.25] };

test("a year's weights change its share of females, its mean age and its effective size", () => {
  expect(correctSeries(classing, [year])).toMatchObject([
    {
      n: 100,
      effective: near(40 ** 2 / (20 + 80 / 16)),
      females: { caught: near(0.2), corrected: near(0.5), beside: null },
      meanAge: { caught: near(4.4), corrected: near(5), beside: null },
      deviation: null,
    },
  ]);
});

test("printed shares beside it stand as printed, but are rescaled for their mean age", () => {
  const beside = { fish: [fish("F", "6", 0.6), fish("M", "4", 0.2)], isReported: true };
  expect(correctSeries(classing, [{ ...year, beside }])).toMatchObject([
    {
      females: { beside: near(0.6) },
      meanAge: { beside: near(0.75 * 6 + 0.25 * 4) },
      deviation: near((0.1 + 0.3) / 2),
    },
  ]);
});
