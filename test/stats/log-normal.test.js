import { randomLcg } from "d3";
import { expect, test } from "vitest";
import { logNormalFactorSampler } from "../../src/stats/log-normal.js";
import { grid } from "../support/counts.js";
import { covarianceOfDraws, drawMany, meansOfDraws, within, withinPercent } from "../support/monte-carlo.js";
import { near } from "../support/near.js";

const drawFactors = (count, means, covariance) =>
  drawMany(count, logNormalFactorSampler(means, grid(covariance), randomLcg(0.1)));

test("the estimates times their factors have the means and covariance that were asked for", () => {
  const [means, covariance] = [[100, 300, 50], "1600 -1800 300 / -1800 8100 -675 / 300 -675 225"];
  const draws = drawFactors(20_000, means, covariance).map((factors) => factors.map((factor, k) => factor * means[k]));
  expect(meansOfDraws(draws)).toEqual(withinPercent(1, means));
  expect(covarianceOfDraws(draws)).toEqual(withinPercent(6, grid(covariance)));
});

test("a factor with a CV of 1 is positive, with the median 1/√2", () => {
  const factors = drawFactors(10_000, [10], "100")
    .flat()
    .sort((a, b) => a - b);
  expect(factors[0]).toBeGreaterThan(0);
  expect(factors[5000]).toEqual(withinPercent(3, Math.SQRT1_2));
});

test("an exact estimate and an estimate of zero keep a factor of 1 among others that vary", () => {
  const draws = drawFactors(50, [100, 70, 0, 300], "400 0 0 -300 / 0 0 0 0 / 0 0 25 0 / -300 0 0 900");
  expect(draws.map((factors) => factors.slice(1, 3))).toEqual(draws.map(() => near([1, 1])));
  expect(new Set(draws.map(([first]) => first)).size).toBe(50);
});

test("an estimate of zero uses no random number", () => {
  expect(drawFactors(5, [0, 100], "0 0 / 0 400").map(([, factor]) => factor)).toEqual(
    near(drawFactors(5, [100], "400").flat()),
  );
});

test("perfectly correlated estimates with one CV get one factor", () => {
  const draws = drawFactors(5000, [100, 300], "400 1200 / 1200 3600");
  expect(Math.max(...draws.map(([first, second]) => Math.abs(first - second)))).toBeLessThan(1e-6);
  expect(covarianceOfDraws(draws)[0][0]).toEqual(withinPercent(8, 0.2 ** 2));
});

test("the parts of an exact total keep their means and nearly their variances, though no log-normal pair has them", () => {
  const draws = drawFactors(10_000, [100, 300], "100 -100 / -100 100");
  expect(meansOfDraws(draws)).toEqual(within(0.003, [1, 1]));
  expect(covarianceOfDraws(draws)).toEqual(
    withinPercent(6, [
      [1 / 100, -1 / 300],
      [-1 / 300, 1 / 900],
    ]),
  );
});

test("a covariance below minus the product of the means still gives positive, finite factors", () => {
  const factors = drawFactors(100, [10, 10], "400 -300 / -300 400").flat();
  expect(factors.filter((factor) => !(factor > 0 && factor < Infinity))).toEqual([]);
});
