// Expected values are worked by hand.
import { expect, test } from "vitest";
import {
  shareKept,
  travelSchedule,
  weeklyFirstCaptureShares,
} from "../../../src/methods/two-events/correction-schedule.js";

// Of 40 recaptures, 10% arrived on the day of release, 60% within one day, and all within two.
const journeys = [4, 20, 16].map((count, days) => ({ released: 0, days, count }));

test("at the start, unmarked fish are kept in proportion as marks could have arrived", () => {
  expect(travelSchedule("start", 100, journeys)).toEqual([
    { first: -Infinity, last: 99, share: 0 },
    { first: 100, last: 100, share: 0.1 },
    { first: 101, last: 101, share: 0.6 },
  ]);
});

test("at the end, marks are kept in proportion as they could arrive before recovery closed", () => {
  expect(travelSchedule("end", 150, journeys)).toEqual([
    { first: 149, last: 149, share: 0.6 },
    { first: 150, last: 150, share: 0.1 },
    { first: 151, last: Infinity, share: 0 },
  ]);
});

test("each week has its own share of first captures, and a week without marked fish takes the fallback", () => {
  const byDay = (counts) => Object.entries(counts).map(([day, count]) => ({ first: Number(day), count }));
  const catches = {
    examined: byDay({ 100: 50, 107: 50, 121: 50 }),
    firstCaptures: byDay({ 100: 5, 106: 4, 107: 6 }),
    repeatCaptures: byDay({ 103: 1, 113: 2 }),
  };
  // The first week has 9 of 10, and the second 6 of 8. No fish were examined in the third.
  expect(weeklyFirstCaptureShares(catches, 100, 0.8)).toEqual([
    { first: 100, last: 106, share: 0.9 },
    { first: 107, last: 113, share: 0.75 },
    { first: 121, last: 127, share: 0.8 },
  ]);
});

test.each([
  [10, 16, 0.5],
  [30, 31, 1],
  [16, 17, undefined],
  [9, 10, undefined],
])("the share kept from day %i to day %i is %s", (first, last, share) => {
  const schedule = [
    { first: 10, last: 12, share: 0.5 },
    { first: 13, last: 16, share: 0.5 },
    { first: 17, last: 20, share: 0.9 },
  ];
  expect(shareKept(schedule, { first, last })).toBe(share);
});
