import { expect, test } from "vitest";
import { measureAgreement } from "../../../src/methods/checks/agreement.js";

const RULE = { confidence: 0.95, interval: "auto" };
const measure = (counts) => {
  const pairs = Object.entries(counts).map(([[first, second], count]) => ({ first, second, count }));
  return measureAgreement(pairs, ["F", "M"], RULE);
};

// By hand: 35 of 50 agree, chance would give 0.5 × 0.6 + 0.5 × 0.4 = 0.5, and kappa is (0.7 − 0.5) / (1 − 0.5).
test("kappa is the agreement beyond chance", () => {
  expect(measure({ FF: 20, FM: 5, MF: 10, MM: 15 })).toMatchObject({
    fish: [
      [20, 5],
      [10, 15],
    ],
    n: 50,
    agreed: { value: 0.7 },
    kappa: { value: expect.closeTo(0.4, 12) },
  });
});

test("perfect agreement has no SE, where the formula's would be zero", () => {
  expect(measure({ FF: 12, MM: 8 }).kappa).toEqual({ value: 1, se: null, ci: [null, null] });
});

test("the interval of kappa stops at 1", () => {
  expect(measure({ FF: 10, FM: 1, MM: 10 }).kappa.ci[1]).toBe(1);
});

test("fish that are all of one class have no kappa", () => {
  expect(measure({ FF: 12 }).kappa).toBeNull();
});
