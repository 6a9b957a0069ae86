// Expected values are from R's lm, predict and vcov, with lengths of 600, 700, 750, 800, 900 and 950 mm
// and 5200, 6900, 7100, 8600, 9300 and 10900 eggs.

import { randomLcg } from "d3";
import { expect, test } from "vitest";
import { fecundityAt, lineSampler, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import { covarianceOfDraws, drawMany, meansOfDraws, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const regression = { n: 6, meanLength: 4700 / 6, sumOfSquares: 250_000 / 3, mse: 164_800 };
const LINE = { intercept: -4032, slope: 15.36, regression };

test.each([
  [650, 5952, 62_624],
  [850, 9024, 36_256],
])("at exactly %i mm the mean fecundity and its variance are R's", (length, eggs, variance) => {
  expect(fecundityAt(LINE, length)).toEqual(near(eggs));
  expect(meanFecundity(LINE, { value: length, variance: 0 })).toEqual({ value: near(eggs), variance: near(variance) });
});

test("the mean length's error passes through the slope, and is all the error of a line without statistics", () => {
  const length = { value: 850, variance: 100 };
  expect(meanFecundity(LINE, length).variance).toEqual(near(36_256 + 153.6 ** 2));
  expect(meanFecundity({ ...LINE, regression: undefined }, length).variance).toEqual(near(153.6 ** 2));
});

test("a mean length of unknown variance gives a fecundity of unknown variance", () => {
  expect(meanFecundity(LINE, { value: 850, variance: null })).toEqual({ value: near(9024), variance: null });
});

test("drawn lines have R's covariance of the coefficients, and its variance of a prediction", () => {
  const lines = drawMany(10_000, lineSampler(LINE, regression, randomLcg(0.3)));
  const coefficients = lines.map(({ intercept, slope }) => [intercept, slope]);
  expect(meansOfDraws(coefficients)).toEqual(withinPercent(1, [-4032, 15.36]));
  expect(covarianceOfDraws(coefficients)).toEqual(
    withinPercent(5, [
      [1_240_944, -1549.12],
      [-1549.12, 1.9776],
    ]),
  );
  expect(covarianceOfDraws(lines.map((line) => [fecundityAt(line, 850)]))).toEqual(withinPercent(5, [[36_256]]));
});
