// Expected values are worked by hand.

import { expect, test } from "vitest";
import { sumContributions, sumSeasons } from "../../../src/methods/run/season-sum.js";
import { sizesOfPortions } from "../../../src/methods/run/stratum-sizes.js";
import { grid } from "../../support/counts.js";
import { near } from "../../support/near.js";

const stratum = (first, last, catches = []) => ({ first, last, catches, isPredicted: false, isCounted: false });
const caught = (count, day) => ({ first: day, last: day, count });

const HALVES = [stratum(1, 10), stratum(11, 20)];
const DIVIDED = { strata: HALVES, sizes: [100, 300], covariance: grid("400 -100 / -100 900") };
const UNDIVIDED = { strata: [stratum(1, 20, [caught(10, 5), caught(30, 15)])], sizes: [200], covariance: [[1600]] };

test("seasons with the same strata add their sizes and their covariances", () => {
  expect(sumSeasons([DIVIDED, DIVIDED], HALVES)).toMatchObject({
    sizes: [200, 600],
    covariance: grid("800 -200 / -200 1800"),
  });
});

test("a season is first cut by its own catch wherever another's stratum begins", () => {
  // The shares 1/4 and 3/4 divide 1,600 as 100, 300 and 900, and their own error is 200²·(1/4)(3/4)/40 = 187.5.
  const { sizes, covariance } = sumSeasons([DIVIDED, UNDIVIDED], HALVES);
  expect([sizes, covariance]).toEqual(near([[150, 450], grid("687.5 12.5 / 12.5 1987.5")]));
});

test("a season adds nothing to the strata that it does not reach", () => {
  const late = { strata: [stratum(11, 20)], sizes: [50], covariance: [[25]] };
  expect(sumSeasons([late, DIVIDED], HALVES)).toMatchObject({
    sizes: [100, 350],
    covariance: grid("400 -100 / -100 925"),
  });
});

test("strata that fall in one stratum of the sum bring their covariance with them", () => {
  expect(sumSeasons([DIVIDED], [stratum(1, 20)])).toMatchObject({ sizes: [400], covariance: [[1100]] });
});

test("the contributions add up a draw's sizes in the same shares", () => {
  const { contributions } = sumSeasons([DIVIDED, UNDIVIDED], HALVES);
  const portions = [[10, 20], [400]].map((sizes, season) => sizesOfPortions(contributions[season].portions, sizes));
  expect(sumContributions(contributions, portions, 2)).toEqual([10 + 100, 20 + 300]);
});
