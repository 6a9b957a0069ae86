// The fish are made up, and each expected count is that of the rows written here.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { startDraft } from "../../src/starter/draft.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { scratch } from "../support/command.js";
import { takeIn } from "../support/crew-files.js";
import { embeddedStudy } from "../support/private-study.js";
import { callProgram } from "../support/program.js";
import { workbook } from "../support/single-fish.js";
import { encodeTables, runNotebook } from "../support/study.js";

const lengthOf = (fish) => 500 + ((fish * fish * 37) % 311);
const sampled = (fish) =>
  `2023-07-${10 + (fish % 9)},${"FMM"[(fish * fish + (fish >> 2)) % 3]},${lengthOf(fish)},1.${2 + (fish % 2)}`;
const lines = (header, count, write) => [header, ...Array.from({ length: count }, (_, row) => write(row))].join("\n");
const NAMES = "Date,Sex,Length,Age";

// There are 20 fish on the left and 15 on the right.
const blocks = (names = NAMES, gap = ",,") =>
  lines(names + gap + names, 20, (row) => sampled(row) + (row < 15 ? gap + sampled(row + 20) : ""));
const problemWith = (table) => collectQuestions(startDraft(encodeTables({ "a.csv": table }))).problem;
const counted = ({ results }) => results.data.rows.reduce((fish, table) => fish + table.counted, 0);
const readAs = (keys, table) =>
  runNotebook(`---\ndata: {samples: {file: a.csv, ${keys}}}\n---\n`, { "a.csv": table }, ["data"]);

describe("blocks of the same columns side by side", () => {
  test.each([
    ["with a gap", blocks()],
    ["without one", blocks(NAMES, ",")],
    ["under other names", blocks("Sample date,Gender,FL,Scale age")],
    ["under a title for each page", `Page 1,,,,,Page 2,,,\n${blocks()}`],
    ["that share a date", blocks().replace(/,,(Date|2023-07-\d+)/g, "")],
  ])("are all read %s", async (_, table) => {
    const { asked, run } = await takeIn({ "a.csv": table });
    const report = await run();
    expect([asked, counted(report), report.warning("data")]).toEqual([[], 35, ""]);
    expect(report.info("data")).toContain("2 blocks of the same columns");
  });

  test("a fault is placed by its block and the sheet's own row", async () => {
    const { error } = await readAs("blocks: stack", blocks().replace(`,${lengthOf(23)},`, ",long,"));
    expect(error("data")).toContain("a.csv, block 2, row 5");
  });

  test("a notebook is refused with the mend, or warned if it chose its columns", async () => {
    expect((await readAs("", blocks())).error("data")).toMatch(/columns A and F\. .*blocks: stack/);
    const chosen = "columns: {date: Date, sex: Sex, length: Length, age: Age}";
    const report = await readAs(chosen, blocks());
    expect([counted(report), report.warning("data")]).toEqual([20, expect.stringContaining("blocks: stack")]);
    expect((await readAs(`${chosen}, blocks: ignore`, blocks())).warning("data")).toBe("");
  });

  test("they are published without the rows and columns that are not used, and verify", async () => {
    const rows = lines(`${NAMES},Crew,,${NAMES},Crew`, 20, (row) =>
      [row, row + 20].map((fish) => `${sampled(fish)},${fish % 7 ? "OKAPI" : "GNU"}`).join(",,"),
    );
    const path = scratch({
      "a.xlsx": workbook({ Fish: rows.split("\n").map((row) => row.split(",")) }),
      "a.md": "---\ndata: {samples: {file: a.xlsx, blocks: stack, where: {age: 1.2}}}\n---\n::: data\n",
    });
    const { stderr } = await callProgram("build", path("a.md"), "-o", path("a.html"));
    expect(stderr).toMatch(/20 rows of a\.xlsx.*Left out: Crew/);
    expect(counted(embeddedStudy(readFileSync(path("a.html"), "utf8")).record)).toBe(20);
    expect((await callProgram("verify", path("a.html"))).status).toBe(0);
  });
});

test.each([
  ["two readers", lines("Length,Age,Reader,Age,Reader", 20, (row) => `${lengthOf(row)},1.2,A,1.${2 + (row % 2)},B`)],
  [
    "two measurements",
    lines("Sex,Length,Sex,Length", 20, (row) => `F,${lengthOf(row)},F,${lengthOf(row) + (row % 9)}`),
  ],
  ["release and recovery", lines("Tag,Length,,Tag,Length", 20, (row) => `${row + 1},${lengthOf(row)},,${row + 1},900`)],
])("the columns of %s are not blocks", async (_, table) => {
  const { source } = await takeIn({ "a.csv": table });
  expect(source + problemWith(table)).not.toContain("side by side");
});

test.each([
  [`Hatchery,,,,,Wild,,,\n${blocks()}`, /side by side/],
  [
    lines("Tag,Length,,Tag,Length", 20, (row) => `${row + 1},${lengthOf(row)},,${20 - row},${lengthOf(19 - row)}`),
    /share tags/,
  ],
  [lines(`${NAMES},,Date,Count`, 20, (row) => `${sampled(row)},,2023-08-${row + 10},${40 + row}`), /columns differ/],
  [`${lines(NAMES, 20, sampled)}\n\nDate,Length,Sex\n2023-08-01,610,F`, /second table .* row 23/],
  [`Coho\n${lines(NAMES, 20, sampled)}\nChum\n${lines(NAMES, 5, sampled)}`, /another species .* row 23/],
])("different tables in one sheet are refused, with the mend (%#)", (table, finding) => {
  const problem = problemWith(table);
  expect(problem).toMatch(finding);
  expect(problem).toContain("a sheet or in a file of its own");
});
