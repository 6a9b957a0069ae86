// Expected values are worked by hand.

import { sum } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  appendStratum,
  caughtIn,
  cutSeason,
  dayCount,
  overlap,
  seasonTotal,
  selectStrata,
} from "../../../src/methods/run/season.js";
import { sizesOfPortions } from "../../../src/methods/run/stratum-sizes.js";
import { grid, SEEDED } from "../../support/counts.js";
import { near } from "../../support/near.js";

const days = (first, last) => ({ first, last });
const caught = (count, first, last = first) => ({ first, last, count });
const stratum = (first, last, catches = [], more = {}) => ({
  first,
  last,
  catches,
  isPredicted: false,
  isCounted: false,
  ...more,
});
const alone = (whole, size, variance) => ({ strata: [whole], sizes: [size], covariance: [[variance]] });
const spans = ({ strata }) => strata.map(({ first, last }) => [first, last]);

const CATCHES = [caught(10, 2), caught(30, 7), caught(50, 11, 20)];
const SEASON = {
  strata: [stratum(1, 10, CATCHES), stratum(11, 20, CATCHES)],
  sizes: [1000, 2000],
  covariance: grid("16000 -4000 / -4000 90000"),
};

test("both ends of a range of days count, and its catch is spread evenly over them", () => {
  expect([dayCount(days(3, 3)), overlap(days(1, 5), days(5, 9)), overlap(days(1, 5), days(8, 9))]).toEqual([1, 1, 0]);
  expect(caughtIn(days(7, 12), CATCHES)).toBe(30 + (50 * 2) / 10);
});

test("a stratum is cut as its catch was, with that catch's multinomial error", () => {
  const cut = cutSeason(SEASON, [6]);
  expect(spans(cut)).toEqual([
    [1, 5],
    [6, 10],
    [11, 20],
  ]);
  expect(cut.sizes).toEqual([250, 750, 2000]);
  // The shares 1/4 and 3/4 divide the old covariance, and their own error is 1,000²·(1/4)(3/4)/40 = 4,687.5.
  expect(cut.covariance).toEqual(near(grid("5687.5 -1687.5 -1000 / -1687.5 13687.5 -3000 / -1000 -3000 90000")));
  expect(cut.strata.map(({ cutFrom }) => cutFrom)).toEqual([days(1, 10), days(1, 10), undefined]);
});

test("a break on a stratum's first day or outside the season cuts nothing, and one on its last day does", () => {
  expect(cutSeason(SEASON, [-5, 1, 11, 21])).toMatchObject(SEASON);
  expect(cutSeason(SEASON, [20]).sizes).toEqual(near([1000, 1800, 200]));
});

test("a stratum without catches is shared by days, which adds no error", () => {
  const cut = cutSeason(alone(stratum(1, 10), 1000, 10_000), [3]);
  expect([cut.sizes, cut.covariance]).toEqual(near([[200, 800], grid("400 1600 / 1600 6400")]));
});

test("days on which nothing was caught get no piece, and the rest keeps the whole estimate", () => {
  const cut = cutSeason(SEASON, [9]);
  expect(spans(cut)).toEqual([
    [1, 8],
    [11, 20],
  ]);
  expect([cut.sizes, cut.covariance, cut.strata[0].cutFrom]).toEqual([SEASON.sizes, SEASON.covariance, undefined]);
});

const weir = (catches, size) => alone(stratum(1, 10, catches, { isCounted: true }), size, 0);
const areCounted = ({ strata }) => strata.map(({ isCounted }) => isCounted);

test("a census is cut exactly between its counts, and its pieces are counts too", () => {
  const cut = cutSeason(weir([caught(30, 1, 5), caught(70, 6, 10)], 100), [6]);
  expect([cut.sizes, cut.covariance]).toEqual(near([[30, 70], grid("0 0 / 0 0")]));
  expect(areCounted(cut)).toEqual([true, true]);
  expect(cut.strata.map(({ cutFrom }) => cutFrom)).toEqual([undefined, undefined]);
});

