import { expect, test } from "vitest";
import { checkFigure, roundsTo } from "../../src/notebook/check.js";
import { CHENA } from "../support/notebooks.js";
import { runBundled } from "../support/study.js";

test.each([
  [0.2049, "0.20", true],
  [0.2149, "0.20", false],
  [0.2149, "0.2", true],
  [3025.2, "3,025", true],
  [3025.6, "3025", false],
  [8462426, "8.5e6", true],
  [8462426, "8500000", false],
  [0.002, "< 0.01", true],
  [0.98, "> 0.99", false],
  ["I", "I", true],
  [null, "0", false],
])("whether %j rounds to %j is %j", (ours, printed, agrees) => {
  expect(roundsTo(ours, printed)).toBe(agrees);
});

test.each([
  [{ value: "3025" }, undefined],
  [{ value: "3100" }, /It disagrees/],
  [{ value: "3100", note: "A misprint.", expect: "3025" }, undefined],
  [{ value: "3100", note: "A misprint.", expect: "3026" }, /not the 3026/],
  [{ value: "3025", path: "chapman.totl", note: "Excused." }, /Did you mean "total"/],
])("a note excuses a disagreement and nothing else: %j", async (figure, failure) => {
  const { report } = await runBundled(CHENA);
  expect(checkFigure(report, { path: "chapman.total.value", ...figure }).failure).toEqual(
    failure && expect.stringMatching(failure),
  );
});
