// Expected values are counted by hand.
import { expect, test } from "vitest";
import { crossTabulate, sharesOfRows } from "../../src/stats/cross-table.js";

test("pairs are summed into the rows and columns in the order that is asked for", () => {
  const pairs = [
    { first: "a", second: "x", count: 2 },
    { first: "b", second: "y", count: 5 },
    { first: "a", second: "x", count: 1 },
  ];
  expect(crossTabulate(pairs, ["b", "a"], ["x", "y"])).toEqual([
    [0, 5],
    [3, 0],
  ]);
});

test("each row's shares sum to one, and an empty row has none", () => {
  expect(
    sharesOfRows([
      [1, 3],
      [0, 0],
    ]),
  ).toEqual([
    [0.25, 0.75],
    [null, null],
  ]);
});
