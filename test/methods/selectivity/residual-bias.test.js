// Expected values are worked by hand.
import { expect, test } from "vitest";
import { residualBias } from "../../../src/methods/selectivity/residual-bias.js";

const fish = (sex, age, count) => ({ sex, age, length: null, count });
const selection = { classing: { age: {} }, values: { 4: 4, 5: 1 } };

test("a correction by age also removes a bias in sex that comes from age alone", () => {
  const caught = [fish("M", "4", 400), fish("F", "5", 100)];
  const reference = [fish("M", "4", 250), fish("F", "5", 250)];
  expect(residualBias([{ caught, reference }], selection, "sex")).toEqual({
    corrected: 0.5,
    reference: 0.5,
    isSignificant: false,
  });
});

// With 101 fish of equal weight a share has variance p(1 − p)/100. Against 50 females, 69 give z = 2.75 and 72 give 3.23.
test.each([
  [69, false],
  [72, true],
])("with %i females of 101 against 50, a significant bias is %s", (females, isSignificant) => {
  const sample = (count) => [fish("F", "5", count), fish("M", "5", 101 - count)];
  expect(residualBias([{ caught: sample(females), reference: sample(50) }], selection, "sex")).toEqual({
    corrected: expect.closeTo(females / 101, 9),
    reference: expect.closeTo(50 / 101, 9),
    isSignificant,
  });
});

test("no bias is found without a year to compare", () => {
  expect(residualBias([], selection, "sex").isSignificant).toBe(false);
});
