// Expected values are worked by hand.
import { sum } from "d3";
import { expect, test } from "vitest";
import {
  bestEfforts,
  combinedSelectivity,
  expectedCatch,
  lengthComposition,
  unevenness,
} from "../../../src/methods/selectivity/gillnet.js";
import { near } from "../../support/near.js";

const RUN = { lengths: [600, 800], shares: [[0.5, 0.5]] };

test("each age is spread over the bands of length by the normal law", () => {
  const { lengths, shares } = lengthComposition([
    { share: 3, mean: 700, sd: 50 },
    { share: 1, mean: 850, sd: 40 },
  ]);
  expect(shares.map((row) => sum(row))).toEqual(near([0.75, 0.25]));
  // The band from 700 to 705 holds Φ(0.1) − Φ(0) of the first age.
  expect(shares[0][lengths.indexOf(702.5)]).toEqual(near(0.75 * 0.0398278, 4));
});

test("nets are combined by their shares of effort", () => {
  expect(
    combinedSelectivity(
      [
        [1, 0.2],
        [0.6, 1],
      ],
      [3, 1],
    ),
  ).toEqual(near([0.9, 0.4]));
});

test("a net that takes half as many large fish makes them a third of its catch", () => {
  expect(expectedCatch(RUN, [1, 0.5]).shares).toEqual(near([[2 / 3, 1 / 3]]));
  // The chances are 0.25 either side of 0.75.
  expect(unevenness(RUN, [1, 0.5])).toEqual(near(1 / 3));
});

test("the best efforts make up for a weak net, and leave out one that only adds to the bias", () => {
  expect(
    bestEfforts(RUN, [
      [1, 0],
      [0, 0.5],
    ]),
  ).toEqual(near([1 / 3, 2 / 3]));
  expect(
    bestEfforts(RUN, [
      [1, 0.8],
      [1, 0.2],
    ]),
  ).toEqual([1, 0]);
});
