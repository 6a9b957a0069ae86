// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { createFitter, devianceBetween } from "../../../src/methods/selectivity/fit.js";
import { selectionParameters } from "../../../src/methods/selectivity/selection.js";
import { near } from "../../support/near.js";

const CLASSING = { age: "recorded" };
const byAge = (counts) => counts.map((count, k) => ({ sex: null, age: `${k + 4}`, length: null, count }));
const YEARS = [
  { year: 2020, caught: byAge([120, 60, 15]), reference: byAge([30, 50, 40]) },
  { year: 2021, caught: byAge([80, 90, 30]), reference: byAge([15, 60, 55]) },
];

test("a fitter takes tallies to R's selectivities, and to R's deviance against no selection", () => {
  const fitter = createFitter({ method: "ageSex", classing: CLASSING, likelihood: "bothGears" }, YEARS);
  const { selection } = fitter.fit(fitter.pairs());
  expect(selectionParameters(selection, "4")).toEqual({ 4: 1, 5: near(0.29001271433, 7), 6: near(0.09944483015, 7) });
  const unselective = { classing: CLASSING, values: { 4: 1, 5: 1, 6: 1 } };
  expect(devianceBetween(fitter.pairs(), fitter.typical, selection, unselective)).toEqual(near(99.75125669));
});

test("a class of length stands at the mean length of both gears' fish", () => {
  const fish = (length, count) => [{ sex: null, age: null, length, count }];
  const model = { method: "length", classing: { length: 50 }, likelihood: "reference", plan: {} };
  // (3·600 + 640)/4.
  expect(createFitter(model, [{ year: null, caught: fish(600, 3), reference: fish(640, 1) }]).typical[0].length).toBe(
    610,
  );
});
