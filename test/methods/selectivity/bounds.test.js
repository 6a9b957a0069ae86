// Expected spreads are those of the beta distribution and of the log odds ratio (Woolf's variance).

import { expect, test } from "vitest";
import { resampleSeries } from "../../../src/methods/selectivity/bounds.js";
import { finish } from "../../support/generators.js";
import { within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const classing = { age: "recorded" };
const byAge = (counts) => counts.map((count, k) => ({ sex: null, age: `${k + 4}`, length: null, count }));
const resample = (years, fit, draws) =>
  finish(resampleSeries({ classing, years, fit, draws, seed: 1, confidence: 0.95 }));

// The gear takes fish of age 5 half as readily as those of age 4, so they have twice the weight.
const [caught, reference] = [byAge([400, 200]), byAge([300, 300])];
const WEIGHTS = [1, 2];
const FIT = {
  model: { method: "ageSex", classing, likelihood: "bothGears" },
  years: [{ year: 2020, caught, reference }],
  selection: { classing, values: { 4: 1, 5: 0.5 } },
  reported: [],
  baseline: "4",
};
const [CAUGHT_VARIANCE, REFERENCE_VARIANCE] = [1 / 400 + 1 / 200, 1 / 300 + 1 / 300];

test("without a fit, a share has the beta distribution, whose limits are those of R's qbeta", () => {
  const { years, parameters, failed } = resample([{ fish: byAge([30, 70]), weights: [1, 1] }], undefined, 3000);
  const se = withinPercent(5, Math.sqrt((0.3 * 0.7) / 101));
  expect(years[0].classes[0]).toEqual({ value: near(0.3), se, ci: within(0.008, [0.214668, 0.392909]) });
  expect(years[0].meanAge).toMatchObject({ value: near(4.7), se });
  expect([years[0].females, parameters, failed]).toEqual([null, {}, 0]);
});

test("a fish without weight is left out", () => {
  const { years } = resample([{ fish: byAge([30, 70]), weights: [0, 3] }], undefined, 10);
  expect(years[0].classes.map(({ value, se }) => [value, se])).toEqual([
    [0, 0],
    [1, 0],
  ]);
});

test("a year outside the fit has its own error and the fit's, and a year within it only the reference's", () => {
  const series = [byAge([400, 200]), caught].map((fish) => ({ fish, weights: WEIGHTS }));
  const { years, parameters, unsettled, failed } = resample(series, FIT, 800);
  const fitVariance = CAUGHT_VARIANCE + REFERENCE_VARIANCE;
  expect(parameters[4]).toMatchObject({ value: 1, se: 0 });
  expect(parameters[5]).toMatchObject({ value: 0.5, se: withinPercent(8, 0.5 * Math.sqrt(fitVariance)) });
  // At a share of one half, the SE is a quarter of that of the log odds.
  expect(years.map(({ classes }) => classes[0])).toMatchObject([
    { value: 0.5, se: withinPercent(8, Math.sqrt(CAUGHT_VARIANCE + fitVariance) / 4) },
    { value: 0.5, se: withinPercent(8, Math.sqrt(REFERENCE_VARIANCE) / 4) },
  ]);
  expect([unsettled, failed]).toEqual([0, 0]);
});

test("a year that is corrected to printed shares has no error left", () => {
  const { years } = resample([{ fish: caught, weights: WEIGHTS }], { ...FIT, reported: reference }, 20);
  expect(years[0].classes[0].ci).toEqual(near([0.5, 0.5], 6));
});

test("the interval follows weights that were moved from the fit", () => {
  // The weights give 400 of 400 + 1,200.
  const { years } = resample([{ fish: caught, weights: [1, 6] }], { ...FIT, reported: reference }, 20);
  expect(years[0].classes[0]).toMatchObject({ value: 0.25, ci: near([0.25, 0.25], 6) });
});

test("draws that give no composition are counted and left out", () => {
  const { years, failed } = resample([{ fish: byAge([40, 20, 5]), weights: [1, 2, 2] }], FIT, 10);
  // The fit has no selectivity for age 6.
  expect([failed, years[0].classes[0].se]).toEqual([10, null]);
});
