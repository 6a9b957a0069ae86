// Expected values are worked by hand, as (observed − fitted) / √fitted.
import { expect, test } from "vitest";
import { pearsonResiduals } from "../../../src/methods/two-events/darroch/residuals.js";

const observed = { recaptures: [[20, 0]], unmarked: [90, 30], neverRecaptured: [70] };
const fitted = { recaptures: [[16, 0]], unmarked: [100, 25], neverRecaptured: [64] };

test("a fit of marking probabilities has a row for the unmarked fish, and no residual in an empty cell", () => {
  expect(pearsonResiduals(observed, fitted, "release")).toEqual([
    { row: 0, column: 0, residual: 4 / 4 },
    { row: 1, column: 0, residual: -10 / 10 },
    { row: 1, column: 1, residual: 5 / 5 },
  ]);
});

test("a fit of recovery probabilities has a column for the marks never recaptured", () => {
  expect(pearsonResiduals(observed, fitted, "recovery")).toEqual([
    { row: 0, column: 0, residual: 4 / 4 },
    { row: 0, column: 2, residual: 6 / 8 },
  ]);
});
