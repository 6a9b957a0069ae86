import { expect, test } from "vitest";
import { differenceTest } from "../../src/stats/difference-test.js";
import { near } from "../support/near.js";

// This is R's 2 * pnorm(-2).
const P_AT_TWO = near(0.04550026, 6);

test("the difference is divided by the root of the summed variances, and tested on both sides", () => {
  const [high, low] = [
    { value: 110, se: 3 },
    { value: 100, se: 4 },
  ];
  expect(differenceTest(high, low)).toEqual({ statistic: 2, df: null, p: P_AT_TWO });
  expect(differenceTest(low, high)).toEqual({ statistic: -2, df: null, p: P_AT_TWO });
});

test("an estimate without an error is taken as exact, and two such have no test", () => {
  const exact = { value: 100, se: null };
  expect(differenceTest({ value: 110, se: 5 }, exact).p).toEqual(P_AT_TWO);
  expect([differenceTest({ value: 110, se: 0 }, exact), differenceTest(exact, exact)]).toEqual([null, null]);
});
