// Expected values are worked by hand.
import { expect, test } from "vitest";
import { classifyRun, fishWithMix } from "../../../src/methods/planning/net-mix.js";

const near = (values) => values.map((value) => expect.closeTo(value, 12));

// Half of this run is in each band of length.
const RUN = {
  lengths: [602.5, 802.5],
  shares: [
    [0.4, 0.1],
    [0.1, 0.4],
  ],
};

// With a quarter of the effort in the first net, the chances are 0.2 and 0.05 + 0.45. Their mean is 0.35, and each is 0.15 from it.
test("a mix catches each length with its nets' chances, weighted by effort", () => {
  const { selectivity, efficiency, unevenness, caught } = fishWithMix(
    RUN,
    [
      [0.8, 0.2],
      [0, 0.6],
    ],
    [1, 3],
  );
  expect(selectivity).toEqual(near([0.2, 0.5]));
  expect([efficiency, unevenness]).toEqual(near([0.35, 0.15 / 0.35]));
  expect(caught.shares.flat()).toEqual(near([8 / 35, 5 / 35, 2 / 35, 20 / 35]));
});

test("nets that catch next to nothing have no expected catch", () => {
  expect(fishWithMix(RUN, [[1e-9, 0]], [1])).toBeNull();
});

test("bands are summed into classes of length, and age groups by their total age", () => {
  const run = {
    lengths: [642.5, 647.5, 652.5],
    shares: [
      [0.1, 0.1, 0.2],
      [0.2, 0.1, 0],
      [0, 0.1, 0.2],
    ],
  };
  const { lengths, ages, sumShares } = classifyRun(run, [6, 5, 6], 50);
  expect([lengths, ages]).toEqual([
    [600, 650],
    [5, 6],
  ]);
  expect(sumShares(run)).toEqual({ length: near([0.6, 0.4]), age: near([0.3, 0.7]) });
});
