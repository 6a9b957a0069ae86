// Expected values are worked by hand, or simulated.

import { randomLcg, randomNormal, variance } from "d3";
import { expect, test } from "vitest";
import {
  eggsByLength,
  eggVariance,
  eggVarianceOverGroups,
  potentialEggs,
} from "../../../src/methods/escapement/eggs.js";
import { lineSampler } from "../../../src/methods/escapement/fecundity.js";
import { drawMany, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

// A female of 800 mm has 6,000 eggs, and the fitted line's variance there is 250,000·(1/25 + 100²/10⁶) = 12,500.
const EXACT = { intercept: -2000, slope: 10 };
const FITTED = { ...EXACT, regression: { n: 25, meanLength: 700, sumOfSquares: 1e6, mse: 250_000 } };
const estimate = (value, variance) => ({ value, variance });

// These groups have 5,000 and 7,000 eggs a female, and their mean length is 800 mm.
const GROUPS = [
  { females: estimate(500, 100), meanLength: estimate(700, 25) },
  { females: estimate(500, 400), meanLength: estimate(900, 100) },
];
const SMALL_VARIANCE = 500 ** 2 * 2500 + 5000 ** 2 * 100 - 100 * 2500;
const LARGE_VARIANCE = 500 ** 2 * 10_000 + 7000 ** 2 * 400 - 400 * 10_000;

test("the eggs are the females times the fecundity at their mean length, with Goodman's variance", () => {
  expect(potentialEggs(1000, 800, EXACT)).toBe(6e6);
  // The fecundity's variance is 10²·25 + 12,500.
  expect(eggVariance(estimate(1000, 400), estimate(800, 25), FITTED)).toEqual(
    near(1000 ** 2 * 15_000 + 6000 ** 2 * 400 - 400 * 15_000),
  );
});

test("the eggs have no variance if the females or their length have none", () => {
  expect(eggVariance(estimate(1000, null), estimate(800, 25), EXACT)).toBeNull();
  expect(eggVariance(estimate(1000, 400), estimate(800, null), EXACT)).toBeNull();
  expect(eggVarianceOverGroups([GROUPS[0], { ...GROUPS[1], females: estimate(500, null) }], 800, EXACT)).toBeNull();
});

test("the groups' variances are added, and the line's error falls once on all their females", () => {
  expect(eggVarianceOverGroups(GROUPS, 800, EXACT)).toEqual(near(SMALL_VARIANCE + LARGE_VARIANCE));
  expect(eggVarianceOverGroups(GROUPS, 800, FITTED)).toEqual(
    near(SMALL_VARIANCE + LARGE_VARIANCE + 12_500 * 1000 ** 2),
  );
});

test("a group with one measured female still gives the error of its number", () => {
  const group = { females: estimate(10, 4), meanLength: estimate(700, null) };
  expect(eggVarianceOverGroups([group], 700, EXACT)).toEqual(near(5000 ** 2 * 4));
});

test("the variance over groups matches the spread of eggs from drawn females, lengths and lines", () => {
  const random = randomLcg(0.4);
  const [normal, drawLine] = [randomNormal.source(random)(), lineSampler(FITTED, FITTED.regression, random)];
  const draw = ({ value, variance }) => value + normal() * Math.sqrt(variance);
  const eggs = drawMany(10_000, () => {
    const line = drawLine();
    const [small, large] = GROUPS.map(({ females, meanLength }) =>
      potentialEggs(draw(females), draw(meanLength), line),
    );
    return small + large;
  });
  expect(eggVarianceOverGroups(GROUPS, 800, FITTED)).toEqual(withinPercent(5, variance(eggs)));
});

test("the females of each length class lay eggs at the mean length of its own fish", () => {
  const measured = [900, 710, 730, 700, 740].map((length) => ({ length, count: 1, weight: 1 }));
  // Each share has the variance 0.8·0.2/4. The first class's mean is 720 mm, with the variance 1,000/3/4.
  const [femaleVariance, fecundityVariance] = [100 ** 2 * 0.04, (10 ** 2 * 1000) / 12];
  const femalesOfClass = (length) => estimate(length === 700 ? 80 : 20, femaleVariance);
  expect(eggsByLength(measured, femalesOfClass, EXACT, 50)).toEqual([
    {
      length: 700,
      eggs: estimate(near(80 * 5200), near((80 ** 2 - 400) * fecundityVariance + 5200 ** 2 * femaleVariance)),
    },
    {
      length: 900,
      eggs: estimate(near(20 * 7000), near(7000 ** 2 * femaleVariance)),
    },
  ]);
});

test("a class's mean length follows the fish's weights", () => {
  const measured = [
    { length: 700, count: 3, weight: 1 },
    { length: 740, count: 1, weight: 9 },
  ];
  // The mean is (3 × 700 + 9 × 740) / 12 = 730 mm, at which a female has 5,300 eggs.
  const [{ eggs }] = eggsByLength(measured, () => estimate(120, 0), EXACT, 50);
  expect(eggs.value).toEqual(near(120 * 5300));
});
