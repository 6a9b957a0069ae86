import { expect, test } from "vitest";
import {
  poolByHandling,
  testHoldingOnDistance,
  testHoldingTime,
  testRepeatedCapture,
} from "../../../src/methods/checks/handling.js";

const row = (x, size, successes) => ({ x, size, successes });

test("fish that were handled alike are summed, and those above the ceiling are counted with it", () => {
  const trials = [row(6, 2, 1), row(1, 50, 0), row(4, 3, 0), row(1, 0, 9)];
  expect(poolByHandling(trials, 4)).toEqual([row(1, 50, 9), row(4, 5, 1)]);
});

// 33 of the 250 fish were recovered. The test is scipy's chi2_contingency([[20, 80], [10, 90], [3, 47]]).
test("recovery by times caught is set against what one rate would give", () => {
  const { classes, test: chiSquare } = testRepeatedCapture([row(1, 100, 20), row(2, 100, 10), row(3, 50, 3)]);
  expect(classes[2]).toEqual({ captures: 3, marked: 50, recovered: 3, expected: expect.closeTo(6.6, 9) });
  expect(chiSquare).toMatchObject({ statistic: expect.closeTo(7.191733, 5), df: 2 });
});

// By hand: the odds fall from 1 to 1/4 in two hours, and Woolf's z is ln(1/4) / √(1/50 + 1/50 + 1/20 + 1/80).
test("with two holding times the effect is their odds ratio, by the hour", () => {
  expect(testHoldingTime([row(0, 100, 50), row(2, 100, 20)])).toMatchObject({
    oddsPerHour: expect.closeTo(0.5, 6),
    test: { statistic: expect.closeTo(-4.3301, 3) },
    onlyRecovered: null,
  });
});

test("under separation there is no test, but the end at which fish were recovered is named", () => {
  expect(testHoldingTime([row(0, 20, 20), row(5, 20, 0)])).toEqual({
    status: "separated",
    oddsPerHour: null,
    test: null,
    onlyRecovered: "least",
  });
  expect(testHoldingTime([row(0, 20, 0), row(5, 20, 20)]).onlyRecovered).toBe("longest");
});

test("fish that were all held alike cannot be tested", () => {
  expect(testHoldingTime([row(1, 100, 20)]).status).toBe("untestable");
});

// linregress([0, 1, 2, 3, 4, 4], [100, 90, 85, 60, 55, 55])
test("the slope of distance on holding time is scipy's, with each fish of a count as a point", () => {
  const points = [100, 90, 85, 60, 55].map((y, x) => ({ x, y, count: x === 4 ? 2 : 1 }));
  expect(testHoldingOnDistance(points)).toMatchObject({
    distancePerHour: expect.closeTo(-11.875, 9),
    test: { df: 4, p: expect.closeTo(0.00080539, 7) },
  });
});
