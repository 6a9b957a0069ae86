// Expected values are worked by hand.

import { expect, test } from "vitest";
import { estimateStatistic, measuresCatch } from "../../../src/methods/run/effort-statistics.js";
import { near } from "../../support/near.js";

const SETS = [
  [1, "A", 10, 0],
  [1, "A", 20, 4],
  [2, "A", 10, 3],
  [2, "B", 40, 1],
].map(([day, crew, minutes, fish]) => ({ day, crew, tide: "", minutes, catch: fish }));

// There are 4 sets on 3 crew-days, with 80 minutes and 8 fish. The one empty set took 10 minutes.
test.each([
  ["TOTEFF", 80],
  ["CPUE", 8 / 80],
  ["MNCPUE", (0 + 0.2 + 0.3 + 0.025) / 4],
  ["%EFF>0", 87.5],
  ["MNDUR>0", 70 / 3],
  ["CAT/CD", 8 / 3],
])("Conrad's %s is %d", (name, value) => {
  expect(estimateStatistic(name, SETS, 2).value).toEqual(near(value));
});

test("a mean has the two-stage variance, and a total has none", () => {
  // Both days have a mean catch of 2, so only the variances within them count: (8/2 + 2/2)/(2·4).
  expect(estimateStatistic("MNCAT", SETS, 4).variance).toEqual(near(0.625));
  expect(estimateStatistic("TOTCAT", SETS, 4).variance).toBeNull();
});

test("a statistic that no set has is null", () => {
  expect([estimateStatistic("MNDUR=0", SETS.slice(1), 2), estimateStatistic("TOTSETS", [], 2)]).toEqual([null, null]);
});

test("the statistics of catch are told from those of effort", () => {
  expect(["CPUE", "%SETS>0", "TOTEFF", "MNDUR>0"].map(measuresCatch)).toEqual([true, true, false, false]);
});
