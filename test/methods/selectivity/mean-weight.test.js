import { expect, test } from "vitest";
import { meanWeight } from "../../../src/methods/selectivity/mean-weight.js";

// Every expected value is worked by hand.
const SELECTION = { classing: { age: "recorded" }, values: { 4: 0.5, 5: 2 } };
const fish = (age, count) => ({ sex: null, age, length: null, count });

test("the mean weight is the mean of one over each fish's selectivity", () => {
  // 30 fish weigh 2 each, and 10 weigh 1/2.
  expect(meanWeight(SELECTION, [[fish("4", 30), fish("5", 10)]])).toBe(65 / 40);
});

test("only the first table with fish that can be weighted is used, and only those fish", () => {
  const tables = [[fish(null, 99)], [fish("4", 30), fish(null, 50), fish("6", 7)], [fish("5", 10)]];
  expect(meanWeight(SELECTION, tables)).toBe(2);
});

test("a sample with no fish that can be weighted has a mean weight of 1", () => {
  expect(meanWeight(SELECTION, [[fish(null, 99)]])).toBe(1);
});
