// With one year, a relative selectivity is the odds ratio of the two catches, and the variance of its log is the sum
// of the reciprocals of the four counts (Woolf's formula). Other expected values are the spread of seeded refits.
import { deviation, sum } from "d3";
import { expect, test } from "vitest";
import { createFitter } from "../../../src/methods/selectivity/fit.js";
import { createRefitter } from "../../../src/methods/selectivity/refit.js";
import { selectivityOf } from "../../../src/methods/selectivity/selection.js";
import { SHIFT_SCALE, shiftSelection } from "../../../src/methods/selectivity/shifts.js";
import { principalAxes } from "../../../src/stats/principal-axes.js";
import { seededRandom } from "../../../src/stats/random.js";
import { countResampler } from "../../../src/stats/resampling.js";

const tallies = (counts) => counts.map((count, k) => ({ sex: null, age: `${k + 4}`, length: 550 + 100 * k, count }));
const byClass = (method, likelihood = "reference") => ({ method, likelihood, classing: { age: "recorded" } });

function fitTo(model, caught, reference, isReported = false) {
  const years = [{ year: 2020, caught: tallies(caught), reference: tallies(reference) }];
  const fitter = createFitter(model, years);
  const pairs = fitter.pairs();
  const reported = isReported ? years[0].reference : [];
  return { ...fitter.fit(pairs), model, years, pairs, classes: fitter.classes.list, reported };
}

const logRatio = (selection, a, b) => {
  const fish = tallies([1, 1, 1, 1]);
  return Math.log(selectivityOf(selection, fish[a]) / selectivityOf(selection, fish[b]));
};
const seOfLogRatio = (fit, a, b) =>
  Math.sqrt(SHIFT_SCALE * sum(shiftSelection(fit), (to) => (logRatio(to, a, b) - logRatio(fit.selection, a, b)) ** 2));

test.each(["reference", "bothGears"])("under the likelihood of %s, the shifts hold both gears' error", (likelihood) => {
  const fit = fitTo(byClass("ageSex", likelihood), [150, 70, 25], [45, 60, 90]);
  expect(shiftSelection(fit)).toHaveLength(2);
  expect(seOfLogRatio(fit, 1, 0)).toBeCloseTo(Math.sqrt(1 / 150 + 1 / 70 + 1 / 45 + 1 / 60), 6);
  expect(seOfLogRatio(fit, 2, 1)).toBeCloseTo(Math.sqrt(1 / 25 + 1 / 70 + 1 / 90 + 1 / 60), 6);
});

test("a class that the reference never caught keeps no weight, and the others keep their error", () => {
  const fit = fitTo(byClass("ageSex"), [9, 70, 25], [0, 60, 90]);
  expect(shiftSelection(fit).map(({ values }) => values[4])).toEqual([Infinity]);
  expect(seOfLogRatio(fit, 2, 1)).toBeCloseTo(Math.sqrt(1 / 25 + 1 / 70 + 1 / 90 + 1 / 60), 6);
});

test("least absolute residuals take their error from refits, in which printed shares stay as they are", () => {
  const counted = fitTo(byClass("age"), [150, 70], [45, 60]);
  expect(seOfLogRatio(counted, 1, 0) / Math.sqrt(1 / 150 + 1 / 70 + 1 / 45 + 1 / 60)).toBeCloseTo(1, 0.6);
  const printed = fitTo(byClass("age"), [150, 70], [0.4, 0.6], true);
  expect(seOfLogRatio(printed, 1, 0) / Math.sqrt(1 / 150 + 1 / 70)).toBeCloseTo(1, 0.6);
});

test("a curve's shifts agree with its refits", () => {
  const plan = { mesh: 133.35, tau: 0.001, sigma: 0.8, theta: 1, lambda: "fit", omega: 0 };
  const model = { method: "length", likelihood: "reference", classing: { length: 100 }, plan };
  const fit = fitTo(model, [310, 220, 150, 60], [90, 110, 120, 80]);
  const [refit, redraw] = [createRefitter(fit), countResampler(seededRandom(3))];
  const draws = Array.from({ length: 300 }, () => logRatio(refit(({ count }) => redraw(count)).selection, 3, 0));
  expect(seOfLogRatio(fit, 3, 0) / deviation(draws)).toBeCloseTo(1, 0.7);
});

test("a singular covariance has only the axes along which the estimates vary", () => {
  // This is the outer product of (1, 2) with itself.
  const axes = principalAxes([
    [1, 2],
    [2, 4],
  ]);
  expect(axes.map((axis) => axis.map(Math.abs))).toEqual([[expect.closeTo(1, 9), expect.closeTo(2, 9)]]);
});
