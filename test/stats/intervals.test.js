// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import {
  DEFAULT_INTERVAL,
  normalEstimate,
  partEstimate,
  remainderEstimate,
  sampleProportion,
  sumEstimate,
  timesFactor,
  totalEstimate,
} from "../../src/stats/intervals.js";
import { near } from "../support/near.js";

const Z = 1.959963985;

test("a normal interval is z SEs each way, within its bounds", () => {
  const moments = { value: 100, variance: 400 };
  expect(normalEstimate(moments, 0.95)).toEqual({ value: 100, se: 20, ci: near([100 - 20 * Z, 100 + 20 * Z]) });
  expect(normalEstimate(moments, 0.95, { floor: 70, ceiling: 125 }).ci).toEqual([70, 125]);
});

test.each([null, -50, Number.NaN])("a variance of %s gives no SE and no interval", (variance) => {
  expect(normalEstimate({ value: 100, variance }, 0.95)).toEqual({ value: 100, se: null, ci: [null, null] });
});

test("only the unseen part of a total is log-normal", () => {
  // The 1,000 unseen fish have a CV of 0.2, so the variance of their logarithm is ln 1.04.
  const factor = Math.exp(Z * Math.sqrt(Math.log(1.04)));
  const { ci } = totalEstimate({ value: 1300, variance: 200 ** 2 }, DEFAULT_INTERVAL, { seen: 300 });
  expect(ci).toEqual(near([300 + 1000 / factor, 300 + 1000 * factor]));
});

test("a sample proportion has the variance pq/(n − 1), and Wilson's interval as in test/reference/values.R", () => {
  expect(sampleProportion(3, 78, DEFAULT_INTERVAL)).toEqual({
    value: 3 / 78,
    se: near(Math.sqrt((3 * 75) / 78 ** 2 / 77)),
    ci: near([0.01316582541, 0.10708446048], 7),
  });
});

test("a sum and a difference add the distances to their limits in quadrature", () => {
  // The triangles are 3, 4, 5 and 5, 12, 13. In the difference, the removed fish's upper limit bears on the lower.
  const whole = { value: 100, se: 4, ci: [96, 112] };
  expect(sumEstimate([whole, { value: 30, se: 3, ci: [27, 35] }])).toEqual({ value: 130, se: 5, ci: near([125, 143]) });
  const removed = { value: 30, se: 3, ci: [25, 33] };
  expect(remainderEstimate(70, whole, removed, DEFAULT_INTERVAL)).toEqual({ value: 70, se: 5, ci: near([65, 83]) });
  expect(remainderEstimate(2, whole, removed, DEFAULT_INTERVAL).ci[0]).toBe(0);
});

test("a factor's error is added to each limit on the log scale", () => {
  // The limits are 0.3 and 0.75 from the value, and the factor's are 0.4 from it. In quadrature those give 0.5 and 0.85.
  const skewed = { value: 100, se: 25, ci: [100 / Math.exp(0.3), 100 * Math.exp(0.75)] };
  const factor = { value: 2, variance: ((2 * 0.4) / Z) ** 2 };
  expect(timesFactor(skewed, factor, DEFAULT_INTERVAL, 0).ci).toEqual(
    near([200 / Math.exp(0.5), 200 * Math.exp(0.85)]),
  );
  expect(timesFactor(skewed, factor, DEFAULT_INTERVAL, 150).ci[0]).toBe(150);
});

test("a quarter of a total, with no error of its own, has a quarter of the total's limits", () => {
  const whole = { value: 1000, se: 200, ci: [720, 1800] };
  expect(partEstimate({ value: 250, variance: 50 ** 2 }, whole, DEFAULT_INTERVAL).ci).toEqual(near([180, 450]));
});
