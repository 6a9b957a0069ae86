// Expected values are worked by hand.
import { expect, test } from "vitest";
import {
  countByDuration,
  daysToCover,
  shareArrivingLate,
  summariseTravel,
} from "../../../src/methods/checks/travel-speed.js";

const TRIPS = [
  { days: 4, count: 4, distance: 40 },
  { days: 2, count: 3, distance: 40 },
  { days: 2, count: 1, distance: undefined },
  { days: 0, count: 1, distance: 40 },
  { days: 6, count: 1, distance: 30 },
];

test("the histogram joins equal times, and starts with the quickest", () => {
  expect(countByDuration(TRIPS)).toEqual([
    { days: 0, count: 1 },
    { days: 2, count: 4 },
    { days: 4, count: 4 },
    { days: 6, count: 1 },
  ]);
});

// The mean is 30 / 10. The squares about it sum to 9 + 4 + 4 + 9 = 26, so its variance is 26 / 9 / 10.
test("travel times have their mean, its SE, and the days by which half and nine in ten had arrived", () => {
  expect(summariseTravel(TRIPS, 0.95)).toMatchObject({
    n: 10,
    days: { value: 3, se: expect.closeTo(Math.sqrt(26 / 90), 12) },
    median: 2,
    slow: 4,
  });
});

// Eight fish have a speed: (4 × 10 + 3 × 20 + 5) / 8.
test("the mean speed leaves out fish without a distance, and those recovered on the day of release", () => {
  expect(summariseTravel(TRIPS, 0.95).speed.value).toBe(13.125);
  expect(summariseTravel([{ days: 0, count: 5, distance: 40 }], 0.95).speed).toBeNull();
});

// A speed of 40 with an SE of 2 has a CV of 5%, and 5% of 20 days is 1.
test("the time to cover a distance has the speed's coefficient of variation", () => {
  expect(daysToCover(800, { value: 40, variance: 4 })).toEqual({ value: 20, variance: 1 });
  expect(daysToCover(800, { value: 40, variance: null })).toEqual({ value: 20, variance: null });
});

// Ten marks a day go out on days 1 to 10, and recovery ends on day 11. A fish that takes 1 day is never late, and
// one that takes 4 is late if released on days 8 to 10. So the share is 0.25 × 0.3.
test("the marks that arrive late are the slow among those released last", () => {
  const durations = [
    { days: 1, count: 3 },
    { days: 4, count: 1 },
  ];
  const releases = [{ first: 1, last: 10, count: 100 }];
  expect(shareArrivingLate(durations, releases, 11)).toBeCloseTo(0.075, 12);
  expect(shareArrivingLate(durations, releases, 14)).toBe(0);
});
