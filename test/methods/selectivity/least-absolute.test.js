// Expected values are worked by hand.

import { expect, test } from "vitest";
import { leastAbsoluteMultipliers } from "../../../src/methods/selectivity/least-absolute.js";
import { near } from "../../support/near.js";

test("one year is matched exactly, and the fixed class keeps its starting value", () => {
  // The reference over the catch is 1/4, 1 and 2.
  const pairs = [{ caught: [120, 50, 20], reference: [30, 50, 40] }];
  expect(leastAbsoluteMultipliers(pairs, [[1, 3, 1]], 1)).toEqual(near([0.75, 3, 6], 4));
});

test("years with the same catch are matched to their median, which a wild year does not move", () => {
  const pairs = [50, 60, 99].map((percent) => ({ caught: [10, 10], reference: [100 - percent, percent] }));
  expect(leastAbsoluteMultipliers(pairs, [[1, 1]], 0)).toEqual(near([1, 60 / 40], 4));
});

test("the best of several minima is taken, whichever start finds it", () => {
  // A multiplier of 1 leaves the second year out by 99/199 − 1/161 = 0.491. One of 158.4 leaves the first out by 0.494.
  const pairs = [
    { caught: [1, 1], reference: [1, 1] },
    { caught: [160, 1], reference: [100, 99] },
  ];
  const starts = [
    [1, 1],
    [1, 150],
  ];
  for (const order of [starts, starts.toReversed()])
    expect(leastAbsoluteMultipliers(pairs, order, 0)).toEqual(near([1, 1], 3));
});
