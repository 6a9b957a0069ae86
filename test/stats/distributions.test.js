// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.
import { mean, range, sum, variance } from "d3";
import { expect, test } from "vitest";
import { criticalT, fUpperTail, normalUpperTail, studentTwoTails } from "../../src/stats/distributions.js";
import { binDraws } from "../../src/stats/histogram.js";
import { hypergeometricChances } from "../../src/stats/hypergeometric.js";
import { multinomialSampler } from "../../src/stats/multinomial.js";
import { seededRandom } from "../../src/stats/random.js";
import { near } from "../support/near.js";

test("the normal tail is R's on both sides of zero, and far out", () => {
  expect([-1.2, 0, 2.5, 12].map(normalUpperTail)).toEqual(
    near([0.8849303298, 0.5, 6.209665326e-3, 1.776482112e-33], 7),
  );
});

test("the tails and quantiles of t and F are R's", () => {
  expect([studentTwoTails(-2.1, 7), criticalT(0.95, 7), criticalT(0.9, 2.5), fUpperTail(3.2, 3, 14)]).toEqual(
    near([0.07387119621, 2.36462425159, 2.55821861414, 0.05621317968], 6),
  );
});

test("the hypergeometric chances are R's, for small and large populations", () => {
  const small = hypergeometricChances(20, 7, 4).sort((a, b) => a.successes - b.successes);
  expect(small.map(({ chance }) => chance)).toEqual(
    near([0.147574819401, 0.413209494324, 0.338080495356, 0.09391124871, 0.007223942208]),
  );
  expect(hypergeometricChances(10_000, 1000, 600).find(({ successes }) => successes === 60).chance).toEqual(
    near(0.05591612153),
  );
});

test("multinomial draws keep their total, and have the mean np and the variance np(1 − p)", () => {
  const draws = range(4000).map(multinomialSampler([30, 0, 50, 20], seededRandom(1)));
  expect(draws.every((counts) => sum(counts) === 100 && counts[1] === 0)).toBe(true);
  // The SEs of the simulation are 0.08 for the mean and 0.56 for the variance.
  expect(Math.abs(mean(draws, (counts) => counts[2]) - 50)).toBeLessThan(0.3);
  expect(Math.abs(variance(draws, (counts) => counts[2]) - 25)).toBeLessThan(2);
});

test("a multinomial draw restores a total that is not whole", () => {
  expect(sum(multinomialSampler([2.5, 7.9], seededRandom(1))())).toEqual(near(10.4));
});

test("a histogram counts a wild draw apart from its bins", () => {
  const { bins, beyond } = binDraws([...range(100), 1e6]);
  expect([sum(bins, ({ count }) => count), beyond, bins[0].from, bins.at(-1).to]).toEqual([100, 1, 0, 100]);
});
