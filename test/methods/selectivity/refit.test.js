// With one year and two classes, the relative selectivity is the odds ratio of the two gears' catches.

import { expect, test } from "vitest";
import { createRefitter } from "../../../src/methods/selectivity/refit.js";
import { near } from "../../support/near.js";

const classing = { age: "recorded" };
const byAge = (counts) => counts.map((count, k) => ({ sex: null, age: `${k + 4}`, length: null, count }));
const [caught, reference] = [byAge([120, 60]), byAge([30, 50])];
const FITTED = {
  model: { method: "ageSex", classing, likelihood: "bothGears" },
  years: [{ year: 2020, caught, reference }],
  selection: { classing, values: { 4: 1, 5: 0.3 } },
  reported: [],
};
const ratioIn = ({ selection }) => selection.values[5] / selection.values[4];

test("a refit follows the redrawn counts of both gears, and leaves nothing behind for the next", () => {
  const refit = createRefitter(FITTED);
  const redrawn = new Map([
    [caught[1], 90],
    [reference[0], 40],
  ]);
  expect(ratioIn(refit((tally) => redrawn.get(tally) ?? tally.count))).toEqual(near(90 / 120 / (50 / 40), 6));
  expect(ratioIn(refit(({ count }) => count))).toEqual(near(60 / 120 / (50 / 30), 6));
});

test("printed shares are not redrawn", () => {
  const refit = createRefitter({ ...FITTED, reported: reference });
  expect(ratioIn(refit(() => 100))).toEqual(near(100 / 100 / (50 / 30), 6));
});
