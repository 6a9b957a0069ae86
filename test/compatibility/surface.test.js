import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue } from "../../cells/index.js";
import { loadStudy } from "../../src/cli/load.js";
import * as library from "../../src/index.js";
import { fieldForm } from "../../src/notebook/fields.js";
import { listAssumptions, parseNotebook } from "../../src/notebook/notebook.js";
import { withBrowser } from "../support/browser.js";
import { scratch } from "../support/command.js";
import { KENAI_STRATA } from "../support/notebooks.js";
import { callProgram } from "../support/program.js";
import { compute, runBundled } from "../support/study.js";

const { openServed } = withBrowser();

const LIST = "test/compatibility/surface.txt";

async function commands() {
  const [, listing] = (await callProgram("--help")).stdout.split("Commands:");
  const names = [...listing.matchAll(/^ {2}(\w+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
  const lines = [];
  for (const name of names) {
    const flags = (await callProgram(name, "--help")).stdout.match(/(?<=^ {2}(-\w, )?)--?[\w-]+/gm);
    lines.push(`command ${name}`, ...flags.map((flag) => `flag ${name} ${flag}`));
  }
  return lines;
}

function listKeys(path, field) {
  const [form, fields] = [fieldForm(field), field.fields ?? {}];
  const words = form.kind === "choice" ? form.options.map(({ value }) => `word ${path} ${value}`) : [];
  return [
    `key ${path}`,
    ...words,
    ...Object.entries(fields).flatMap(([key, field]) => listKeys(`${path}.${key}`, field)),
  ];
}

/** The keys under `data` have no controls, but a refusal lists them. */
function dataKeys() {
  return Object.entries({ data: "{zzzzzz: 1}", "data.samples": "{samples: {file: a, zzzzzz: 1}}" }).flatMap(
    ([path, yaml]) => {
      try {
        return parseNotebook(`---\ndata: ${yaml}\n---\n`, "a.md", catalogue);
      } catch ({ message }) {
        return message
          .split("Choose from ")[1]
          .replace(".", "")
          .split(/, | or /)
          .map((key) => `key ${path}.${key}`);
      }
    },
  );
}

/** An estimate or a test is one result. */
function listPaths(path, value) {
  if (Array.isArray(value))
    return [
      path,
      ...value.slice(0, 3).flatMap((item) => (typeof item === "object" ? listPaths(`${path}[]`, item).slice(1) : [])),
    ];
  const isPart = (key) =>
    !(
      ("ci" in value && ["value", "se", "ci"].includes(key)) ||
      ("statistic" in value && "p" in value && ["statistic", "df", "p"].includes(key))
    );
  return [
    path,
    ...(value && typeof value === "object"
      ? Object.keys(value)
          .filter(isPart)
          .flatMap((key) => listPaths(`${path}.${key}`, value[key]))
      : []),
  ];
}

function runAsWritten(path) {
  const { notebook, files } = loadStudy(path);
  return compute(notebook, files);
}

async function results() {
  const fixtures = readdirSync("test/compatibility").filter((name) => name.endsWith(".md"));
  const reports = [];
  for (const name of fixtures) reports.push(await runAsWritten(`test/compatibility/${name}`));
  reports.push(
    await runBundled(
      "notebooks/chena-1991.md",
      "bootstrap={draws: 50}",
      "uncertainty={draws: 50}",
      "scenarios=[{name: A}]",
    ),
  );
  for (const name of ["kenai-1987", "yukon-chum-1997", "yukon-border-2018", "simulated-drift-nets"])
    reports.push(await runBundled(`notebooks/${name}.md`));
  reports.push(await runBundled(KENAI_STRATA, "sensitivity=true", "strata.breaks=[1987-06-15, 1987-07-01]"));
  return reports
    .flatMap((report) => Object.entries(report.results).flatMap(([cell, result]) => listPaths(cell, result)))
    .map((path) => `result ${path}`);
}

/** An example of each selector that docs/page.md offers to scripts. */
const SELECTORS = [
  '[data-cell="abundance"]',
  '[data-value="abundance.total"]',
  '[name="abundance.estimator"]',
  '[data-pane="answer"]',
  '[data-pane="steps"]',
  ...["strata.breaks.0", "groups.breaks.0", "include.length.min"].map(
    (path) => `[role="slider"][data-assumption="${path}"]`,
  ),
];

const SMALL_STUDY = `---
simulation: {fish: 600, marking: {chance: 0.4}, recovery: {chance: 0.4}}
strata: {by: date, breaks: [2024-07-01], lag: 10}
groups: {by: length, breaks: [750]}
---
{{ abundance.total }}

::: matrix

::: groups

::: abundance
`;

async function hooks() {
  const page = await openServed(scratch({ "study.md": SMALL_STUDY })("study.md"));
  const offered = await page.evaluate(() => Object.keys(window.escapement).map((name) => `window.escapement.${name}`));
  for (const selector of SELECTORS) if ((await page.locator(selector).count()) > 0) offered.push(selector);
  return offered.map((hook) => `hook ${hook}`);
}

test("every command, flag, key, result, page hook and export that was ever offered still is", async () => {
  const offered = new Set([
    ...(await commands()),
    ...listAssumptions(catalogue).flatMap(({ key, field }) => listKeys(key, field)),
    ...dataKeys(),
    ...catalogue.cells.map(({ id }) => `result ${id}`),
    ...(await results()),
    ...(await hooks()),
    ...Object.keys(library).map((name) => `export ${name}`),
  ]);
  const promised = new Set(readFileSync(LIST, "utf8").split(/\r?\n/).filter(Boolean));
  expect([...promised].filter((line) => !offered.has(line))).toEqual([]);
  // The list only ever grows.
  if (process.env.ADD_TO_SURFACE || process.env.MODE === "add-to-surface")
    writeFileSync(LIST, `${[...offered].sort().join("\n")}\n`);
  else expect([...offered].filter((line) => !promised.has(line))).toEqual([]);
});
