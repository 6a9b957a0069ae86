import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { RUN_SOURCES } from "../../cells/sources/index.js";
import { reportText } from "../../src/cli/report-text.js";
import { listAssumptions } from "../../src/notebook/notebook.js";
import { collectCellNotes } from "../../src/notebook/results.js";
import { STUDIES } from "../support/notebooks.js";
import { runBundled, runStudy } from "../support/study.js";

const samples = "sex,count / F,40 / M,60";
const idleKeys = ({ report }) =>
  collectCellNotes(report).flatMap(({ message }) => /^(\S+) is set, but has no effect/.exec(message)?.[1] ?? []);

test.each([
  ["periods", "periods: {breaks: [2024-07-01]}"],
  ["periods.breaks", "runSize: 900\nperiods: {breaks: [2024-07-01]}"],
  ["independentCounts", "independentCounts: [{name: Weir, value: 900}]"],
  ["prediction", "prediction: {from: 2024-07-01, to: 2024-07-09}"],
  ["prediction", "runSize: 900\nprediction: {from: 2024-07-01, to: 2024-07-09}"],
  ["selectivity.years", "selectivity: {years: [2024]}"],
  ["groups.unmeasured", "groups: {unmeasured: share}"],
  ["aerial", "aerial: {year: 2024}"],
  ["bootstrap", "runSize: 900\nbootstrap: true"],
  ["sensitivity", "sensitivity: true"],
  ["alternatives", "alternatives: [{name: A, alpha: 0.1}]"],
  ["allowances", "runSize: 900\nallowances: {tagLoss: {value: 0.1}}"],
  ["abundance", "runSize: 900\nabundance: {estimator: darroch, reason: Why not.}"],
  ["darroch", "darroch: {method: likelihood}"],
  ["corrections", "corrections: {firstCaptures: 0.9}"],
  ["composition.from", "composition: {from: marks}"],
])("%s draws one note beside samples alone", async (key, keys) => {
  expect(idleKeys(await runStudy({ samples }, keys))).toEqual([key]);
});

test("the note says what the key needs, and is printed though its section does not apply", async () => {
  const { report, results } = await runStudy({ samples }, "aerial: {year: 2024}");
  expect(results).not.toHaveProperty("aerial");
  expect(reportText(report).replace(/\s+/g, " ")).toContain(
    "aerial is set, but has no effect. It needs a table of surveys under data.",
  );
});

test("a key that is written at its default draws no note", async () => {
  const keys =
    "bootstrap: false\nabundance: {estimator: auto}\ndarroch: {}\nalternatives: []\ncomposition: {from: auto}";
  expect(idleKeys(await runStudy({ samples }, keys))).toEqual([]);
});

test.each(STUDIES)("%s has no key without an effect", async (path) => {
  expect(idleKeys(await runBundled(path))).toEqual([]);
});

test("every key either says when it has an effect, or always has one", () => {
  const general = [
    "study",
    "goal",
    "accepted",
    "format",
    "title",
    "published",
    "data",
    "alpha",
    "confidence",
    "interval",
    "seed",
  ];
  // Each of these turns on a section of its own, which gives a result or says why it cannot.
  const selfStarting = [
    "simulation",
    "repeats",
    "harvest",
    "eggs",
    "otherFits",
    "gillnet",
    "planning",
    "uncertainty",
    "scenarios",
  ];
  const listed = catalogue.keyUses.map(({ path }) => path);
  const unlisted = listAssumptions(catalogue)
    .map(({ key }) => key)
    .filter((key) => !listed.includes(key));
  const sourceKeys = RUN_SOURCES.map(({ settings }) => settings?.key);
  expect(unlisted.filter((key) => ![...general, ...selfStarting, ...sourceKeys].includes(key))).toEqual([]);
});
