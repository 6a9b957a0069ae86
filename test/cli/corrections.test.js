import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { explainDifferences } from "../../src/publish/corrections/explain.js";
import { CORRECTIONS } from "../../src/publish/corrections/list.js";
import { readSeals } from "../../src/publish/published-html.js";
import { scratch } from "../support/command.js";
import { RIVER } from "../support/notebooks.js";
import { embeddedStudy, privateStudy } from "../support/private-study.js";
import { callProgram } from "../support/program.js";
import { runBundled, runNotebook } from "../support/study.js";

const NAMES = CORRECTIONS.map(({ name }) => name);

test("the manual has a section for each correction, which starts with its sentence", () => {
  const manual = readFileSync("docs/corrections.md", "utf8").replaceAll("\r", "");
  const sections = [...manual.matchAll(/^## (.*)\n\n(.*)/gm)].map(([, name, summary]) => ({ name, summary }));
  expect(sections).toEqual(CORRECTIONS.map(({ name, summary }) => ({ name, summary })));
});

test("a published file records the corrections that it was made with", async () => {
  const path = privateStudy();
  await callProgram("build", path("creek.md"), "-o", path("creek.html"));
  expect(embeddedStudy(readFileSync(path("creek.html"), "utf8")).record.corrections).toEqual(NAMES);
});

test("verify sets apart the differences of an older report that no correction explains", async () => {
  // Release 0.1.0 published this file, with surveys and a harvest.
  const html = String(gunzipSync(readFileSync("test/compatibility/format-1-before-corrections.html.gz")));
  const altered = html.replace('"year":2019,"count":800', '"year":2019,"count":801');
  const { storedSeal, computedSeal } = await readSeals(altered);
  const path = scratch({ "creek.html": altered.replace(storedSeal, computedSeal) })("creek.html");
  const { status, stderr } = await callProgram("verify", path);
  expect(status).toBe(1);
  expect(stderr).toMatch(/No correction explains 1 difference:\n {2}the stored aerial.count: the file has 801/);
  expect(stderr).toContain("The correction surveys-count-spawners explains");
});

const study = (keys) =>
  runNotebook(
    `---\ndata: {matrix: {recaptures: [[40]], released: [300], unmarked: [360]}, surveys: s.csv}\naerial: {year: 2011}\n${keys}\n---\n`,
    { "s.csv": "year,count,abundance,se / 2010,500,2400,200 / 2011,450,, / 2012,300,," },
  );

function explain({ report }, path, record = {}) {
  const [{ corrections }] = explainDifferences([{ result: path.split(".") }], record, report);
  return corrections.map(({ name }) => name);
}

test("a correction explains only the results that it reaches, and only in a file made without it", async () => {
  const harvested = await study("harvest: {value: 500}\nuncertainty: {draws: 20}\nscenarios: [{name: A, alpha: 0.1}]");
  const reached = ["aerial.years.1.factor.se", "uncertainty.predicted.0.ci.1", "scenarios.base.meanFactor.value"];
  for (const path of reached) {
    expect(explain(harvested, path), path).toEqual(["surveys-count-spawners"]);
    expect(explain(harvested, path, { corrections: NAMES }), path).toEqual([]);
  }
  const beyond = ["aerial.years.1.count", "spawners.total.value", "uncertainty.abundance.se", "uncertainty.draws"];
  for (const path of [...beyond, "scenarios.each.0.abundance.value"])
    expect(explain(harvested, path), path).toEqual([]);
});

test("a corrected test of selectivity explains other results only if its verdict has changed", async () => {
  const river = await runBundled(RIVER);
  const explainsComposition = (results) =>
    explain(river, "composition.byAge.0.proportion.value", { results }).includes("untraced-recaptures-in-length-tests");
  expect(explainsComposition(river.results)).toBe(false);
  const earlier = structuredClone(river.results);
  earlier.groups.each[0].samplingBias.length.case = null;
  expect(explainsComposition(earlier)).toBe(true);
});

test("a correction that is at work only under one scenario explains only that scenario's results", async () => {
  const unharvested = await study("scenarios: [{name: A, alpha: 0.1}, {name: B, harvest.value: 500}]");
  expect(explain(unharvested, "scenarios.each.1.meanFactor.value")).toEqual(["surveys-count-spawners"]);
  for (const path of ["scenarios.each.0.meanFactor.value", "scenarios.base.meanFactor.value", "aerial.factor.value"])
    expect(explain(unharvested, path), path).toEqual([]);
});
