// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { isKnown, toMoments, withoutError } from "../../src/stats/estimate.js";
import { product } from "../../src/stats/product.js";
import { oneSampleTTest, twoSampleTTest } from "../../src/stats/t-test.js";
import { effectiveSize, hasVeryUnevenWeights, weightedMean } from "../../src/stats/weighted-mean.js";
import { near } from "../support/near.js";

test("a mean with equal weights has the variance s²/n", () => {
  const sample = [610, 640, 655, 700, 720].map((length) => ({ length, count: 1, weight: 3 }));
  expect(weightedMean(sample, ({ length }) => length)).toEqual({ value: 665, variance: near(400) });
});

test("unequal weights give a ratio's variance and Kish's effective size", () => {
  // The mean is (2·10 + 2·20)/4. The weighted residuals are −5, −5 and 10, so the variance is 150/4² × 3/2.
  const sample = [
    { y: 10, count: 2, weight: 1 },
    { y: 20, count: 1, weight: 2 },
  ];
  expect(weightedMean(sample, ({ y }) => y)).toEqual({ value: 15, variance: near(14.0625) });
  expect(effectiveSize(sample)).toEqual(near(4 ** 2 / 6));
  expect([hasVeryUnevenWeights(10, 4.9), hasVeryUnevenWeights(10, 5)]).toEqual([true, false]);
});

test("the one-sample test and Welch's test are R's", () => {
  expect(oneSampleTTest({ value: 25, variance: 400 }, 5)).toEqual({ statistic: 1.25, df: 4, p: near(0.2794396434, 6) });
  expect(twoSampleTTest({ value: 665, variance: 400 }, 5, { value: 785.7142857, variance: 929.0816327 }, 7)).toEqual({
    statistic: near(-3.311180385757),
    df: near(9.607340683455),
    p: near(0.008297014573, 6),
  });
});

test("observations that do not vary have no t test", () => {
  const constant = { value: 3, variance: 0 };
  expect([oneSampleTTest(constant, 5), twoSampleTTest(constant, 5, constant, 5)]).toEqual([null, null]);
});

test("a product has Goodman's variance, or none if a factor has none", () => {
  // 10²·0.25 + 3²·4 − 4·0.25 = 60.
  expect(product({ value: 10, variance: 4 }, { value: 3, variance: 0.25 })).toEqual({ value: 30, variance: 60 });
  expect(product({ value: 10, variance: 4 }, toMoments(withoutError(3)))).toEqual({ value: 30, variance: null });
});

test("an estimate is known if it has a value, even of zero", () => {
  expect([withoutError(0), { value: null, se: null, ci: [5, null] }, null].map(isKnown)).toEqual([true, false, false]);
});
