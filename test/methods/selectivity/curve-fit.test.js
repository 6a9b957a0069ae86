// Expected values are from R (test/reference/methods.R), or are the truth that the catches were made from.

import { expect, test } from "vitest";
import { fitPearsonCurve } from "../../../src/methods/selectivity/curve-fit.js";
import { pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";
import { near } from "../../support/near.js";

const LENGTHS = [500, 550, 600, 650, 700, 750, 800, 850, 900];
const REFERENCE = [25, 50, 80, 100, 105, 95, 70, 45, 20];
const NET = { mesh: 165, tau: 1.92, sigma: 0.204, theta: 0.622, lambda: -0.547, omega: 0 };
const PLAN = { ...NET, tau: "fit", sigma: "fit" };

test("the curve is 1 at its peak, and tangling holds up only its far side", () => {
  const tangling = { ...NET, omega: 0.5 };
  expect([2 * 165 * 1.92, 1200].map((length) => pearsonSelectivity(tangling, length))).toEqual(near([1, 0.5]));
  expect(pearsonSelectivity(tangling, 400)).toBe(pearsonSelectivity(NET, 400));
});

test("a fitted curve has the parameters and SEs of R's optim", () => {
  const year = { caught: [6, 31, 88, 140, 122, 75, 40, 18, 7], reference: REFERENCE };
  const { curve, covariances, unsettled } = fitPearsonCurve([year], LENGTHS, PLAN, "reference");
  expect(unsettled).toBeUndefined();
  expect([curve.tau, curve.sigma]).toEqual(near([1.930834651, 0.1795540327], 6));
  expect(covariances.plain.map((row, i) => Math.sqrt(row[i]))).toEqual(near([0.0165523885, 0.1103956651], 4));
});

test.each(["reference", "bothGears"])(
  "the %s likelihood recovers all four parameters from catches without error",
  (likelihood) => {
    const reference = REFERENCE.map((count) => 10 * count);
    const caught = reference.map((count, k) => count * pearsonSelectivity(NET, LENGTHS[k]));
    const { curve } = fitPearsonCurve(
      [{ caught, reference }],
      LENGTHS,
      { ...PLAN, theta: "fit", lambda: "fit" },
      likelihood,
    );
    expect([curve.tau, curve.sigma, curve.theta, curve.lambda]).toEqual(near([1.92, 0.204, 0.622, -0.547], 5));
  },
);

test("a gear that does not select leaves the curve's width unsettled", () => {
  const year = { caught: REFERENCE, reference: REFERENCE };
  expect(fitPearsonCurve([year], LENGTHS, { ...NET, sigma: "fit" }, "reference").unsettled).toBe("sigma");
});
