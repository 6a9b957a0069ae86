// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { likelihoodRatioTest } from "../../src/stats/likelihood-ratio.js";
import { logisticTrend } from "../../src/stats/logistic-trend.js";
import { isBeyondChance } from "../../src/stats/many-tests.js";
import { fitLogit, outcomeProbabilities } from "../../src/stats/multinomial-logit.js";
import { fitLine } from "../../src/stats/regression.js";
import { near } from "../support/near.js";

test("a line through counted points is R's line through the repeated points", () => {
  const points = [
    [1, 3, 1],
    [2, 5, 3],
    [4, 6, 1],
    [7, 12, 2],
  ].map(([x, y, count]) => ({ x, y, count }));
  expect(fitLine(points)).toEqual({
    intercept: { value: near(1.78409090909), variance: near(0.26567665289) },
    slope: { value: near(1.42045454545), variance: near(0.01464359504) },
    // By hand, x sums to 25 and its squares to 127. The mean square is R's variance of the slope times the squares of x.
    fit: { size: 7, meanX: near(25 / 7), squaresOfX: near(264 / 7), meanSquare: near((0.01464359504 * 264) / 7) },
  });
  expect(fitLine(points.map((point) => ({ ...point, x: 2 })))).toBeNull();
});

test("a clustered trend is R's quasi-binomial fit", () => {
  const sites = [
    [1, 200, 30],
    [3, 200, 8],
    [5, 200, 22],
    [8, 100, 3],
  ].map(([x, size, successes]) => ({ x, size, successes }));
  expect(logisticTrend(sites, true)).toMatchObject({
    slope: { value: near(-0.1653995348, 6), variance: near(0.1641305332 ** 2, 5) },
    test: { name: "t", df: 2, p: near(0.4196852976, 5) },
    dispersion: near(6.6344286731, 5),
  });
});

test("the logit of a two-by-two table is its log odds ratio, with Woolf's variance", () => {
  const { coefficients, covariance } = fitLogit([
    { predictors: [1, 0], counts: [40, 10] },
    { predictors: [1, 1], counts: [20, 30] },
  ]);
  expect(coefficients).toEqual(near([[Math.log(10 / 40), Math.log((30 * 40) / (20 * 10))]], 6));
  expect(covariance[1][1]).toEqual(near(1 / 40 + 1 / 10 + 1 / 20 + 1 / 30, 6));
  expect(outcomeProbabilities(coefficients, [1, 1])).toEqual(near([0.4, 0.6], 6));
});

test("a drop in deviance is tested as chi-square, and a rise counts as no drop", () => {
  expect(likelihoodRatioTest(7.5, 2).p).toEqual(near(0.02351774586));
  expect(likelihoodRatioTest(-1e-9, 2)).toMatchObject({ statistic: 0, p: 1 });
  expect(likelihoodRatioTest(7.5, 0)).toBeNull();
});

// Of 20 tests at 0.05, three or more reject with a chance of 0.075 and four or more with 0.016. Bonferroni's limit is 0.025/20.
test.each([
  [[0.04, 0.04, 0.04], false],
  [[0.04, 0.04, 0.04, 0.04], true],
  [[0.0013], false],
  [[0.0012], true],
])("among 20 tests, whether P-values of %j are beyond chance is %s", (small, expected) => {
  const tests = Array.from({ length: 20 }, (_, k) => ({ p: small[k] ?? 0.5 }));
  expect(isBeyondChance(tests, 0.05)).toBe(expected);
});
