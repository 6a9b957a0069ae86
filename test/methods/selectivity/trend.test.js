// Expected values are from scipy 1.17 (linregress, and t.ppf for the interval).
import { expect, test } from "vitest";
import { trendPerDecade } from "../../../src/methods/selectivity/trend.js";

const near = (value) => expect.closeTo(value, 6);
const series = Object.entries({ 2000: 0.5, 2001: 0.46, 2003: 0.47, 2006: 0.4, 2010: 0.36 }).map(([year, value]) => ({
  year: Number(year),
  value,
}));

test("the trend is the least-squares slope in a decade, with Student's interval", () => {
  expect(trendPerDecade(series, 0.95)).toEqual({
    value: near(-0.1348485),
    se: near(0.0210637),
    ci: [near(-0.2018826), near(-0.0678144)],
  });
});

test("two years give no trend", () => {
  expect(trendPerDecade(series.slice(0, 2), 0.95)).toBeNull();
});
