import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { decodeFragment, encodeFragment } from "../../src/notebook/link.js";
import { listAssumptions, parseNotebook } from "../../src/notebook/notebook.js";
import { rewriteNotebook } from "../../src/notebook/rewrite.js";
import { differences } from "../../src/notebook/settings.js";

// Each expected value is the same notebook, written out by hand.
const text = (keys) => `---\n${/^(data|simulation)/.test(keys) ? "" : "data: {samples: s.csv}\n"}${keys}\n---\n`;
const parse = (source, edits) => parseNotebook(source, "study.md", catalogue, edits);
const valuesOf = ({ assumptions, assumed }) => assumptions.map((assumption) => assumed(assumption));

test.each([
  ["bootstrap: true", "bootstrap.draws", 500, "bootstrap: {draws: 500}"],
  ["bootstrap: false", "bootstrap.draws", 500, "bootstrap: {draws: 500}"],
  ["", "bootstrap.draws", 500, "bootstrap: {draws: 500}"],
  ["bootstrap: true", "bootstrap.draws", null, "bootstrap: true"],
  ["bootstrap: false", "bootstrap.draws", null, "bootstrap: false"],
  ["bootstrap:\n  draws: 500", "bootstrap.draws", null, "bootstrap: true"],
  ["", "bootstrap", {}, "bootstrap: true"],
  ["uncertainty: TRUE # slow", "uncertainty.draws", 300, "uncertainty: {draws: 300}"],
  ["sensitivity: true", "sensitivity.group", "F", "sensitivity: {group: F}"],
  ["simulation: {fish: 900}\nrepeats: true", "repeats.studies", 40, "simulation: {fish: 900}\nrepeats: {studies: 40}"],
  ["runSize: 700", "runSize.se", 60, "runSize: {value: 700, se: 60}"],
  ["runSize: [700, 300]", "runSize.1.se", 60, "runSize: [700, {value: 300, se: 60}]"],
  ["runSize: 700", "runSize.1", 300, "runSize: [700, 300]"],
  ["harvest: {value: 80}", "harvest.0.se", 9, "harvest: {value: 80, se: 9}"],
  ["harvest: [{value: 80}]", "harvest.se", 9, "harvest: {value: 80, se: 9}"],
  ["data: {samples: s.xlsx}", "data.samples.sheet", "B", "data: {samples: {file: s.xlsx, sheet: B}}"],
  [
    "data: {samples: [s.csv, t.csv]}",
    "data.samples.1.dates",
    "day-first",
    "data: {samples: [s.csv, {file: t.csv, dates: day-first}]}",
  ],
  ["selectivity: {baseline: M4}", "selectivity.baseline.age", 5, "selectivity: {baseline: M5}"],
])("under %j, %s set to %j is %j, and stays so when saved or linked", (keys, path, value, expected) => {
  const [saved, edited] = [parse(text(keys)), parse(text(keys), [{ path, value }])];
  const wanted = valuesOf(parse(text(expected)));
  expect(valuesOf(edited)).toEqual(wanted);
  expect(valuesOf(parse(rewriteNotebook(text(keys), edited.settings)))).toEqual(wanted);
  const linked = decodeFragment(encodeFragment(differences(saved.settings, edited.settings)));
  if (!path.startsWith("data")) expect(valuesOf(parse(text(keys), linked))).toEqual(wanted);
});

test("a scenario sets a key under a short form", () => {
  const { scenarios } = parse(text("runSize: 700\nscenarios: [{name: Rough, runSize.se: 60}]"));
  expect(scenarios[0].values["assumption runSize"]).toEqual([{ value: 700, se: 60 }]);
});

test("a misspelt key under a switch is refused, and so is a key under a single value", () => {
  const set = (keys, path, value) => () => parse(text(keys), [{ path, value }]);
  for (const value of [500, null]) expect(set("bootstrap: true", "bootstrap.drawz", value)).toThrow(/no such key/);
  expect(set("alpha: 0.1", "alpha.level", 0.2)).toThrow(/single value/);
});

test("every switch is among the short forms", () => {
  const switches = listAssumptions(catalogue).filter(({ toggle }) => toggle);
  expect(catalogue.shortForms).toEqual(expect.arrayContaining(switches.map(({ shortForm }) => shortForm)));
});
