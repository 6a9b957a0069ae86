// Expected values are worked by hand.

import { expect, test } from "vitest";
import { arrivalShares, journeysNear } from "../../../src/methods/checks/travel-times.js";

test("the shares that have arrived rise by day, and stop short of the last arrival", () => {
  const journeys = [
    { released: 0, days: 1, count: 2 },
    { released: 0, days: 2, count: 5 },
    { released: 4, days: 4, count: 3 },
  ];
  expect(arrivalShares(journeys)).toEqual([0, 0.2, 0.7, 0.7]);
});

test("an end of the season has the nearest third of the journeys that had time to finish", () => {
  // Every journey takes 3 days, so with recovery ending on day 11, only the 180 released by day 8 count.
  const journeys = Array.from({ length: 11 }, (_, released) => ({ released, days: 3, count: 20 }));
  const daysNear = (end) => journeysNear(end, journeys, 11).map(({ released }) => released);
  expect([daysNear("start"), daysNear("end")]).toEqual([
    [0, 1, 2],
    [8, 7, 6],
  ]);
});
