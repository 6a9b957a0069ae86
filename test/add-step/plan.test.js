import { expect, test } from "vitest";
import { collectResults } from "../../src/notebook/results.js";
import { pastedFile, withFreeName } from "../../src/page/add-step/file-names.js";
import { readGivenFile, withAnswerTo, withColumns } from "../../src/page/add-step/given-table.js";
import { OFFERS } from "../../src/page/add-step/offers/index.js";
import { planEntry, planRemoval } from "../../src/page/add-step/plan.js";
import { TABLES } from "../../src/page/add-step/table-kinds.js";
import { readTakenTable } from "../../src/page/add-step/table-source.js";
import { isTableName } from "../../src/publish/server-calls.js";
import { withAnswer, withColumn, withFiles } from "../../src/starter/draft.js";
import { writeStarter } from "../../src/starter/index.js";
import { collectQuestions, findSideFault } from "../../src/starter/questions.js";
import { compute, encodeTables, runNotebook } from "../support/study.js";

// A weir counted 1,000 fish. Half of the sample are females, with a mean length of 750 mm.
const SAMPLES = { "s.csv": "sex,length / F,700 / F,800 / M,600 / M,650" };
const study = async (front = "runSize: 1000", body = "") =>
  (await runNotebook(`---\ndata: {samples: s.csv}\n${front}\n---\n${body}`, SAMPLES)).report;
const offerOf = (id) => OFFERS.find((offer) => offer.id === id);
const paste = (kind, text) => readGivenFile(pastedFile(kind.name, text.replaceAll(" / ", "\n")), kind);

async function plan(report, kind, given) {
  const offer = OFFERS.find(({ ways }) => ways?.some(({ table }) => table === kind));
  const way = offer.ways.find(({ table }) => table === kind);
  const planned = await planEntry({ offer, way, values: {}, given }, report, encodeTables(SAMPLES));
  const said = planned.notes.map(({ message }) => message).join("\n");
  return { ...planned, said, results: planned.trial && collectResults(planned.trial.report) };
}

test("the harvests of a table are added up, without its row of totals", async () => {
  const given = paste(TABLES.harvest, "Fishery\tHarvest\tSE / Sport\t100\t30 / Subsistence\t150\t40 / Total\t250\t50");
  const { notebook, results } = await plan(await study(), TABLES.harvest, given);
  // By hand: 100 + 150, with an SE of √(30² + 40²) = 50.
  expect(notebook.settings.harvest).toEqual({ value: "250", se: "50" });
  expect(results.spawners.total.value).toBe(750);
});

test("harvests of several years are not added up until one is chosen", async () => {
  const [report, given] = [await study(), paste(TABLES.harvest, "Year,Harvest / 2023,100 / 2024,150")];
  const { notebook, questions } = await plan(report, TABLES.harvest, given);
  expect([notebook, questions[0].answers]).toEqual([undefined, ["2023", "2024"]]);
  const answered = await plan(report, TABLES.harvest, withAnswerTo(given, questions[0].key, "2024"));
  expect(answered.notebook.settings.harvest.value).toBe("150");
});

test("a sample of fecundity is read in the unit of its header, and replaces a typed line", async () => {
  const given = paste(TABLES.fecundity, "Fish,Length (cm),Egg count / 1,60,3900 / 2,70,5200 / 3,80,5900");
  const report = await study("runSize: 1000\neggs: {intercept: 0, slope: 5}");
  const { notebook, results, said } = await plan(report, TABLES.fecundity, given);
  // By hand: the slope is (5900 − 3900) / 200 = 10 through (700, 5000), so 500 females of 750 mm have 5,500 eggs each.
  expect(results.eggs.total.value).toBeCloseTo(2_750_000, 4);
  expect([notebook.settings.eggs, said]).toEqual([null, expect.stringContaining("place of the line that was typed")]);
});

test("columns that no guess finds are asked for, are kept, and can be mapped again", async () => {
  const [report, kind] = [await study("runSize: 1000\naerial: {year: 2024}"), TABLES.surveys];
  const unmapped = paste(kind, "Year,Seen,Count / 2024,250,500");
  const mapTo = (given, header) => withColumns(given, withColumn(given.table, header, "count"));
  const without = withColumns(unmapped, withColumn(unmapped.table, "Count", undefined));
  expect((await plan(report, kind, without)).said).toContain('Choose "Peak count"');
  const { notebook, results } = await plan(report, kind, mapTo(unmapped, "Seen"));
  expect(results.aerial.factor.value).toBe(1000 / 250);
  const taken = readTakenTable(kind, notebook.settings, new Map([[unmapped.name, unmapped.bytes]]));
  expect(taken.table.columns).toEqual({ year: ["Year"], count: ["Seen"] });
  expect((await plan(report, kind, mapTo(taken, "Count"))).results.aerial.factor.value).toBe(1000 / 500);
});

