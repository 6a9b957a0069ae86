import { expect, test } from "vitest";
import { runningVariance } from "../../src/stats/running-variance.js";
import { near } from "../support/near.js";

function varianceAfter(values) {
  const running = runningVariance();
  for (const value of values) running.add(value);
  return running.variance();
}

// The squares about the mean of 10 are 36, 9, 9 and 36, so the variance is 90/3.
const VALUES = [4, 7, 13, 16];

test("the variance is that of a sample, even of values far from zero", () => {
  expect(varianceAfter(VALUES)).toEqual(near(30));
  expect(varianceAfter(VALUES.map((value) => value + 1e9))).toEqual(near(30));
});

test("values that are not finite are left out", () => {
  expect(varianceAfter([Number.NaN, 4, 7, Infinity, 13, 16, -Infinity])).toEqual(near(30));
});

test("the variance is zero until there are two values", () => {
  expect([[], [5], [5, Number.NaN], [5, 7]].map(varianceAfter)).toEqual([0, 0, 0, 2]);
});
