// Expected values are worked by hand.

import { expect, test } from "vitest";
import { correctedShares, meanAbsoluteDeviation, sortIntoClasses } from "../../../src/methods/selectivity/classes.js";
import {
  classify,
  className,
  lengthClass,
  parseClassName,
  selectivityOf,
} from "../../../src/methods/selectivity/selection.js";
import { createMeasurer, mapMeasures } from "../../../src/methods/selectivity/series.js";
import { near } from "../../support/near.js";

const tally = (sex, age, count = 1) => ({ sex, age, length: null, count });

test("a European age is classed by its total age, pooled at the limits", () => {
  // Ages 1.1, 1.3 and 2.5 are total ages of 3, 5 and 8.
  const classing = { sex: true, age: { min: 4, max: 7 } };
  expect(["1.1", "1.3", "2.5"].map((age) => className(classify(classing, tally("F", age))))).toEqual([
    "F4",
    "F5",
    "F7",
  ]);
  expect(parseClassName("F5")).toEqual({ sex: "F", age: "5", length: null });
});

test("a length on the edge of two classes goes in the upper, despite rounding", () => {
  expect([lengthClass(649, 50), lengthClass(650, 50), lengthClass(0.3, 0.1)]).toEqual([600, 650, 0.3]);
});

test("classes are in order, and leave out a fish that lacks a trait", () => {
  const fish = [tally("M", "4", 7), tally("F", "5", 2), tally(null, "5", 9), tally("M", "4", 1)];
  const classes = sortIntoClasses({ sex: true, age: "recorded" }, fish);
  expect(classes.list.map(className)).toEqual(["F5", "M4"]);
  expect(classes.count(fish)).toEqual([2, 8]);
  expect(classes.count(fish, () => 1)).toEqual([1, 2]);
});

test("a selectivity is undefined for an unknown trait, and NaN for an unknown class", () => {
  const selection = { classing: { sex: true }, values: { F: 0.4 } };
  expect(["F", "M", null].map((sex) => selectivityOf(selection, tally(sex, "5")))).toEqual([
    0.4,
    Number.NaN,
    undefined,
  ]);
});

test("a fish of unknown selectivity takes the mean weight of its class, or else of all fish", () => {
  // The first class has 15 fish of weight 2, and the second 10 of weight 4. The third has 10 of the mean weight, 3.
  const fish = [
    [0, 10, 0.5],
    [0, 5],
    [1, 10, 0.25],
    [2, 10],
  ].map(([position, count, selectivity]) => ({ position, count, selectivity }));
  expect(correctedShares(fish, 3)).toEqual(near([0.3, 0.4, 0.3]));
});

test("the mean absolute deviation is over the classes that count", () => {
  expect(meanAbsoluteDeviation([0.5, 0.5, 0], [0.3, 0.7, 0], (position) => position < 2)).toEqual(near(0.2));
});

test("the measures of a composition are its ages, its females and its mean age", () => {
  const measures = createMeasurer([tally("F", "6"), tally("M", "4"), tally("M", "6")])([0.5, 0.25, 0.25]);
  expect(measures).toEqual({ classes: [0.5, 0.25, 0.25], byAge: [0.25, 0.75], females: 0.5, meanAge: 5.5 });
  const doubled = mapMeasures(measures, (value, pick) => value + pick(measures));
  expect(doubled).toEqual({ classes: [1, 0.5, 0.5], byAge: [0.5, 1.5], females: 1, meanAge: 11 });
});
