// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { fitClasses } from "../../../src/methods/selectivity/class-fit.js";
import { yearTerms } from "../../../src/methods/selectivity/year-likelihood.js";
import { near } from "../../support/near.js";

const YEARS = [
  { caught: [120, 60, 15], reference: [30, 50, 40] },
  { caught: [80, 90, 30], reference: [15, 60, 55] },
];

const relativeToFirst = ({ selectivities }) => selectivities.slice(1).map((value) => value / selectivities[0]);

test.each([
  ["reference", [0.289550834, 0.09858143891], [0.03195092566, 0.03392885359]],
  ["bothGears", [0.29001271433, 0.09944483015], [0.04469612228, 0.0627873678]],
])("the %s likelihood gives the selectivities and variances of R's glm", (likelihood, selectivities, variances) => {
  const fit = fitClasses(YEARS, likelihood);
  expect(fit.unsettled).toBeUndefined();
  expect(relativeToFirst(fit)).toEqual(near(selectivities, 7));
  expect([1, 2].map((position) => fit.logVariance(position, 0, "plain"))).toEqual(near(variances, 6));
});

test("least absolute residuals reach the minimum that R's optim finds", () => {
  expect(relativeToFirst(fitClasses(YEARS, "absolute"))).toEqual(near([0.28125, 0.10227272727], 4));
});

test("one year gives the odds ratio, with Woolf's variance once the gear's error is added", () => {
  const fit = fitClasses(YEARS.slice(0, 1), "reference");
  expect(relativeToFirst(fit)).toEqual(near([60 / 50 / 4, 15 / 40 / 4]));
  expect(fit.logVariance(1, 0, "plain")).toEqual(near(1 / 30 + 1 / 50));
  expect(fit.logVariance(1, 0, "bothGears")).toEqual(near(1 / 30 + 1 / 50 + 1 / 120 + 1 / 60));
});

test("a class that the gear never caught has no selectivity, and one that the reference lacks has an infinite one", () => {
  const { selectivities } = fitClasses([{ caught: [20, 10, 0, 5], reference: [10, 10, 4, 0] }], "reference");
  expect(selectivities.slice(2)).toEqual([Number.NaN, Infinity]);
});

test("a year's log-likelihood is multinomial for the reference, and binomial for both gears", () => {
  const [year, equal] = [{ caught: [30, 10], reference: [5, 15] }, [0, 0]];
  // Without selection the reference should have the gear's shares, 3/4 and 1/4, and the gear 2/3 of each class.
  expect(yearTerms("reference", year, equal).value).toEqual(near(5 * Math.log(3 / 4) + 15 * Math.log(1 / 4)));
  expect(yearTerms("bothGears", year, equal).value).toEqual(near(40 * Math.log(2 / 3) + 20 * Math.log(1 / 3)));
});
