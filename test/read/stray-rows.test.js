// Every expected count is taken by eye from the made-up tables beside it, or is known from how they were simulated.
import { utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { cleanTable, findDuplicates } from "../support/copies.js";
import { runNotebook } from "../support/study.js";

describe("rows that are no fish", () => {
  // The six lengths add up to 3,135, so their mean is 522.5.
  const LENGTHS = [480, 505, 530, 515, 560, 545];
  const FISH = LENGTHS.map((length, index) => ["2026-06-03", 71 + index, length, ""]);
  const HEADER = ["date", "tag", "length", "notes"];
  const asText = (rows) => [HEADER, ...FISH, ...rows].map((cells) => cells.join()).join("\n");
  const asWorkbook = (rows) => {
    const book = utils.book_new(utils.aoa_to_sheet([HEADER, ...FISH, ...rows]), "Fish");
    return new Uint8Array(write(book, { type: "array", bookType: "xlsx" }));
  };
  const formula = (f, v) => ({ t: "n", f, v });
  const readMarks = async (table) => {
    const file = typeof table === "string" ? "m.csv" : "m.xlsx";
    const tables = { [file]: table, "c.csv": "tag,length / 71,480 / ,500" };
    const run = await runNotebook(`---\ndata: {marks: ${file}, examined: c.csv}\n---\n`, tables, ["data"]);
    return { ...run.results.data.rows[0], warning: run.warning("data") };
  };

  test.each([
    ["formulas over the fish", asWorkbook([["", formula("MAX(B2:B7)", 76), formula("MIN(C2:C7)", 480)]]), /formula's/],
    ["a formula filled down", asWorkbook([["", "", formula("F8*10", 0)]]), /only formulas/],
    ["a count and a mean, as text", asText([["", 6, 522.5]]), /summary/],
    ["a zero below the last fish", asText([["", "", 0]]), /only zeros/],
    ["a ruled line", asText([["=====", "====="]]), /ruled/],
    ["a void tag", asText([["2026-06-03", 77, "", "VOID"]]), /not used/],
    ["a broken tag", asText([["2026-06-03", 77, "", "tag bent in needle"]]), /not used/],
    ["a remark with a digit", asText([["2026-06-03", "net pulled at 1400", "", ""]]), /remark/],
  ])("include %s", async (_, table, reason) => {
    expect(await readMarks(table)).toMatchObject({
      counted: 6,
      leftOut: [{ reason: expect.stringMatching(reason), firstRows: [8] }],
      warning: "",
    });
  });

  test.each([
    ["whose tag is a formula", asWorkbook([["2026-06-03", formula("MAX(B2:B7)+1", 77), 510]])],
    ["beside a summary", asWorkbook([["2026-06-03", 77, 510, formula("AVERAGE(C2:C7)", 522.5)]])],
    ["that was not measured", asText([["2026-06-03", 77, 0, "slipped away"]])],
    ["beside another tag that is void", asText([["2026-06-03", 78, "", "tag 77 void"]])],
    ["whose measuring was skipped", asText([["2026-06-03", 77, "", "skipped measuring"]])],
    ["whose tag has words", asText([["2026-06-03", "dark green 77", "", ""]])],
  ])("do not include a fish %s", async (_, table) => {
    expect(await readMarks(table)).toMatchObject({ counted: 7, warning: "" });
  });

  test("are named where a measured fish has a void tag", async () => {
    expect(await readMarks(asText([["2026-06-03", 77, 510, "tag void"]]))).toMatchObject({
      counted: 7,
      warning: expect.stringMatching(/no fish: m.csv, row 8/),
    });
  });
});

describe("copies", () => {
  test("are not seen among different fish, whatever the design", () => {
    const tables = Array.from({ length: 40 }, (_, seed) => cleanTable(seed, 100));
    expect(tables.filter(({ header, rows }) => findDuplicates(header, rows).warned.length > 0)).toEqual([]);
  });

  // Lengths to 10 mm, of which many are alike by chance.
  const fish = Array.from(
    { length: 60 },
    (_, index) => `${"FM"[(index ** 2 % 7) % 2]},${500 + 10 * ((index ** 3 % 67) % 19)}`,
  );
  const countFish = async (rows, answer) => {
    const source = `{file: s.csv, ${answer ? `duplicates: ${answer}` : ""}}`;
    const tables = { "s.csv": ["sex,length", ...rows].join("\n") };
    const run = await runNotebook(`---\ndata: {samples: ${source}}\n---\n`, tables, ["data"]);
    return [run.results.data.rows[0].counted, run.warning("data")];
  };

  test.each([
    ["a block pasted twice", [...fish, ...fish.slice(20, 35)]],
    ["a table pasted below itself", [...fish, ...fish]],
    ["every row three times", fish.flatMap((row) => [row, row, row])],
  ])("in %s are warned of, and dropped without the fish that are alike by chance", async (_, rows) => {
    expect(await countFish(rows)).toEqual([rows.length, expect.stringMatching(`^${rows.length - 60} rows have a dup`)]);
    expect(await countFish(rows, "drop-copies")).toEqual([60, ""]);
  });

  test("are kept in silence on request, and drop says that it takes more than copies", async () => {
    expect(await countFish([...fish, ...fish], "keep")).toEqual([120, ""]);
    expect(await countFish(fish, "drop")).toEqual([new Set(fish).size, expect.stringContaining("alike by chance")]);
  });

  test("include one row that repeats a fish's own number, but not a daily quota of unmeasured fish", () => {
    const numbered = fish.map((row, index) => `${index + 1},${row}`);
    expect(findDuplicates("Fish no,sex,length", [...numbered, numbered[8]]).warned).toMatchObject([{ row: 62 }]);
    const quota = Array.from({ length: 100 }, (_, index) => `2026-06-${10 + Math.floor(index / 5)},F`);
    expect(findDuplicates("date,sex", quota).listed).toEqual([]);
  });
});

test.each([
  ["a jack beside adults", [290, 560, 880, 900, 930, 960, 1010], []],
  ["a great sturgeon", [700, 950, 1200, 1250, 1500, 1800, 2600], []],
  ["slips of a digit", [88, 640, 700, 720, 810, 900, 1750, 7200], [2, 8, 9]],
])("of the lengths with %s, only slips are flagged", async (_, lengths, rows) => {
  const tables = { "s.csv": ["length", ...lengths].join("\n") };
  const { results } = await runNotebook("---\ndata: {samples: s.csv}\n---\n", tables, ["data"]);
  expect(results.data.findings.map(({ row }) => row)).toEqual(rows);
});
