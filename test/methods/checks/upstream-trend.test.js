import { expect, test } from "vitest";
import { fitUpstreamTrend } from "../../../src/methods/checks/upstream-trend.js";

const sites = (...marks) => marks.map((marked, k) => ({ distance: 100 * k, examined: 300, marked }));

// By hand: the odds are 1, 1/2 and 1/4, so the fit is exact. With weights np(1 − p) of 75, 66.67 and 48 at 0, 1 and 2
// hundreds, the weighted sum of squares is 119.156, and t is ln(0.5) × √119.156.
test("odds that halve in every 100 km are found, with Student's test", () => {
  const { trend } = fitUpstreamTrend(sites(150, 100, 60));
  expect(trend).toMatchObject({
    oddsPer100: expect.closeTo(0.5, 6),
    dispersion: 1,
    test: { statistic: expect.closeTo(-7.566, 3), df: 1 },
    isSparse: false,
  });
  expect([trend.curve[0], trend.curve.at(-1)]).toEqual([
    { distance: 0, share: expect.closeTo(0.5, 6) },
    { distance: 200, share: expect.closeTo(0.2, 6) },
  ]);
});

// By hand: the line is level at 60 of 300, so Pearson's statistic is (15² + 30² + 15²) / 48 on one degree of freedom.
test("scatter among the sites is measured as overdispersion", () => {
  expect(fitUpstreamTrend(sites(45, 90, 45)).trend.dispersion).toBeCloseTo(28.125, 5);
});

test("a site that expects less than one mark is flagged", () => {
  expect(fitUpstreamTrend(sites(1, 0, 1)).trend.isSparse).toBe(true);
});

test("marks at one end only, or too few sites, give no trend and say why", () => {
  expect(fitUpstreamTrend(sites(20, 0, 0))).toEqual({ status: "separated", trend: null });
  expect(fitUpstreamTrend(sites(20, 10))).toEqual({ status: "untestable", trend: null });
});
