// Expected values are worked by hand.

import { expect, test } from "vitest";
import {
  expandedFish,
  expandToRun,
  meanOverRun,
  meansByStratum,
  measureClass,
  packSample,
} from "../../../src/methods/composition/stratified-sample.js";
import { near } from "../../support/near.js";

const fish = (sex, length, count, weight = 1) => ({ sex, length, count, weight });
const exact = (sizes, strata, counted) => ({ sizes, strata, counted, covariance: sizes.map(() => sizes.map(() => 0)) });
const isFemale = ({ sex }) => sex === "F";

const EARLY = [fish("F", 800, 10), fish("M", 600, 30)];
const LATE = [fish("F", 900, 15), fish("M", 700, 5)];
const SAMPLE = packSample([[exact([1000, 3000], [EARLY, LATE])]]);

test("each stratum's proportion is expanded by that stratum's size", () => {
  const means = meansByStratum(SAMPLE, measureClass(SAMPLE, isFemale));
  expect(means).toEqual([[10 / 40], [15 / 20]]);
  expect(expandToRun(SAMPLE, means)).toEqual([250 + 2250]);
});

test("several classes are measured at once, and a fish in no class still counts in the sample", () => {
  expect(meansByStratum(SAMPLE, { classes: Int32Array.of(0, 1, -1, 1), classCount: 2 })).toEqual([
    [0.25, 0.75],
    [0, 0.25],
  ]);
});

test("a draw's weights and sizes stand in for the sample's", () => {
  // Early females weigh 30 of 60, and late ones 15 of 40.
  const means = meansByStratum(SAMPLE, measureClass(SAMPLE, isFemale), Float64Array.of(3, 1, 1, 5));
  expect(means).toEqual([[0.5], [0.375]]);
  expect(expandToRun(SAMPLE, means, [200, 800])).toEqual([100 + 300]);
});

test("a class's mean weights each stratum by its fish of that class", () => {
  const females = meansByStratum(SAMPLE, measureClass(SAMPLE, isFemale));
  const lengths = meansByStratum(
    SAMPLE,
    measureClass(SAMPLE, isFemale, ({ length }) => length),
  );
  // (250·800 + 2250·900)/2500, and then (750·800 + 750·900)/1500.
  expect(meanOverRun(SAMPLE, females, lengths)).toEqual(near(890));
  expect(meanOverRun(SAMPLE, females, lengths, [3000, 1000])).toEqual(near(850));
});

test("the samples of a group are averaged by their numbers of fish, and groups are added", () => {
  const sample = packSample([[exact([600], [EARLY]), exact([600], [LATE])], [exact([100], [LATE])]]);
  // The first group's samples hold 25 females among 60 fish, and the second group's 15 among 20.
  expect(expandToRun(sample, meansByStratum(sample, measureClass(sample, isFemale)))).toEqual(near([250 + 75]));
});

test("only a counted stratum has a finite population correction, which is never negative", () => {
  const { strata } = packSample([[exact([160, 160, 10], [EARLY, EARLY, LATE], [true, false, true])]]);
  expect(strata.map(({ unsampledShare }) => unsampledShare)).toEqual([1 - 40 / 160, 1, 0]);
});

test("an expanded fish weighs as many fish of the run as it stands for", () => {
  expect(expandedFish(SAMPLE).map(({ weight }) => weight)).toEqual([25, 25, 150, 150]);
  // The weights 10·3 and 30·1 divide 120 fish equally.
  const weighted = packSample([[exact([120], [[fish("F", 800, 10, 3), fish("M", 600, 30)]])]]);
  expect(expandedFish(weighted)).toEqual([fish("F", 800, 10, 6), fish("M", 600, 30, 2)]);
});
