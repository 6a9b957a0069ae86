import { mean, randomLcg, variance } from "d3";
import { expect, test } from "vitest";
import {
  meanExpansionFactor,
  predictionVariance,
  proportionCounted,
  yearSampler,
} from "../../../src/methods/escapement/expansion-factor.js";
import { drawMany, within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

/** The Chickamin's counts, abundances and SEs for 1996 and 2001–2005, from Weller, Reed and Freeman (2007). */
const CHICKAMIN = [
  [422, 1587, 199],
  [1010, 5177, 972],
  [1013, 5007, 738],
  [964, 4579, 592],
  [798, 4268, 893],
  [926, 4257, 591],
].map(([count, abundance, se]) => ({ value: abundance / count, se: se / count }));

test("the Chickamin's years give the factor 4.75 (SE 0.70) of Weller, Reed and Freeman (2007)", () => {
  expect(meanExpansionFactor(CHICKAMIN.map(({ value }) => value))).toEqual(within(0.005, 4.75));
  expect(Math.sqrt(predictionVariance(CHICKAMIN))).toEqual(within(0.005, 0.7));
});

test("exact factors leave a new year's departure and the mean's error, and one year gives no variance", () => {
  // The years depart from their mean by 1, so the variance is 1 + 1/2.
  expect(
    predictionVariance([
      { value: 3, se: 0 },
      { value: 5, se: 0 },
    ]),
  ).toBe(1.5);
  expect(predictionVariance(CHICKAMIN.slice(0, 1))).toBeNull();
});

test("the predictions from redrawn years have the closed form's variance", () => {
  const predictions = drawMany(10_000, yearSampler(CHICKAMIN, -1, randomLcg(0.5))).map(
    ({ factors, chosen, departure }) => mean(chosen, (year) => factors[year]) + departure,
  );
  expect(mean(predictions)).toEqual(within(0.03, 4.754));
  expect(variance(predictions)).toEqual(withinPercent(5, predictionVariance(CHICKAMIN)));
});

test("the held year keeps its factor, while the others vary by their SEs", () => {
  const draws = drawMany(5000, yearSampler(CHICKAMIN, 5, randomLcg(0.5)));
  expect(new Set(draws.map(({ factors }) => factors[5]))).toEqual(new Set([4257 / 926]));
  expect(variance(draws, ({ factors }) => factors[1])).toEqual(withinPercent(8, (972 / 1010) ** 2));
});

const RUN = { value: 2000, se: 200, ci: [1600, 2500] };

test("the share counted has the run's CV, and the count over each of the run's limits", () => {
  expect(proportionCounted(800, RUN, { confidence: 0.95, interval: "auto" })).toEqual({
    value: 0.4,
    se: near(0.04),
    ci: [0.32, 0.5],
  });
});

test("the share counted takes a normal interval on request, and none from a run without error", () => {
  const rule = { confidence: 0.95, interval: "normal" };
  expect(proportionCounted(800, RUN, rule).ci).toEqual(near([0.4 - 1.959964 * 0.04, 0.4 + 1.959964 * 0.04], 6));
  const census = { value: 2000, se: null, ci: [null, null] };
  expect(proportionCounted(800, census, rule)).toEqual({ value: 0.4, se: null, ci: [null, null] });
});
