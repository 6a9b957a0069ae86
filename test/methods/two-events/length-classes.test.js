// Expected values are from scipy 1.17 (chi2_contingency), or are worked by hand.
import { expect, test } from "vitest";
import { tercileBreaks, testLengthClasses } from "../../../src/methods/two-events/length-classes.js";

const lengths = (counts) => Object.entries(counts).map(([value, count]) => ({ value: Number(value), count }));
const recapture = (release, recovery, count) => ({ release, recovery, count });

const samples = {
  marked: lengths({ 500: 100, 600: 100, 800: 100 }),
  examined: lengths({ 500: 40, 650: 80, 800: 80 }),
  recaptured: [recapture(500, 500, 4), recapture(595, 600, 1), recapture(650, 650, 10), recapture(800, 800, 25)],
};

test("each event is tested against the recaptures as that event measured them", () => {
  const { counts, markedVsRecaptured, examinedVsRecaptured } = testLengthClasses(samples, [600, 700]);
  expect(counts).toEqual({
    marked: [100, 100, 100],
    examined: [40, 80, 80],
    recovered: [5, 10, 25],
    recaptured: [4, 11, 25],
  });
  // The tables are [[5, 10, 25], [95, 90, 75]] and [[4, 11, 25], [36, 69, 55]].
  expect(markedVsRecaptured.test).toEqual({
    statistic: expect.closeTo(18.75, 9),
    df: 2,
    p: expect.closeTo(8.48182e-5, 9),
  });
  expect(examinedVsRecaptured.test).toEqual({
    statistic: expect.closeTo(10.78125, 9),
    df: 2,
    p: expect.closeTo(0.00455912, 7),
  });
});

test("an event with fewer fish than recaptures in some class is not tested", () => {
  const examined = lengths({ 500: 3, 650: 80, 800: 80 });
  expect(testLengthClasses({ ...samples, examined }, [600, 700]).examinedVsRecaptured).toBeNull();
});

test("the default breaks are the terciles, to the nearest 10 mm", () => {
  // The cumulative shares are 0.3, 0.6, 0.9 and 1, which pass a third at 613 and two thirds at 748.
  expect(tercileBreaks(lengths({ 500: 3, 613: 3, 748: 3, 900: 1 }))).toEqual([610, 750]);
});

test("no default break leaves the first class empty", () => {
  expect(tercileBreaks(lengths({ 500: 9, 700: 1 }))).toEqual([]);
});
