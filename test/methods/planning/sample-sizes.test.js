// Expected values are from R (test/reference/planning.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { expectedCounts } from "../../../src/methods/planning/power.js";
import { equalSamples, precisionConstant } from "../../../src/methods/planning/robson-regier.js";
import { fishToAge } from "../../../src/methods/planning/thompson.js";
import { near } from "../../support/near.js";

const PRECISION = { within: 0.25, confidence: 0.95 };

test("equal samples are the least that reach Robson and Regier's D", () => {
  // D is MC(N − 1)/((N − M)(N − C)), which in a run of 10,000 is 69.78 for samples of 771 and 69.98 for 772.
  expect(precisionConstant(PRECISION)).toEqual(near(69.833679, 7));
  expect(equalSamples(10_000, PRECISION)).toBe(772);
});

test("a small run needs fewer fish aged than Thompson's 510", () => {
  // 509.4/(1 + 508.4/1000) is 337.7.
  expect([fishToAge(0.05, 0.95), fishToAge(0.05, 0.95, 1000)]).toEqual([510, 338]);
});

test("the expected counts follow the falling chances of capture and the mixing", () => {
  // The chances of marking are 0.2 and 0.1, and of recovery 0.1. A quarter of the fish change strata.
  const study = { fish: 2000, marked: 300, examined: 200, strata: 2, marking: 0.5, recovery: 1, mixing: 0.5 };
  expect(expectedCounts(study)).toEqual({
    released: near([200, 100]),
    recaptures: near([
      [15, 5],
      [2.5, 7.5],
    ]),
    unmarked: near([82.5, 87.5]),
  });
  expect(expectedCounts({ ...study, marked: 1600 })).toBeUndefined();
});