test.each([
  ["Year,Peak count / 2023,200 / 2023,210", /2023 also stands at/],
  ["2022,180 / 2023,200", /first row holds numbers/],
])("a faulty table cannot be added: %s", async (text, fault) => {
  const { notebook, said } = await plan(await study(), TABLES.surveys, paste(TABLES.surveys, text));
  expect([notebook, said]).toEqual([undefined, expect.stringMatching(fault)]);
});

test("daily counts give the run of samples that stand alone, once the reader's question is answered", async () => {
  const [report, kind] = [await study(""), TABLES.passage];
  const given = paste(kind, "Date,Daily count / 01/07/2024,400 / 02/08/2024,350");
  const { questions } = await plan(report, kind, given);
  const answered = withAnswerTo(given, questions[0].key, "day-first");
  expect((await plan(report, kind, answered)).results.abundance.total.value).toBe(750);
});

test.each([
  [
    "## Run\n\n::: abundance\n\n## Methods\n\nMine.\n\n::: methods\n",
    /::: harvest\n\n## Spawners\n\n::: spawners\n\n## Methods/,
  ],
  ["::: abundance\n\n::: methods\n", /abundance\n\n::: harvest\n\n::: spawners\n\n::: methods/],
  ["Words alone.\n", /^Words alone.\n$/],
])(
  "a step is placed before Methods where sections are placed, and its removal restores the text",
  async (body, placed) => {
    const { notebook } = await plan(
      await study(undefined, body),
      TABLES.harvest,
      paste(TABLES.harvest, "Harvest / 10"),
    );
    expect(notebook.body.source).toMatch(placed);
    const files = encodeTables(SAMPLES);
    const removed = await planRemoval(offerOf("harvest"), (await compute(notebook, files)).report, files);
    expect([removed.body.source, removed.settings.harvest]).toEqual([body, null]);
  },
);

test("a new file never takes the name of another, and always has a name that can be saved", () => {
  const files = encodeTables({ "data/Counts.csv": "a", "counts (2).csv": "b" });
  const nameFor = (name, text) => withFreeName({ name, bytes: new TextEncoder().encode(text) }, files).name;
  expect([nameFor("counts.csv", "c"), nameFor("Counts.csv", "a")]).toEqual(["counts (3).csv", "data/Counts.csv"]);
  const odd = ["counts.dat", "a:b.csv", "nul.csv", ".csv"];
  expect(odd.filter(isTableName)).toEqual([]);
  expect(odd.map((name) => nameFor(name, "c")).every(isTableName)).toBe(true);
});

test("the intake asks about a harvest that is dropped with the fish, and finds a fault in the surveys", () => {
  const tags = (count, tagged) => Array.from({ length: count }, (_, k) => `${k < tagged ? 301 + k : ""},${600 + k}`);
  const dropped = (surveys) =>
    encodeTables({
      "marks.csv": ["tag,length", ...tags(30, 30)].join(" / "),
      "carcasses.csv": ["tag,length", ...tags(40, 10)].join(" / "),
      "creel.csv": "Fishery,Harvest,SE / Sport,12,3",
      "aerial.csv": `Year,Peak count,Estimate,SE / ${surveys}`,
    });
  const draft = withFiles({ tables: [], answers: new Map() }, dropped("2023,30,100,9 / 2024,35,,"));
  const { questions } = collectQuestions(draft);
  expect(questions.map(({ answers }) => answers)).toEqual([["harvest", "unused"]]);
  const answered = withAnswer(draft, questions[0], "harvest");
  expect(writeStarter(answered, questions).source).toMatch(/surveys:.*\nharvest: \{value: 12, se: 3\}/s);
  expect(writeStarter(withAnswer(draft, questions[0], "unused"), questions).source).not.toMatch(/^harvest:/m);
  expect(findSideFault(answered)).toBeUndefined();
  expect(findSideFault(withFiles(answered, dropped("2023,30,100,9 / 2024,35,,4")))).toMatch(/aerial.csv, row 3/);
});
