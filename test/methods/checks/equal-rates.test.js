import { expect, test } from "vitest";
import { testEqualRates } from "../../../src/methods/checks/equal-rates.js";

// chi2_contingency([[20, 80], [10, 90], [3, 47]], correction=False)
test("the test of equal rates is scipy's", () => {
  const groups = [
    { size: 100, successes: 20 },
    { size: 100, successes: 10 },
    { size: 50, successes: 3 },
  ];
  expect(testEqualRates(groups)).toEqual({
    test: { statistic: expect.closeTo(7.191733, 5), df: 2, p: expect.closeTo(0.0274369, 6) },
    sparse: false,
  });
});

test("there is no test of one group, or of groups without a success", () => {
  expect(testEqualRates([{ size: 100, successes: 20 }])).toBeNull();
  expect(
    testEqualRates([
      { size: 100, successes: 0 },
      { size: 50, successes: 0 },
    ]),
  ).toBeNull();
});
