// Expected values are from R 4.2's ks.test: test/reference/single-fish.R.
import { expect, test } from "vitest";
import { ksTest } from "../../src/index.js";
import { series } from "../support/single-fish.js";

test.each([
  [
    "exact, given the ties",
    [610, 640, 655, 655, 700, 720, 720, 745, 780, 800, 815, 840],
    [655, 720, 780, 800, 800, 840, 860, 905],
    0.4166666667,
    0.298444074,
  ],
  [
    "exact just below a product of 10,000",
    series(99, 7, 40, 500),
    series(101, 11, 47, 501),
    0.1683168317,
    0.0796311312,
  ],
  ["asymptotic from there", series(100, 7, 40, 500), series(100, 11, 47, 501), 0.17, 0.1111333449],
  ["near 1 for samples that are alike", series(300, 7, 40, 500), series(200, 11, 41, 500), 0.025, 0.9999993428],
  ["exact for one fish", [590], series(20, 7, 100, 500), 0.9, 0.2857142857],
  ["1 when every length is the same", [700, 700], [700], 0, 1],
])("P is %s", (_, a, b, statistic, p) => {
  const expected = { statistic: expect.closeTo(statistic, 9), df: null, p: expect.closeTo(p, 6) };
  expect([ksTest(a, b), ksTest(b, a)]).toEqual([expected, expected]);
});

test("a tiny exact P is not lost to rounding", () => {
  // Two samples of 30 that do not overlap: 2 of the C(60, 30) ways of dealing them.
  expect(ksTest(series(30, 1, 99, 0), series(30, 1, 99, 100)).p * 1.18264581564861e17).toBeCloseTo(2, 8);
});

test.each([
  [[], [1]],
  [[1, Number.NaN], [1]],
  [[1], [null]],
  [["700"], [1]],
  [undefined, [1]],
])("%j against %j is a RangeError", (a, b) => {
  expect(() => ksTest(a, b)).toThrow(RangeError);
});
