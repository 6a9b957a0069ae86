import { expect, test } from "vitest";
import { estimateGrowth, isGrowthNotable, predictReleaseLength } from "../../../src/methods/two-events/growth.js";

const pair = (atRecovery, atRelease, count = 1) => ({ x: atRecovery, y: atRelease, count });

// Five fish, two of them alike. They grew by 20, 10, 10, 25 and 40 mm.
const PAIRS = [pair(520, 500), pair(610, 600, 2), pair(705, 680), pair(830, 790)];

test("the mean change and its variance are as worked by hand", () => {
  // The mean is 105 / 5. The squares about it add to 1 + 121 + 121 + 16 + 361 = 620, and 620 / 4 / 5 = 31.
  expect(estimateGrowth(PAIRS)).toMatchObject({
    n: 5,
    change: { value: expect.closeTo(21, 10), variance: expect.closeTo(31, 10) },
    meanAtRelease: expect.closeTo(3170 / 5, 10),
  });
});

test("the paired test agrees with scipy's ttest_rel", () => {
  expect(estimateGrowth(PAIRS).test).toEqual({
    statistic: expect.closeTo(3.77171134, 7),
    df: 4,
    p: expect.closeTo(0.01957548, 7),
  });
});

test("the regression of release on recovery agrees with scipy's linregress", () => {
  const { intercept, slope } = estimateGrowth(PAIRS).line;
  expect(intercept.value).toBeCloseTo(33.97743682, 7);
  expect(Math.sqrt(intercept.variance)).toBeCloseTo(24.66295933, 7);
  expect(slope.value).toBeCloseTo(0.91606498, 7);
  expect(Math.sqrt(slope.variance)).toBeCloseTo(0.03717637, 7);
});

test("two fish give no line", () => {
  expect(estimateGrowth([pair(520, 500), pair(610, 600)]).line).toBeNull();
});

test("a change is notable only if it is significant and over 2% of the length", () => {
  // 21 mm is 3.3% of 634 mm, and p is 0.02.
  expect(isGrowthNotable(estimateGrowth(PAIRS), 0.05)).toBe(true);
  expect(isGrowthNotable(estimateGrowth(PAIRS), 0.01)).toBe(false);
  // 5.5 mm is under 1% of 650 mm, however sure the test is.
  expect(isGrowthNotable(estimateGrowth([pair(605, 600, 50), pair(706, 700, 50)]), 0.05)).toBe(false);
});

test("several fish that all changed alike are notable without a test, but a single fish is not", () => {
  const alike = estimateGrowth([pair(550, 500), pair(650, 600)]);
  expect(alike.test).toBeNull();
  expect(isGrowthNotable(alike, 0.05)).toBe(true);
  expect(isGrowthNotable(estimateGrowth([pair(550, 500)]), 0.05)).toBe(false);
});

test("a predicted length is rounded to the millimetre, and is at least 1", () => {
  const line = { intercept: { value: -20, variance: null }, slope: { value: 0.95, variance: null } };
  // −20 + 0.95 × 705 = 649.75, and −20 + 0.95 × 10 = −10.5.
  expect(predictReleaseLength(line, 705)).toBe(650);
  expect(predictReleaseLength(line, 10)).toBe(1);
});
