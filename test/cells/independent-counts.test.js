// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { expect, test } from "vitest";
import { DATED } from "../support/counts.js";
import { rounded, runStudy } from "../support/study.js";

test("independent counts are summed with their errors, and set against the estimate", async () => {
  const counts =
    "independentCounts: [{name: Weir, value: 3000, se: 300}, {name: Sonar, value: 2000, ci: [1216.014, 2783.986]}, {name: Harvest, value: 500}]";
  const { independentCounts, abundance } = (await runStudy(DATED, counts)).results;
  expect(rounded(independentCounts.total)).toEqual([5500, 500]);
  expect(independentCounts.test.statistic).toBeCloseTo(
    (abundance.total.value - 5500) / Math.hypot(500, abundance.total.se),
    4,
  );
  expect(() => runStudy(DATED, "independentCounts: [{name: Weir, value: 3000, ci: [1, 2]}]")).toThrow(
    /value between them/,
  );
});
