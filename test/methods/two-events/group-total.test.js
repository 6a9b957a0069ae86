import { expect, test } from "vitest";
import { sumGroupEstimates } from "../../../src/methods/two-events/group-total.js";

// Every expected value is worked by hand.
const group = (value, se, split = null) => ({ estimate: { value, se }, split });

test("the values and the variances of independent groups add", () => {
  expect(sumGroupEstimates([group(1000, 30), group(2000, 40)])).toEqual({ value: 3000, variance: 50 ** 2 });
});

test("one unknown SE makes the variance of the sum unknown", () => {
  expect(sumGroupEstimates([group(1000, 30), group(2000, null)])).toEqual({ value: 3000, variance: null });
});

test("a sample that split the groups adds error only as far as their expansions differ", () => {
  // Each group has half the sample, so its unmarked fish have the variance 100 × 0.5 × 0.5 = 25. One group gains what
  // the other loses, so the sum's variance is 25 times the squared difference of the expansions.
  const split = (expansion) => ({ shares: [0.5], varianceFactor: [100], expansions: [expansion] });
  const varianceWith = (first, second) =>
    sumGroupEstimates([group(1000, 30, split(first)), group(2000, 40, split(second))]).variance;
  expect(varianceWith(4, 4)).toBe(2500);
  expect(varianceWith(4, 10)).toBe(2500 + 25 * 6 ** 2);
});
