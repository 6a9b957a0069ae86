// Expected values are worked by hand from the multinomial distribution.

import { randomLcg } from "d3";
import { expect, test } from "vitest";
import {
  independentSplitVariance,
  splitSampler,
  splitVariance,
} from "../../../src/methods/two-events/split-by-sample.js";
import { grid } from "../../support/counts.js";
import { covarianceOfDraws, drawMany, meansOfDraws, within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

// Alone, SMALL has the variance 100·0.16·10² + 400·0.25·4² = 3,200, and LARGE 100·0.16·5² + 400·0.25·2² = 800.
// Their covariance is −(100·0.16·10·5 + 400·0.25·4·2) = −1,600.
const SMALL = { varianceFactor: [100, 400], shares: [0.2, 0.5], expansions: [10, 4] };
const LARGE = { varianceFactor: [100, 400], shares: [0.8, 0.5], expansions: [5, 2] };
// This group's variance is 500·0.24·3² = 1,080.
const UNSTRATIFIED = { varianceFactor: [500], shares: [0.6], expansions: [3] };

test("one group has the binomial variance of its share, expanded and summed over the strata", () => {
  expect([[SMALL], [LARGE], []].map(splitVariance)).toEqual(near([3200, 800, 0]));
});

test("the groups' errors partly cancel in their sum, and wholly if they are expanded alike", () => {
  expect(splitVariance([SMALL, LARGE])).toEqual(near(3200 + 800 - 2 * 1600));
  expect(splitVariance([SMALL, { ...LARGE, expansions: SMALL.expansions }])).toEqual(near(0));
});

test("the variances of groups that were divided in different strata are added", () => {
  expect(splitVariance([SMALL, UNSTRATIFIED])).toEqual(near(3200 + 1080));
});

test("a group that is treated as independent has the Poisson variance of its share", () => {
  expect(independentSplitVariance(SMALL)).toEqual(near(100 * 0.2 * 10 ** 2 + 400 * 0.5 * 4 ** 2));
});

test("drawn errors centre on zero, with the multinomial's covariance", () => {
  const draws = drawMany(5000, splitSampler([SMALL, LARGE], randomLcg(0.9)));
  expect(meansOfDraws(draws)).toEqual(within(2.5, [0, 0]));
  expect(covarianceOfDraws(draws)).toEqual(withinPercent(7, grid("3200 -1600 / -1600 800")));
});

test("groups that were divided in different strata are drawn independently", () => {
  const [[first, covariance], [, second]] = covarianceOfDraws(
    drawMany(5000, splitSampler([SMALL, UNSTRATIFIED], randomLcg(0.9))),
  );
  expect([first, second]).toEqual(withinPercent(7, [3200, 1080]));
  expect(covariance / Math.sqrt(first * second)).toEqual(within(0.05, 0));
});
