// Expected values are worked by hand.

import { expect, test } from "vitest";
import { minimiseOnGrid } from "../../src/stats/optimise/grid-search.js";
import { backtrack } from "../../src/stats/optimise/line-search.js";
import { maximise } from "../../src/stats/optimise/maximise.js";
import { near } from "../support/near.js";

// The gradient of −(x² + xy + y²) + 3y is zero at (−1, 2), where the value is 3.
const bowl = ([x, y]) => ({
  value: -(x * x + x * y + y * y) + 3 * y,
  derivatives: () => ({
    gradient: [-2 * x - y, -x - 2 * y + 3],
    hessian: [
      [-2, -1],
      [-1, -2],
    ],
  }),
});

// −(x² − 1)² has maxima at ±1, and a minimum at 0.
const twoPeaks = ([x]) => ({
  value: -((x * x - 1) ** 2),
  derivatives: () => ({ gradient: [-4 * x * (x * x - 1)], hessian: [[4 - 12 * x * x]] }),
});

// With x held, the best y is (3 − x)/2. With y held, the best x is −y/2.
test.each([
  ["no bounds", {}, [-1, 2]],
  ["bounds that are not reached", { lower: -5, upper: 5 }, [-1, 2]],
  ["a lower bound of zero", { lower: 0 }, [0, 1.5]],
  ["a negative lower bound on one parameter", { lower: [-0.5, -Infinity] }, [-0.5, 1.75]],
  ["an upper bound", { upper: 1 }, [-0.5, 1]],
  ["both parameters at a bound", { lower: 0, upper: 1 }, [0, 1]],
  ["a parameter fixed by equal bounds", { lower: [2, -Infinity], upper: [2, Infinity] }, [2, 0.5]],
])("a quadratic is maximised with %s, from starts inside and outside them", (_, bounds, point) => {
  for (const start of [
    [0.5, 0.5],
    [9, -9],
    [-9, 9],
  ])
    expect(maximise(bowl, start, bounds)).toEqual({
      point: near(point),
      value: near(bowl(point).value),
      converged: true,
    });
});

test("the search follows Rosenbrock's curved valley to (1, 1)", () => {
  const rosenbrock = ([x, y]) => ({
    value: -((1 - x) ** 2) - 100 * (y - x * x) ** 2,
    derivatives: () => ({
      gradient: [2 * (1 - x) + 400 * x * (y - x * x), -200 * (y - x * x)],
      hessian: [
        [400 * y - 1200 * x * x - 2, 400 * x],
        [400 * x, -200],
      ],
    }),
  });
  expect(maximise(rosenbrock, [-1.2, 1])).toMatchObject({ point: near([1, 1]), converged: true });
});

test("a step into a region where the function is not defined is shortened", () => {
  // 1 success in 50 trials has its greatest likelihood at 0.02.
  const binomial = ([p]) => ({
    value: p > 0 && p < 1 ? Math.log(p) + 49 * Math.log(1 - p) : -Infinity,
    derivatives: () => ({ gradient: [1 / p - 49 / (1 - p)], hessian: [[-1 / p ** 2 - 49 / (1 - p) ** 2]] }),
  });
  expect(maximise(binomial, [0.6]).point).toEqual(near([0.02]));
  expect(maximise(binomial, [2]).converged).toBe(false);
});

test("the search goes uphill from a convex start, and does not take a minimum for a maximum", () => {
  expect(maximise(twoPeaks, [-0.1])).toMatchObject({ point: near([-1]), converged: true });
  expect(maximise(twoPeaks, [0]).converged).toBe(false);
});

test("a function that rises for ever converges only at a bound", () => {
  const slope = ([x]) => ({ value: x, derivatives: () => ({ gradient: [1], hessian: [[0]] }) });
  expect(maximise(slope, [0]).converged).toBe(false);
  expect(maximise(slope, [0], { upper: 7 })).toEqual({ point: [7], value: 7, converged: true });
});

test("a search returns a known maximum only if it comes near it", () => {
  const known = [{ point: [1], value: 0, converged: true }];
  expect(maximise(twoPeaks, [3], { known })).toBe(known[0]);
  expect(maximise(twoPeaks, [-3], { known }).point).toEqual(near([-1]));
});

test("a list of bounds must be as long as the start", () => {
  expect(() => maximise(bowl, [0, 0], { lower: [0] })).toThrow(RangeError);
});

test("the line search takes the first acceptable length, and gives up at the shortest", () => {
  // At 8, 4, 2 and 1 the values are −3969, −225, −9 and 0.
  const search = (least) =>
    backtrack(
      twoPeaks,
      (length) => [length],
      { longest: 8, shortest: 0.1, divisor: 2 },
      (value) => value > least,
    );
  expect(search(-10).point).toEqual([2]);
  expect(search(0)).toBeUndefined();
});

test("the grid search finds the deeper of two valleys, and nothing on a slope", () => {
  const valleys = (x) => Math.min(1 + Math.abs(x), Math.abs(x - Math.PI));
  expect(minimiseOnGrid(valleys, 10, 0.5)).toEqual(near(Math.PI));
  expect(minimiseOnGrid((x) => x, 10, 0.5)).toBeNull();
});
