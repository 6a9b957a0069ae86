import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { defineNode } from "../../src/graph/node.js";
import { defineCell } from "../../src/notebook/cell.js";
import { parseNotebook } from "../../src/notebook/notebook.js";
import { createReporter } from "../../src/notebook/report.js";
import { collectCellNotes } from "../../src/notebook/results.js";
import { applyEdits } from "../../src/notebook/settings.js";
import { parseYaml, writeYaml } from "../../src/notebook/yaml.js";

const DATA = "data: {matrix: {recaptures: [[9]], released: [90], unmarked: [80]}}";

const parse = (assumptions, body = "") =>
  parseNotebook(`---\n${DATA}\n${assumptions}\n---\n${body}`, "study.md", catalogue);

test.each([
  ["stratta: {by: date}", /^study.md, line 3: stratta: there is no such key. Did you mean "strata"\?/],
  ["strata:\n  by: date\n  brakes: []", /line 5: strata.brakes: .*Did you mean "breaks"/],
  ["strata: {by: date, breaks: [2024-07-15, 2024-07-01]}", /out of order: 2024-07-01 does not come after 2024-07-15/],
  ["strata: {by: date, breaks: [2024-07-01, 2024-07-01]}", /out of order/],
  ["strata: {by: date, breaks: [2024-06-31]}", /strata.breaks.0: give a number, or a calendar date/],
  ["strata: {by: date, breaks: [], every: 7}", /breaks and every each divide/],
  ["strata: {levels: [a, [b, A]]}", /"A" is in two strata/],
  ["alpha: 5", /alpha: give a probability between 0 and 1, such as 0.05, not "5"/],
  ["eggs: {slope: 20}", /eggs.intercept: this is missing/],
  ["selectivity: {relative: [{sex: F, value: 0}]}", /relative.0.value: give a selectivity/],
  ["selectivity: {relative: [{value: 2}]}", /names no class of fish/],
  ["include: {marks: {length: {min: 700, max: 600}}}", /include.marks.length: nothing can lie within/],
  ["abundance: {estimator: petersen}", /give auto, chapman, bailey or darroch/],
  ["alpha: 0.1\nalpha: 0.2", /line 4: this is not valid YAML.*Keep one/],
  ["alpha: &a [*a]", /refers to no finished anchor/],
  ["__proto__: {alpha: 0.5}", /__proto__: there is no such key/],
  ["format: 2\nnewKey: 1", /format 2, and this release reads up to 1/],
])("%j is refused with its place and its mend", (assumptions, message) => {
  expect(() => parse(assumptions)).toThrow(message);
});

test.each([
  ["data: {marks: a.csv, recaptures: b.csv}", /examined is missing/],
  ["data: {samples: [a.csv, a.csv]}", /listed twice/],
  [
    "data: {matrix: {recaptures: [[-1]], released: [9], unmarked: [9]}}",
    /data.matrix.recaptures.0.0: give a number of fish, zero or more/,
  ],
  ["data: {matrix: {recaptures: [[10]], released: [9], unmarked: [9]}}", /more recaptures \(10\) than marks \(9\)/],
  ["title: No data", /data: this is missing/],
])("the data of %j are refused", (front, message) => {
  expect(() => parseNotebook(`---\n${front}\n---\n`, "study.md", catalogue)).toThrow(message);
});

test.each([
  ["text\n\n::: abundence", /line 7: there is no section "abundence". Did you mean "abundance"/],
  ["{{ chapmen.total }}", /Did you mean "chapman"/],
  ["{{ chapman.total | pct }}", /no known style/],
  ["::: matrix\n::: matrix", /placed twice/],
])("the body %j is refused", (body, message) => {
  expect(() => parse("", body)).toThrow(message);
});

test("braces and colons in code are left alone", () => {
  const { body } = parse("", "`{{ nothing }}`\n\n```\n::: nothing\n```");
  expect(body.quotations.size).toBe(0);
  expect(body.parts.filter(({ kind }) => kind === "section")).toHaveLength(catalogue.cells.length);
});

test("a section has its own heading unless it is alone under the author's", () => {
  const { parts } = parse("", "::: data\n## One\nText\n::: tallies\n## Two\n::: chapman\n::: darroch").body;
  expect(parts.filter(({ kind, lines }) => kind === "section" && lines).map(({ level }) => level)).toEqual([
    2,
    null,
    3,
    3,
  ]);
});

test("an edit makes missing parents, and null removes a list item", () => {
  const edited = applyEdits({ strata: { breaks: ["1", "2"] } }, [
    { path: "selectivity.relative.0.value", value: 1.5 },
    { path: "strata.breaks.0", value: null },
  ]);
  expect(edited).toEqual({ strata: { breaks: ["2"] }, selectivity: { relative: [{ value: "1.5" }] } });
});

test("an edit cannot leave a gap in a list, or reach a prototype", () => {
  expect(() => applyEdits({ list: ["a"] }, [{ path: "list.5", value: "b" }])).toThrow(/Give a position from 0 to 1/);
  applyEdits({}, [{ path: "__proto__.polluted", value: "yes" }]);
  expect({}.polluted).toBeUndefined();
});

test("a setting that is written out reads back as the same text", () => {
  const setting = { levels: ["007", "1.10", ["a, b", "null"], "x: y", "#1"] };
  expect(parseYaml(writeYaml(setting), String).value).toEqual(setting);
});

test("a shared node's warning goes to the first section that applies, and not to one that is absent", async () => {
  const shared = defineNode({
    name: "shared",
    inputs: {},
    compute: (_, notes) => notes.warn("few-recaptures", "take care"),
  });
  const cells = [false, true].map((applies) =>
    defineCell({ name: `cell ${applies}`, inputs: { shared }, applies: () => applies, compute: () => ({}) }),
  );
  const report = await createReporter(cells, new Map())({ catalogue: {}, cutTexts: [] });
  expect(collectCellNotes(report)).toEqual([
    { level: "warning", cell: "cell true", code: "few-recaptures", message: "take care" },
  ]);
});
