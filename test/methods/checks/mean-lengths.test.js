import { expect, test } from "vitest";
import { compareMeanLengths } from "../../../src/methods/checks/mean-lengths.js";

const fish = (sex, lengths) => lengths.map((mean) => ({ sex, age: "1.3", n: 1, mean, se: 0 }));
const FIRST = [700, 720, 740, 760, 780];
const SECOND = [650, 650, 690, 710, 730, 770];

// ttest_ind(FIRST, SECOND, equal_var=False)
const FROM_SCIPY = {
  sex: "F",
  age: "1.3",
  n: [5, 6],
  means: [740, 700],
  test: { statistic: expect.closeTo(1.680336, 5), df: expect.closeTo(8.704819, 5), p: expect.closeTo(0.128337, 5) },
};

test("a class's mean lengths are compared as scipy compares them", () => {
  expect(compareMeanLengths(fish("F", FIRST), fish("F", SECOND))).toEqual([FROM_SCIPY]);
});

// The first sample's variance is 1,000, so that of its mean is 200.
test("a printed mean and SE give the same test as the fish behind them", () => {
  const summary = { sex: "F", age: "1.3", n: 5, mean: 740, se: Math.sqrt(200) };
  expect(compareMeanLengths([summary], fish("F", SECOND))).toEqual([FROM_SCIPY]);
});

test("a class is left out unless both samples have five of it", () => {
  const first = [...fish("M", FIRST), ...fish("F", FIRST)];
  const second = [...fish("M", SECOND.slice(2)), ...fish("F", SECOND)];
  expect(compareMeanLengths(first, second)).toEqual([FROM_SCIPY]);
});
