// Expected values are worked by hand.

import { expect, test } from "vitest";
import {
  hasError,
  independentSizes,
  scaleSizes,
  scaleToTotal,
  sumSizes,
  widenToTotal,
} from "../../../src/methods/run/stratum-sizes.js";
import { grid } from "../../support/counts.js";
import { near } from "../../support/near.js";

const STRATA = { sizes: [100, 300], covariance: grid("400 -100 / -100 900") };

test("independent sizes have a diagonal covariance, in which a size without an SE is exact", () => {
  expect(independentSizes([{ value: 10, se: 3 }, { value: 20, se: null }, { value: 30 }])).toEqual({
    sizes: [10, 20, 30],
    covariance: grid("9 0 0 / 0 0 0 / 0 0 0"),
  });
});

test("sizes have an error if any one of them has", () => {
  expect(hasError({ sizes: [1, 2], covariance: grid("0 0 / 0 4") })).toBe(true);
  expect(hasError({ sizes: [1, 2], covariance: grid("0 0 / 0 0") })).toBe(false);
});

test("the variance of the sum counts the covariance twice", () => {
  expect(sumSizes(STRATA)).toEqual({ value: 400, variance: 400 + 900 - 200 });
});

test("an uncertain factor adds an error that is common to all strata", () => {
  // Each entry is 0.5² of what it was, plus 0.01 times the product of the two sizes.
  expect(scaleSizes(STRATA, { value: 0.5, variance: 0.01 })).toEqual({
    sizes: [50, 150],
    covariance: near(grid("200 275 / 275 1125")),
  });
});

test("scaling to a total keeps each stratum's share and CV", () => {
  expect(scaleToTotal(STRATA, 800)).toEqual({ sizes: [200, 600], covariance: grid("1600 -400 / -400 3600") });
});

test("a total's extra variance is shared in proportion, and a smaller variance changes nothing", () => {
  // The extra 1,600 is shared as 1 : 3 : 3 : 9.
  expect(widenToTotal(STRATA, 2700)).toEqual({ sizes: [100, 300], covariance: near(grid("500 200 / 200 1800")) });
  expect(widenToTotal(STRATA, 500)).toEqual(STRATA);
});
