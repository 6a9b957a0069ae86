import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/common/errors.js";
import { collectNotes } from "../../src/common/notes.js";
import { readFish } from "../../src/read/fish/study.js";
import { readWithQuestions } from "../../src/read/questions.js";
import { groupBy } from "../../src/tally/margin.js";
import { SEEDED } from "../support/counts.js";
import { encodeTables } from "../support/study.js";

function read(table, source = {}, ...more) {
  const tables = Object.fromEntries([table, ...more].map((text, index) => [`fish${index || ""}.csv`, text]));
  const notes = collectNotes();
  const samples = Object.keys(tables).map((name) => [{ file: [name], ...source }]);
  const { margins } = readWithQuestions(encodeTables(tables), notes, (reading) =>
    readFish({ samples }, reading),
  ).samples;
  const rows = groupBy(margins.at(-1), margins.at(-1).columns).map(({ values, count }) => [...values, count]);
  return { rows, notes: notes.list.map(({ message }) => message).join("\n") };
}

const CLEAN = "date,site,length,count\n2024-07-13,Rivière,710.5,1200\n2024-07-02,Upper,,3\n";

test.each([
  ["nothing odd", CLEAN],
  ["a byte-order mark and Windows line ends", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["a Windows code page", Buffer.from(CLEAN, "latin1")],
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replace(".", ",")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["a title, empty rows and capitals", `Tagging, 2024\n\n${CLEAN.replace("date,site", " DATE , Site")},,,\n`],
  ["a thousands separator", CLEAN.replace("1200", '"1,200"')],
  ["a total that adds up", `${CLEAN}Total,,,1203\n`],
  ["a total called All", `${CLEAN},All sites,,1203\n`],
  ["the day first", CLEAN.replace("2024-07-13", "13/07/2024").replace("2024-07-02", "02/07/2024")],
  ["the month first", CLEAN.replace("2024-07-13", "7/13/2024").replace("2024-07-02", "7/2/2024")],
  ["a spreadsheet's serial dates", CLEAN.replace("2024-07-13", "45486").replace("2024-07-02", "45475.25")],
  ["two-digit years", CLEAN.replace("2024-07-13", "7/13/24").replace("2024-07-02", "7/2/24")],
  [
    "the year only in its title",
    `Tagging in 2024\n${CLEAN.replace("2024-07-13", "July 13").replace("2024-07-02", "2-Jul")}`,
  ],
  ["lengths in cm, by a row of units", CLEAN.replace("count\n", "count\n,,(cm),\n").replace("710.5", "71.05")],
  ["named months", CLEAN.replace("2024-07-13", "13-Jul-2024").replace("2024-07-02", '"July 2, 2024"')],
])("a table with %s reads as the clean one", (_, table) => {
  expect(read(table).rows).toEqual([
    ["2024-07-13", "Rivière", 710.5, 1200],
    ["2024-07-02", "Upper", null, 3],
  ]);
});

test("ages and tags stay the text that was typed", () => {
  expect(read("tag,age / 007,1.10 / 7,1.1").rows).toEqual([
    ["007", "1.10", 1],
    ["7", "1.1", 1],
  ]);
});

test("Gilbert-Rich ages become European", () => {
  expect(read("age / 52 / 63", { ages: "gilbert-rich" }).rows).toEqual([
    ["1.3", 1],
    ["2.3", 1],
  ]);
});

test.each([
  [
    "age / 13 / 03 / M3 / 1F / 2.x",
    { ages: "european" },
    [
      ["1.3", 1],
      ["0.3", 1],
      [null, 3],
    ],
  ],
  [
    "age / 13 / 26+ / 7",
    { ages: "years" },
    [
      ["13", 1],
      ["26", 1],
      ["7", 1],
    ],
  ],
  [
    "age / 5₂ / 6_2",
    {},
    [
      ["1.3", 1],
      ["1.4", 1],
    ],
  ],
  [
    "F,S / 1,3 / ,4",
    { columns: { age: ["F", "S"] } },
    [
      ["1.3", 1],
      [null, 1],
    ],
  ],
  [
    "length / 80 / 0 / 700 mm",
    { length: { unit: "cm", intercept: 10, slope: 0.9 } },
    [
      [730, 1],
      [null, 1],
      [640, 1],
    ],
  ],
  ["date / 07/01/2024", { dates: "day-first" }, [["2024-01-07", 1]]],
  [
    "date,year / 1 July,2023 / 1 July,2024",
    {},
    [
      ["2023-07-01", 2023, 1],
      ["2024-07-01", 2024, 1],
    ],
  ],
  ["Fork,Sex / Length, / 700,F", { columns: { length: ["Fork Length"] } }, [["F", 700, 1]]],
  [
    "Number,length / 1,700 / 2,650 / 3,800",
    {},
    [
      ["1", 700, 1],
      ["2", 650, 1],
      ["3", 800, 1],
    ],
  ],
])("%j with %j is read as %j", (table, source, rows) => {
  expect(read(table, source).rows).toEqual(rows);
});

test("where is applied before other rows are judged, and says what it left out", () => {
  const { rows, notes } = read("species,Tagged / Chinook,4 / chum,lots", {
    where: { species: ["chinook"] },
    columns: { count: ["Tagged"] },
  });
  expect([rows, notes]).toEqual([[["Chinook", 4]], expect.stringMatching(/1 of 2 rows kept/)]);
});

test("a later margin's shortfall counts as unknown, and its excess is an error", () => {
  expect(read("count / 10", {}, "sex,count / F,7").rows).toEqual([
    ["F", 7],
    [null, 3],
  ]);
  expect(() => read("count / 10", {}, "sex,count / F,11")).toThrow(
    /fish1.csv has 11 fish, more than the 10 of fish.csv/,
  );
});

test.each([
  ["site,count / A,5 / B,-2", /fish.csv, row 3, column count: "-2" is negative/],
  ["site,count / A,2.5", /row 2, column count.*whole number/],
  ["site,count / A,", /row 2, column count: the value is missing/],
  ["site,count / A,5 / B,6 / Total,12", /row 4 is a total of 12, but the rows above it add up to 11/],
  ["site,number / A,5", /no column "count", but has "number"/],
  ["date,chinook / 2024-07-01,45 / 2024-07-02,9", /no column "count", but has "chinook"/],
  ["age / 1.3 / 4", /"4" is not a European age/],
  ["age / 1.3 / jack", /codes: \{age: \{jack: …/],
  ["length,Length / 700,640", /2 columns are named "length"/],
  ["date / 07/01/2024", /day or the month first/],
  ["sex / 1", /is not a sex/],
  ["age / 13", /could be 1.3 or 13 years/],
  ['site,count / "A,5 / B,6', /quotation mark/],
  ["site,count / A,5,6", /row 2 has more cells/],
  ["", /is empty/],
])("%j is refused, with the place", (table, message) => {
  expect(() => read(table)).toThrow(message);
});

test("a mangled table is read or refused, and never crashes the reader", () => {
  const bytes = [...new TextEncoder().encode(CLEAN)];
  const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(4), fc.uint8Array({ maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(edits, (splices) => {
    const mangled = splices.reduce(
      (all, [start, removed, inserted]) => all.toSpliced(start, removed, ...inserted),
      bytes,
    );
    try {
      expect(read(Uint8Array.from(mangled)).rows.every((row) => Number.isInteger(row.at(-1)))).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test("single fish with a numbered column are not taken for a tally", () => {
  expect(read("sex,week / F,27 / F,28 / F,28").rows).toEqual([
    ["F", "27", 1],
    ["F", "28", 2],
  ]);
});
