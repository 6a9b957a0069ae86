import { mean, sum } from "d3";
import { expect } from "vitest";

/** Calls a sampler so many times. */
export function drawMany(count, sampler) {
  return Array.from({ length: count }, () => sampler());
}

/** Gives the mean of each position in a list of draws. */
export function meansOfDraws(draws) {
  return Array.from(draws[0], (_, position) => mean(draws, (draw) => draw[position]));
}

/** Gives the sample covariance of each pair of positions in a list of draws. */
export function covarianceOfDraws(draws) {
  const means = meansOfDraws(draws);
  return means.map((first, i) =>
    means.map((second, k) => sum(draws, (draw) => (draw[i] - first) * (draw[k] - second)) / (draws.length - 1)),
  );
}

/** Matches a number, or each number in nested lists, to within a margin. */
export function within(margin, expected) {
  if (Array.isArray(expected)) return expected.map((value) => within(margin, value));
  return expect.closeTo(expected, -Math.log10(2 * margin));
}

/** Matches a number, or each number in nested lists, to within a percentage of itself. */
export function withinPercent(percent, expected) {
  if (Array.isArray(expected)) return expected.map((value) => withinPercent(percent, value));
  return within((Math.abs(expected) * percent) / 100, expected);
}
