import { expect, test } from "vitest";
import { reportText } from "../../src/cli/report-text.js";
import { lookUp } from "../../src/notebook/results.js";
import { formatResult } from "../../src/report/format.js";
import { BORDER, CHENA, CHICKAMIN, CHUM, GEARS, KENAI, KENAI_STRATA, NETS, WHEELS } from "../support/notebooks.js";
import { runBundled, runNotebook } from "../support/study.js";

const REPORTS = [
  ...[CHENA, KENAI, CHICKAMIN, CHUM, WHEELS, BORDER, GEARS, NETS].map((path) => [path, []]),
  [KENAI_STRATA, ["sensitivity=true", "strata.breaks=[1987-06-15, 1987-07-01]"]],
];

const blocksOf = ({ sections }) => sections.flatMap((section) => section.blocks());

test.each(REPORTS)("every live value in %s shows the result at its own path", async (path, sets) => {
  const { report } = await runBundled(path, ...sets);
  const values = blocksOf(report).flatMap(({ content = [] }) => content.filter((inline) => inline.path));
  const wrong = values.filter(({ path, text }) =>
    [undefined, "percent", "whole"].every((style) => formatResult(path, lookUp(report, path).value, style) !== text),
  );
  expect(values.length).toBeGreaterThan(8);
  expect(wrong).toEqual([]);
});

test.each(REPORTS)("every row of every table in %s fills its columns", async (path, sets) => {
  const tables = blocksOf((await runBundled(path, ...sets)).report).filter(({ kind }) => kind === "table");
  expect(
    tables
      .filter(({ rows, columns }) => rows.some((row) => row.length !== columns.length))
      .map(({ caption }) => caption),
  ).toEqual([]);
});

test.each([
  ["chapman.total", { value: 3025.2, se: 281.99, ci: [] }, "3,025 (SE 282)"],
  ["composition.byAge.0.abundance", { value: 8.92, se: 8.92, ci: [] }, "9 (SE 9)"],
  ["tagLoss.proportion", { value: 0.03846, se: 0.0219, ci: [] }, "0.038 (SE 0.022)"],
  ["chapman.total.ci", [885, null], "at least 885"],
  ["consistency.mixing", { statistic: 43.808, df: 6, p: 8e-8 }, "χ² = 43.81, 6 df, P < 0.001"],
  ["aerial.year", 1991, "1991"],
  ["matrix.recaptures", [[1, 2]], undefined],
])("%s reads as a report would print it", (path, value, text) => {
  expect(formatResult(path, value)).toBe(text);
});

const FEW = "---\ndata: {matrix: {recaptures: [[3]], released: [39], unmarked: [46]}}\n---\n";

test("the warnings of a section that is not placed are still shown", async () => {
  const text = reportText((await runNotebook(`${FEW}About {{ abundance.total.value }} fish.\n\n::: tallies`)).report);
  expect(text).toMatch(/About 499 fish.*From sections not shown.*only 3 recaptures/s);
});

test("the author's lists, tables and links reach the terminal", async () => {
  const body =
    "1. one\n2. [two](https://example.org)\n\n| a | b |\n|---|---|\n| {{ tallies.marked }} | x |\n\n::: eggs";
  expect(reportText((await runNotebook(FEW + body)).report)).toMatch(
    /2\. two <https:\/\/example.org>\n\na {3}b\n.*\n39 {2}x\n\n"Potential egg production" does not apply/,
  );
});
