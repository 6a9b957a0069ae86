// The pins were written by the command of release 0.1.0 (commit 516b202). `npm run pin` rewrites them after a correction.
import { expect, test } from "vitest";
import { CHENA, LESSONS, STUDIES } from "../support/notebooks.js";
import { runBundled } from "../support/study.js";
import { commandResults, differencesFromPin, readPin } from "./pins.js";

// The slow tests compare these cells too, for every notebook. The methods are among them since they describe the others.
const SLOW_CELLS = ["bootstrap", "uncertainty", "sensitivity", "repeats", "scenarios", "seriesBounds", "methods"];

test.each([...STUDIES, ...LESSONS])("%s gives its pinned results, apart from its slow cells", async (notebook) => {
  const pinned = Object.fromEntries(Object.entries(readPin(notebook)).filter(([cell]) => !SLOW_CELLS.includes(cell)));
  const results = JSON.parse(JSON.stringify((await runBundled(notebook)).results));
  expect(differencesFromPin(results, pinned)).toEqual([]);
});

test("Chena's bootstrap, uncertainty and scenarios give their pinned results", () => {
  expect(differencesFromPin(commandResults("dist/cli.js", CHENA), readPin(CHENA))).toEqual([]);
});

test("a pin notices a changed digit, word or length and a missing key, but not a new key or a reworded sentence", () => {
  const pinned = { total: 3025.20253, ages: ["1.3"], se: null, reason: "…" };
  const count = (changes) => differencesFromPin({ ...pinned, reason: "Any words.", ...changes }, pinned).length;
  expect([{ total: 3025.2025316 }, { source: "twoEvents" }].map(count)).toEqual([0, 0]);
  for (const changes of [
    { total: 3025.203 },
    { total: null },
    { ages: ["1.4"] },
    { ages: ["1.3", "1.4"] },
    { se: undefined },
    { se: 0 },
    { reason: undefined },
  ])
    expect(count(changes)).toBe(1);
});
