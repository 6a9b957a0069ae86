import { mean, randomLcg, variance } from "d3";
import { expect, test } from "vitest";
import {
  collectDraws,
  countFactorSampler,
  countResampler,
  hasHeavyTail,
  percentileEstimate,
  summariseDraws,
} from "../../src/stats/resampling.js";
import { covarianceOfDraws, drawMany, meansOfDraws, within, withinPercent } from "../support/monte-carlo.js";
import { near } from "../support/near.js";

test.each([0.5, 1, 30])("a count of %d is redrawn with itself as mean and variance, and never vanishes", (count) => {
  const resample = countResampler(randomLcg(0.2));
  const draws = drawMany(20_000, () => resample(count));
  expect([mean(draws), variance(draws)]).toEqual([withinPercent(3, count), withinPercent(8, count)]);
  expect(draws.every((drawn) => drawn > 0)).toBe(true);
});

test("a count of zero stays zero", () => {
  expect(countResampler(randomLcg(0.2))(0)).toBe(0);
});

test("the factors of counts are independent, even of equal counts, with the mean 1 and the variance 1/n", () => {
  const draws = drawMany(10_000, countFactorSampler([4, 4, 25], randomLcg(0.2)));
  const covariance = covarianceOfDraws(draws);
  expect(meansOfDraws(draws)).toEqual(within(0.015, [1, 1, 1]));
  expect(covariance.map((row, k) => row[k])).toEqual(withinPercent(6, [1 / 4, 1 / 4, 1 / 25]));
  expect(covariance[0][1]).toEqual(within(0.008, 0));
});

test("a count of zero or infinity has a factor of 1, and uses no random number", () => {
  const [factor] = countFactorSampler([9], randomLcg(0.2))();
  expect([...countFactorSampler([0, Infinity, 9], randomLcg(0.2))()]).toEqual([1, 1, factor]);
});

test("draws are collected in order, with the progress after each", () => {
  const steps = collectDraws(4, (index) => index ** 2);
  expect(drawMany(5, () => steps.next().value)).toEqual([0, 0.25, 0.5, 0.75, [0, 1, 4, 9]]);
});

// R's sd and quantile give these draws the SD 6.09918, and the 10% and 90% points 1.4 and 12.8.
const DRAWS = [16, 2, 8, 1, 4];
const SPREAD = { se: near(6.09918, 6), ci: near([1.4, 12.8]) };

test("a percentile estimate keeps its value, and takes R's spread and quantiles of the draws", () => {
  expect(percentileEstimate(5, DRAWS, 0.8)).toEqual({ value: 5, ...SPREAD });
  expect(percentileEstimate(5, [7], 0.8)).toEqual({ value: 5, se: null, ci: [null, null] });
});

test("a summary counts the failed draws, and takes the bias from the rest", () => {
  expect(summariseDraws(5, [Number.NaN, ...DRAWS, Infinity], 0.8)).toEqual({
    value: 5,
    ...SPREAD,
    mean: near(6.2),
    bias: near(1.2),
    failed: 2,
  });
});

test("a summary is empty without a value, or without any draw that gave one", () => {
  const empty = { mean: null, se: null, bias: null, ci: [null, null] };
  expect(summariseDraws(null, [...DRAWS, Number.NaN], 0.8)).toEqual({ ...empty, value: null, failed: 1 });
  expect(summariseDraws(5, [Number.NaN], 0.8)).toEqual({ ...empty, value: 5, failed: 1 });
});

test("a tail is heavy when the SE is a quarter more than the interval implies", () => {
  // Normal draws with these limits would have the SE 10.
  const isHeavy = (se) => hasHeavyTail({ value: 100, se, ci: [80.4, 119.6] }, 0.95);
  expect([10, 12.4, 12.6, null].map(isHeavy)).toEqual([false, false, true, false]);
});
