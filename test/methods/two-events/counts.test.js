// Expected values are worked by hand.

import { expect, test } from "vitest";
import {
  checkStratifiedCounts,
  examinedByStratum,
  fishSeen,
  neverRecaptured,
  whyImpossible,
} from "../../../src/methods/two-events/counts.js";

const COUNTS = {
  recaptures: [
    [20, 5],
    [0, 30],
  ],
  released: [200, 300],
  unmarked: [180, 400],
};

test("the margins of a table give the fish examined, never recaptured and seen", () => {
  expect([examinedByStratum(COUNTS), neverRecaptured(COUNTS), fishSeen(COUNTS)]).toEqual([
    [200, 435],
    [175, 270],
    1080,
  ]);
});

test("more recaptures than marks are impossible, but not by a rounding error", () => {
  expect(whyImpossible({ marked: 10, examined: 50, recaptured: 11 })).toMatch(/\(11\).*marked fish \(10\)/);
  expect(whyImpossible({ marked: 10, examined: 50, recaptured: 10 + 1e-12 })).toBeUndefined();
});

test.each([
  [{ unmarked: [180] }, /1 column/],
  [{ released: [200, -1] }, /released\[1\]/],
  [{ released: [24, 300] }, /Release stratum 1 has more recaptures/],
])("a table with %j is refused, and the fault is named", (change, message) => {
  expect(() => checkStratifiedCounts({ ...COUNTS, ...change })).toThrow(message);
});
