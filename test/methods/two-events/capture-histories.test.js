// Expected spreads are those of the multinomial distribution.

import { randomLcg, sum } from "d3";
import { expect, test } from "vitest";
import { historySampler, pooledCounts } from "../../../src/methods/two-events/capture-histories.js";
import { CHENA_COUNTS, grid } from "../../support/counts.js";
import { covarianceOfDraws, drawMany, meansOfDraws, withinPercent } from "../../support/monte-carlo.js";

const OBLONG = { recaptures: grid("20 10 0 / 5 15 30"), released: [100, 200], unmarked: [50, 60, 90] };
const handled = ({ released, unmarked }) => sum(released) + sum(unmarked);

test("Chena's table pools to the counts of Evenson (1992)", () => {
  expect(pooledCounts(CHENA_COUNTS)).toEqual({ marked: 612, examined: 389, recaptured: 78 });
});

test("redrawn tables centre on the study's, cell by cell, and an empty cell stays empty", () => {
  const tables = drawMany(2000, historySampler(OBLONG, randomLcg(0.7)));
  const cells = tables.map(({ recaptures, released, unmarked }) => [...recaptures.flat(), ...released, ...unmarked]);
  expect(meansOfDraws(cells)).toEqual([
    ...withinPercent(3, [20, 10]),
    0,
    ...withinPercent(3, [5, 15, 30, 100, 200, 50, 60, 90]),
  ]);
});

test("every redrawn table holds the 500 fish that were handled, and the marks vary as a share of them", () => {
  const tables = drawMany(10_000, historySampler(OBLONG, randomLcg(0.7)));
  expect(new Set(tables.map(handled))).toEqual(new Set([500]));
  // The variances are 500·0.2·0.8 and 500·0.4·0.6, and the covariance is −500·0.2·0.4.
  expect(covarianceOfDraws(tables.map(({ released }) => released))).toEqual(
    withinPercent(12, grid("80 -40 / -40 120")),
  );
});

test("with the unseen fish drawn too, the number handled is binomial", () => {
  const totals = drawMany(3000, historySampler(OBLONG, randomLcg(0.7), 1500)).map((table) => [handled(table)]);
  expect(meansOfDraws(totals)).toEqual(withinPercent(0.3, [500]));
  expect(covarianceOfDraws(totals)).toEqual(withinPercent(8, [[2000 * 0.25 * 0.75]]));
});

test("a negative number of unseen fish is taken as none", () => {
  expect(handled(historySampler(OBLONG, randomLcg(0.7), -3)())).toBe(500);
});
