// Expected values are worked by hand.

import { expect, test } from "vitest";
import { newtonDirection } from "../../src/stats/optimise/newton-direction.js";
import { grid } from "../support/counts.js";
import { near } from "../support/near.js";

const bounds = (size, lower = -Infinity, upper = Infinity) => ({
  lower: Array(size).fill(lower),
  upper: Array(size).fill(upper),
});
// The information times (1, 2, 3) is (0, 0, 4).
const BANDED = grid("-2 1 0 / 1 -2 1 / 0 1 -2");

test("where the function is concave, the direction is Newton's step", () => {
  expect(newtonDirection([0, 0, 0], { gradient: [0, 0, 4], hessian: BANDED }, bounds(3))).toEqual({
    direction: near([1, 2, 3]),
    isConcave: true,
  });
});

test("a banded matrix is solved rightly after a full one", () => {
  const full = grid("-3 -1 -1 / -1 -3 -1 / -1 -1 -3");
  expect(newtonDirection([0, 0, 0], { gradient: [5, 5, 5], hessian: full }, bounds(3)).direction).toEqual(
    near([1, 1, 1]),
  );
  expect(newtonDirection([0, 0, 0], { gradient: [0, 0, 4], hessian: BANDED }, bounds(3)).direction).toEqual(
    near([1, 2, 3]),
  );
});

test("a parameter that is pressed against a bound stays there, and one that is pulled from it is free", () => {
  const directionAt = (point, gradient) =>
    newtonDirection(point, { gradient, hessian: BANDED }, bounds(3, 0, 10)).direction;
  expect(directionAt([0, 5, 10], [-1, 3, 1])).toEqual(near([0, 1.5, 0]));
  expect(directionAt([0, 5, 10], [2, 0, -2])).toEqual(near([1, 0, -1]));
});

test("at a saddle the damped step still leads uphill", () => {
  const { direction, isConcave } = newtonDirection(
    [0, 0],
    { gradient: [1, -1], hessian: grid("-2 0 / 0 3") },
    bounds(2),
  );
  expect([direction.map(Math.sign), isConcave]).toEqual([[1, -1], false]);
});

test("derivatives of NaN give no direction", () => {
  expect(newtonDirection([0], { gradient: [1], hessian: [[Number.NaN]] }, bounds(1))).toEqual({
    direction: [Number.NaN],
    isConcave: false,
  });
});
