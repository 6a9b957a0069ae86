import { expect, test } from "vitest";
import { testBankMixing } from "../../../src/methods/checks/bank-mixing.js";

const crossings = (stratum, northNorth, northSouth, southNorth, southSouth) => [
  { stratum, from: "south", to: "south", count: southSouth },
  { stratum, from: "south", to: "north", count: southNorth },
  { stratum, from: "north", to: "south", count: northSouth },
  { stratum, from: "north", to: "north", count: northNorth },
];

// scipy's chi2_contingency(table, correction=False, lambda_="log-likelihood") gives 20.929926 and 2.415726.
test("the test of independence is the sum of the strata's G², as scipy gives them", () => {
  const mixing = testBankMixing([...crossings("June", 30, 10, 10, 30), ...crossings("July", 20, 5, 15, 10)]);
  expect(mixing.independence).toMatchObject({
    statistic: expect.closeTo(23.345651, 5),
    df: 2,
    p: expect.closeTo(8.5223e-6, 9),
  });
  expect(mixing.banks).toEqual({ release: ["north", "south"], recovery: ["north", "south"] });
  expect(mixing.strata[1]).toEqual({
    name: "July",
    recaptures: [
      [20, 5],
      [15, 10],
    ],
    shares: [
      [0.8, 0.2],
      [0.6, 0.4],
    ],
  });
});

// Each stratum's odds ratio is 1, though that of their sum is 82² / 18².
test("a shift of the whole run from one bank to the other is not taken for poor mixing", () => {
  const { independence } = testBankMixing([...crossings("June", 81, 9, 9, 1), ...crossings("July", 1, 9, 9, 81)]);
  expect(independence.statistic).toBeCloseTo(0, 9);
});

test("marks from a single bank give no test", () => {
  expect(testBankMixing(crossings("June", 30, 10, 0, 0)).independence).toBeNull();
});
