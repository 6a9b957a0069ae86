import { mean, range, variance } from "d3";
import { expect, test } from "vitest";
import { deriveSeed, logNormalAt, seededRandom } from "../../src/stats/random.js";
import { covarianceOfDraws, drawMany, within, withinPercent } from "../support/monte-carlo.js";
import { near } from "../support/near.js";

/** Checks that numbers are uniform on [0, 1), and that each is uncorrelated with the next. */
function expectUniform(numbers) {
  expect(numbers.every((number) => number >= 0 && number < 1)).toBe(true);
  expect([mean(numbers), variance(numbers)]).toEqual([within(0.013, 1 / 2), withinPercent(4, 1 / 12)]);
  const neighbours = numbers.slice(1).map((number, index) => [numbers[index], number]);
  expect(12 * covarianceOfDraws(neighbours)[0][1]).toEqual(within(0.045, 0));
}

test("a seed fixes a stream of uniform numbers", () => {
  expect(drawMany(5, seededRandom(7))).toEqual(drawMany(5, seededRandom(7)));
  expectUniform(drawMany(5000, seededRandom(7)));
});

test("neighbouring seeds start with unrelated numbers", () => {
  expectUniform(range(5000).map((seed) => seededRandom(seed)()));
});

test("seeds that differ only beyond 32 bits give different numbers", () => {
  expect(seededRandom(2 ** 32 + 7)()).not.toBe(seededRandom(7)());
});

test("derived seeds are unrelated, and neighbouring seeds share none of them", () => {
  const [first, second] = [1, 2].map((seed) => range(5000).map((run) => deriveSeed(seed, run)));
  expect(new Set([...first, ...second]).size).toBe(10_000);
  expectUniform(first.map((seed) => seededRandom(seed)()));
});

test("a log-normal number has the given mean and SE, by integration over the normal density", () => {
  const step = 0.01;
  const moment = (power) =>
    range(-10, 10, step).reduce(
      (total, z) =>
        total + (logNormalAt(z, 200, 150) ** power * Math.exp(-(z ** 2) / 2) * step) / Math.sqrt(2 * Math.PI),
      0,
    );
  expect([moment(1), moment(2)]).toEqual(near([200, 200 ** 2 + 150 ** 2]));
});

test("a number without error, or with a mean of zero, is not moved", () => {
  expect([logNormalAt(2, 200, 0), logNormalAt(2, 0, 5)]).toEqual([200, 0]);
});
