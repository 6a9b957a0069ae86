import { expect, test } from "vitest";
import { inPlainWords } from "../../src/publish/plain-advice.js";
import { RIVER } from "../support/notebooks.js";
import { runCells, runMatrix } from "../support/study.js";

const KEYS = /[{}[\]]|\b[a-z]+\.[a-z]+/;

// The river's gears were set to miss small fish, and two strata with the same recoveries make a singular matrix.
test.each([
  ["Case IV", () => runCells(["abundance"], RIVER, "groups=")],
  [
    "no recaptures",
    () =>
      runMatrix({
        released: [50, 50],
        recaptures: [
          [0, 0],
          [0, 0],
        ],
        unmarked: [90, 90],
      }),
  ],
  [
    "an inadmissible fit",
    () =>
      runMatrix(
        {
          released: [50, 80],
          recaptures: [
            [10, 10],
            [10, 10],
          ],
          unmarked: [90, 90],
        },
        "abundance: {estimator: darroch}",
      ),
  ],
])("the page words the failure of %s without keys", async (_, run) => {
  const message = (await run()).error("abundance");
  expect(message).toContain("There is no estimate");
  expect(inPlainWords(message)).not.toMatch(KEYS);
});
