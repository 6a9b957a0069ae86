import { expect, test } from "vitest";
import { gilbertRich, totalAge } from "../../../src/methods/composition/ages.js";

test("a European age adds the winter in the gravel, and an age in years is already the total", () => {
  expect(["0.3", "1.3", "2.2", "1.0", "1.10", "5"].map((age) => totalAge(age))).toEqual([4, 5, 5, 2, 12, 5]);
});

test("the Gilbert–Rich notation sets the year of going to sea below the total age", () => {
  expect(["0.3", "1.3", "2.2"].map(gilbertRich)).toEqual(["4₁", "5₂", "5₃"]);
});

test("an age that is not European is left as it is", () => {
  expect(["5", "x.3", "1.x", ""].map(gilbertRich)).toEqual(["5", "x.3", "1.x", ""]);
});
