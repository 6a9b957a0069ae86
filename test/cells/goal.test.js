// The estimates are made up, and each standing is read off the numbers.
import { expect, test } from "vitest";
import { standingAgainst } from "../../cells/common/goal-standing.js";
import { describeStanding } from "../../cells/overview/against-goal.js";
import { reportText } from "../../src/cli/report-text.js";
import { runStudy } from "../support/study.js";

test.each([
  [[3000, 6000], 4000, [3500, 4600], "within the goal of 3,000 to 6,000, and so is the whole interval"],
  [[3000, 6000], 3100, [2700, 3600], "within the goal of 3,000 to 6,000, but the interval reaches below it"],
  [[3000, 4000], 3500, [2700, 4600], "within the goal of 3,000 to 4,000, but the interval reaches below and above it"],
  [[3000, 6000], 2900, [2500, 3400], "below the goal of 3,000 to 6,000, but the interval reaches into it"],
  [[3000, 6000], 7000, [6100, 8000], "above the goal of 3,000 to 6,000, and so is the whole interval"],
  [[3000], 9000, [4000, null], "enough for the goal of at least 3,000, and so is the whole interval"],
  [[3000], 2900, [2500, 3400], "below the goal of at least 3,000, but the interval reaches it"],
  [[3000, 6000], 2999.6, [null, null], "within the goal of 3,000 to 6,000"],
])("against %j, %d with the limits %j is %s", (goal, value, ci, words) => {
  expect(standingAgainst(goal, { value, se: 1, ci }).words).toBe(words);
});

const samples = "sex,length,count / F,700,40 / M,720,60";
const run = async (keys) => (await runStudy({ samples }, `goal: [1800, 3000]\n${keys}`)).report;

test.each([
  ["runSize: 2000", /^With no harvest taken from it, the run of 2,000 fish is within the goal of 1,800 to 3,000\.$/],
  ["runSize: 2000\nharvest: {value: 500, se: 10}", /^The escapement of 1,500 spawners \(95% interval 1,4.*is below/],
  [
    "runSize: 2000\ninclude: {length: {min: 500}}",
    /Only the samples are cut to fish 500 mm and longer, and this number is not/,
  ],
  ["runSize: 2000\nharvest: {period: Late, value: 500}", /^There is no estimate/],
  ["", /^There is no estimate/],
])("with %j the goal is set against the last link", async (keys, sentence) => {
  expect(describeStanding(await run(keys))).toMatch(sentence);
});

test("the byline and the standing follow the title", async () => {
  const report = await run("runSize: 2000\nstudy: {authors: [A. Rivers, B. Brooks], agency: Fish Division}");
  expect(reportText(report)).toMatch(/=\n\nA\. Rivers and B\. Brooks\nFish Division\n\nWith no harvest/);
});

test.each(["[]", "[6000, 3000]", "[1, 2, 3]", "[-5]"])("the goal %s is refused", (goal) => {
  expect(() => runStudy({ samples }, `goal: ${goal}`)).toThrow(/goal/);
});
