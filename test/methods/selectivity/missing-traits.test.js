// Expected values are from scipy 1.17 (chi2_contingency without correction), or are worked by hand.
import { expect, test } from "vitest";
import { testMissingTraits } from "../../../src/methods/selectivity/missing-traits.js";

const fish = (sex, age, count) => ({ sex, age, length: null, count });
const aged = [fish("F", "5", 60), fish("M", "5", 40)];

test("unaged fish that are mostly male differ from the aged", () => {
  // The table is [[60, 40], [10, 40]]. Fish of unknown sex are in neither row.
  expect(
    testMissingTraits([...aged, fish("F", null, 10), fish("M", null, 40), fish(null, "5", 7)], ["sex", "age"]),
  ).toEqual({
    complete: 0.6,
    incomplete: 0.2,
    p: expect.closeTo(3.672575e-6, 11),
  });
});

test("there is no test if every fish was aged", () => {
  expect(testMissingTraits(aged, ["age"])).toBeNull();
});
