import { expect, test } from "vitest";
import { studyBySex } from "../support/counts.js";
import { rounded, runStudy } from "../support/study.js";

const STUDY = { ...studyBySex([100, 100], [100, 100], [20, 20]), samples: "sex,length,count / F,900,30 / M,500,30" };

test("the line's own error is that of R's predict.lm, in test/reference/values.R", async () => {
  const regression = "{n: 6, meanLength: 833.33333333, sumOfSquares: 51933.33333333, mse: 40746.14890886}";
  const { eggs } = (
    await runStudy(STUDY, `eggs: {intercept: -8150.77021823, slope: 20.32092426, regression: ${regression}}`)
  ).results;
  expect(rounded(eggs.meanFecundity, 3)).toEqual([10138.062, 101.381]);
});

test("without the line's statistics the report says what the SE leaves out", async () => {
  expect((await runStudy(STUDY, "eggs: {intercept: -7940, slope: 20}")).info("eggs")).toMatch(
    /leaves out the error of the fecundity line/,
  );
});

test.each([
  ["lengths in cm", { ...STUDY, samples: "sex,length / F,90" }, /−6,140 eggs for a female of 90 mm/],
  ["no measured females", { ...STUDY, samples: "sex,length / M,500" }, /females of known length/],
  ["no abundance", { samples: STUDY.samples }, /number of females/],
])("%s give no eggs, and a reason", async (_, study, message) => {
  const { results, error } = await runStudy(study, "eggs: {intercept: -7940, slope: 20}");
  expect([results.eggs, error("eggs")]).toEqual([null, expect.stringMatching(message)]);
});
