// With one year and two classes, the fit is the odds ratio, and its logarithm has Woolf's variance.

import { expect, test } from "vitest";
import { covariancesAt, maximiseLikelihood } from "../../../src/methods/selectivity/likelihood.js";
import { near } from "../../support/near.js";

const PAIRS = [{ caught: [60, 120], reference: [50, 25] }];
const [FROM_GEAR, FROM_REFERENCE] = [1 / 60 + 1 / 120, 1 / 50 + 1 / 25];
const linear = (likelihood) => ({ logSelectivity: ([x]) => [0, x], isLinear: true, likelihood });

test.each([
  ["reference", FROM_REFERENCE],
  ["bothGears", FROM_REFERENCE + FROM_GEAR],
])("the %s likelihood finds the odds ratio, and counts the gear's error once", (likelihood, plain) => {
  const { point, converged } = maximiseLikelihood(PAIRS, linear(likelihood), [[0], [-3]]);
  expect([point, converged]).toEqual([near([Math.log(4)], 6), true]);
  expect(covariancesAt(PAIRS, linear(likelihood), point)).toEqual({
    plain: near([[plain]], 5),
    bothGears: near([[FROM_REFERENCE + FROM_GEAR]], 5),
  });
});

test("a model that is not linear has the delta method's variance", () => {
  const model = { logSelectivity: ([ratio]) => [0, Math.log(ratio)], isLinear: false, likelihood: "reference" };
  const { point } = maximiseLikelihood(PAIRS, model, [[2]]);
  expect(point).toEqual(near([4], 6));
  expect(covariancesAt(PAIRS, model, point).plain).toEqual(near([[4 ** 2 * FROM_REFERENCE]], 5));
});

test("parameters that cannot be told apart have no covariance", () => {
  const model = { logSelectivity: ([x, y]) => [0, x + y], isLinear: true, likelihood: "reference" };
  expect(covariancesAt(PAIRS, model, [Math.log(2), Math.log(2)])).toBeNull();
});
