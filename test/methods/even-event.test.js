// Expected values are worked by hand, and the SE is set against a simulation of known truth.
import { deviation, randomPoisson } from "d3";
import { expect, test } from "vitest";
import { sharesByOtherEvent } from "../../src/methods/two-events/even-event.js";
import { rake } from "../../src/stats/rake.js";
import { seededRandom } from "../../src/stats/random.js";
import { near } from "../support/near.js";

// The examined fish are 400 from the first release stratum, marked at 25%, and 1,200 from the second, marked at 5%.
const MIXED = {
  recaptures: [
    [70, 30],
    [6, 54],
  ],
  released: [1000, 600],
  unmarked: [324, 1116],
};

test("on a diagonal, the shares are those of the even event, with their multinomial error", () => {
  const counts = {
    recaptures: [
      [90, 0],
      [0, 10],
    ],
    released: [900, 100],
    unmarked: [210, 690],
  };
  const { sizes, covariance } = sharesByOtherEvent(counts, "release");
  expect([sizes, covariance[0][0]]).toEqual(near([[0.3, 0.7], 0.21 / 1000]));
});

test("fish that mix are traced back to their strata, with the spread of the SE", () => {
  const { sizes, covariance } = sharesByOtherEvent(MIXED, "release");
  expect(sizes).toEqual(near([0.25, 0.75]));
  const poisson = randomPoisson.source(seededRandom(1));
  const redraw = (counts) => counts.map((count) => poisson(count)());
  const draws = Array.from({ length: 600 }, () => ({
    ...MIXED,
    recaptures: MIXED.recaptures.map(redraw),
    unmarked: redraw(MIXED.unmarked),
  }));
  const spread = deviation(draws, (counts) => sharesByOtherEvent(counts, "release")?.sizes[0]);
  expect(spread / Math.sqrt(covariance[0][0])).toBeCloseTo(1, 0.6);
});

test("the recovery strata are traced likewise, through the marks that were never seen again", () => {
  const counts = {
    recaptures: [
      [60, 0],
      [0, 14],
    ],
    released: [300, 700],
    unmarked: [540, 126],
  };
  expect(sharesByOtherEvent(counts, "recovery").sizes).toEqual(near([0.3, 0.7]));
});

test("strata that mix completely cannot be told apart", () => {
  expect(
    sharesByOtherEvent(
      {
        ...MIXED,
        recaptures: [
          [40, 60],
          [20, 30],
        ],
      },
      "release",
    ),
  ).toBeNull();
});

test("raking meets the columns' shares and keeps each row's total and the odds ratio, or says that it cannot", () => {
  const table = [
    [30, 10],
    [20, 40],
  ];
  const { factors, isMet } = rake(table, [0.6, 0.4]);
  const [[a, b], [c, d]] = table.map((row, i) => row.map((cell, k) => cell * factors[i][k]));
  expect([isMet, a + b, c + d, a + c, (a * d) / (b * c)]).toEqual([true, ...near([40, 60, 60, 6])]);
  expect(
    rake(
      [
        [40, 0],
        [0, 60],
      ],
      [0.6, 0.4],
    ).isMet,
  ).toBe(false);
});