test("a census that is cut within one count's range of days gives uncertain pieces of an exact total", () => {
  // The first piece has 30 + 70/5 fish, with the variance 100²·0.44·0.56/100.
  const cut = cutSeason(weir([caught(30, 1, 5), caught(70, 6, 10)], 100), [7]);
  expect([cut.sizes, cut.covariance]).toEqual(near([[44, 56], grid("24.64 -24.64 / -24.64 24.64")]));
  expect(areCounted(cut)).toEqual([false, false]);
});

test("a count of which only a sample is dated is cut with that sample's error", () => {
  // The variance is 1,000²·0.3·0.7/100.
  const cut = cutSeason(weir([caught(30, 2), caught(70, 8)], 1000), [6]);
  expect([cut.sizes, cut.covariance]).toEqual(near([[300, 700], grid("2100 -2100 / -2100 2100")]));
  expect(areCounted(cut)).toEqual([false, false]);
});

test("no breaks change the season's total or its variance", () => {
  const property = fc.property(fc.array(fc.integer({ min: -2, max: 23 })), (breaks) => {
    const { sizes, covariance } = cutSeason(
      SEASON,
      breaks.toSorted((a, b) => a - b),
    );
    expect([sum(sizes), sum(covariance.flat())]).toEqual(near([3000, 98_000]));
  });
  fc.assert(property, SEEDED);
});

test("a draw's catches move fish among the pieces of one stratum, and never between strata", () => {
  // The catches of 10 and 30 become 30 and 30.
  expect(sizesOfPortions(cutSeason(SEASON, [6]).pieces, [1200, 1800], [3, 1, 7])).toEqual([600, 600, 1800]);
});

test("an appended stratum is independent of the rest", () => {
  const longer = appendStratum(SEASON, stratum(21, 25), { value: 500, variance: 2500 });
  expect([spans(longer).at(-1), longer.sizes]).toEqual([
    [21, 25],
    [1000, 2000, 500],
  ]);
  expect(longer.covariance).toEqual(grid("16000 -4000 0 / -4000 90000 0 / 0 0 2500"));
});

test("selected strata keep their covariance, and say which of them were counted", () => {
  const strata = [stratum(1, 1), stratum(2, 2), stratum(3, 3, [], { isCounted: true })];
  expect(selectStrata({ strata, sizes: [10, 20, 30], covariance: grid("9 1 2 / 1 8 3 / 2 3 7") }, [0, 2])).toEqual({
    strata: [strata[0], strata[2]],
    sizes: [10, 30],
    covariance: grid("9 2 / 2 7"),
    counted: [false, true],
  });
});

const Z = 1.959963985;
const AUTO = { confidence: 0.95, interval: "auto" };
const logNormalSpread = (cv) => Math.exp(Z * Math.sqrt(Math.log(1 + cv ** 2)));

test("the total's interval is log-normal in the fish that were not caught", () => {
  const spread = logNormalSpread(Math.sqrt(98_000) / 2910);
  expect(seasonTotal(SEASON, AUTO)).toEqual({
    value: 3000,
    se: near(Math.sqrt(98_000)),
    ci: near([90 + 2910 / spread, 90 + 2910 * spread], 7),
  });
});

test("a wild prediction cannot take the lower limit below the days that were counted", () => {
  const predicted = stratum(11, 20, [], { isPredicted: true });
  const season = appendStratum(weir([caught(1000, 1, 10)], 1000), predicted, { value: 500, variance: 1e6 });
  const spread = logNormalSpread(2);
  expect(seasonTotal(season, AUTO)).toEqual({
    value: 1500,
    se: 1000,
    ci: near([1000 + 500 / spread, 1000 + 500 * spread], 7),
  });
  expect(seasonTotal(season, { ...AUTO, interval: "normal" }).ci).toEqual(near([1000, 1500 + Z * 1000], 7));
});
