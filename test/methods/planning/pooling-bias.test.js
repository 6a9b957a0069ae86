// Expected values are worked by hand, for two strata of 1,000 fish that do not mix.
import { expect, test } from "vitest";
import { poolingBias } from "../../../src/methods/planning/pooling-bias.js";

// Both events catch 20% of one stratum and 10% of the other, so the estimate is 300 × 300 / 50 = 1,800.
test("pooling runs low when both events favour the same stratum", () => {
  const expected = {
    released: [200, 100],
    recaptures: [
      [40, 0],
      [0, 10],
    ],
    unmarked: [160, 90],
  };
  expect(poolingBias(expected, 2000)).toBeCloseTo(-0.1, 12);
});

// The second event catches 10% of each, so the estimate is 300 × 200 / 30 = 2,000.
test("pooling has no bias when one event is even", () => {
  const expected = {
    released: [200, 100],
    recaptures: [
      [20, 0],
      [0, 10],
    ],
    unmarked: [80, 90],
  };
  expect(poolingBias(expected, 2000)).toBe(0);
});
