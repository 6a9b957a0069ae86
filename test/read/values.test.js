import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/stats/random.js";
import { readSamples } from "../support/read-samples.js";
import { runStudy } from "../support/study.js";

/** Reads cells, written with bars between them, as the named column of a table of measured fish. */
function readCells(column, cells, { header = column, title = "", ...source } = {}) {
  const rows = cells.split("|").map((cell, index) => `"${cell}",${700 + index}`);
  const columns = { [column]: [header] };
  const read = readSamples([title, `${header},length`, ...rows].join("\n"), { columns, ...source });
  return { ...read, values: read.tally(column) };
}

describe("ages", () => {
  // By hand: Gilbert-Rich 62 went to sea in its second year and is six, so it has 1 winter in fresh water and 4 at sea.
  test.each([
    ["age", "3.1S|3.1s|3/1s1|1.2+|2SW|R.3s", { "3.1s": 2, "3.1s1": 1, "1.2+": 1, "2SW": 1, null: 1 }],
    ["Age G-R", "62|32|4M", { 1.4: 1, 1.1: 1, null: 1 }],
    ["Gilbert-Rich", "6.2|3.1", { 1.4: 1, 0.2: 1 }],
    ["Euro age", "14|11|E7|UD|no scale|NULL", { 1.4: 1, 1.1: 1, null: 4 }],
    ["Age (yrs)", "14|12", { 14: 1, 12: 1 }],
    ["Age (years)", "1.4", { 1.4: 1 }],
    ["age", "04|14", { 0.4: 1, 1.4: 1 }],
    ["age", "12|14|24", { 1.2: 1, 1.4: 1, 2.4: 1 }],
    ["age", "62|53", { 1.4: 1, 2.2: 1 }],
    ["age", "8|10|14|61", { 8: 1, 10: 1, 14: 1, 61: 1 }],
    ["age", "1.40|1.4E+00|1.10|2.2999999523", { 1.4: 2, 1.1: 1, 2.3: 1 }],
  ])("under %j, %s are read with no question or warning", (header, cells, expected) => {
    const { values, warning } = readCells("age", cells, { header });
    expect([values, warning]).toEqual([expected, ""]);
  });

  test.each(["12|13|14", "21|32", "3|12|13|22"])("%s could be in two notations, so it is asked which", (cells) => {
    expect(() => readCells("age", cells)).toThrow(/ages: …/);
  });

  test.each(["4-Jan", "01-Apr", "2031-01-04", "1/4/2031"])("%s is known for an age that became a date", (cell) => {
    expect(() => readCells("age", `1.2|${cell}`)).toThrow(/spreadsheet probably made of the age 1-4.*"1\.4"/);
  });

  test.each([
    ["age", "1.2|8.8", /row 4, column age: no salmon reaches the age of 8.8/],
    ["age", "4.2|6.3", /all could be Gilbert-Rich/],
    ["European age", "3|4", /03 may have lost its zero/],
  ])("under %j, %s draw a warning", (header, cells, message) => {
    expect(readCells("age", cells, { header }).warning).toMatch(message);
  });

  test("a spawning check has no total age, and works in the rest of the report", async () => {
    const fish = ["3.1s1,720", "3.1,600", "3.1S,650", "3.2,700", "3.1s,660"];
    const samples = ["year,sex,age,length", ...fish.map((row) => `2031,F,${row}`)].join(" / ");
    const { results } = await runStudy({ samples }, "composition: {ages: gilbert-rich}", ["composition"]);
    // By hand: 3.1 is 3 + 1 + 1 = 5 years old, and 3.2 is 6.
    expect(results.composition.byAge.map(({ age, n, broodYear }) => [age, n, broodYear])).toEqual([
      ["3.1", 1, 2026],
      ["3.1s", 2, null],
      ["3.1s1", 1, null],
      ["3.2", 1, 2025],
    ]);
    expect(results.composition.byTotalAge).toEqual([]);
    const chosen = await runStudy({ samples }, "include: {age: [3.1S]}", ["composition"]);
    expect(chosen.results.composition.meanLength.value).toBe(655);
  });
});

describe("dates", () => {
  test.each([
    "2031-Sep-06",
    "06SEP2031:14:05:00",
    "Sept. 6, 2031 at 2:05 p.m.",
    "Sat Sep 06 14:05:00 PDT 2031",
    "2031-09-06T14:05:00.000Z",
    "2031-09-06 14:05:00 -07:00",
    "20310906T140500",
    "6 septembre 2031",
    // By hand: 1 January 2031 is 45292 + 7 × 365 + 2 = 47849, and 6 September is 248 days later.
    "48,097",
  ])("%s is read", (cell) => {
    expect(readCells("date", cell).values).toEqual({ "2031-09-06": 1 });
  });

  test("a day of the year is read only under a header that says so", () => {
    // By hand: January to August have 243 days.
    const title = "Weir 2031";
    expect(readCells("date", "249", { header: "Julian day", title }).values).toEqual({ "2031-09-06": 1 });
    expect(readCells("date", "249", { title }).values).toEqual({ null: 1 });
  });

  test("a year, a month and a day are joined", () => {
    const table = "Year,Month,Day,sex / 2031,9,6,F / 2031,Sep,6,M";
    expect(readSamples(table, { columns: { date: ["Year", "Month", "Day"] } }).tally("date")).toEqual({
      "2031-09-06": 2,
    });
  });

  test("a two-digit year that may come first is asked about", () => {
    const cells = "19-09-06|19-09-07|19-09-08|19-09-15|19-09-16";
    expect(() => readCells("date", cells)).toThrow(/year-first or day-first/);
    expect(readCells("date", cells, { dates: "year-first" }).values).toHaveProperty(["2019-09-16"]);
    expect(readCells("date", "19/09/31|20/09/31").warning).toBe("");
  });

  test("the order that alone makes a season is taken, with a note", () => {
    const { values, info } = readCells("date", "2/9/2031|3/9/2031|5/9/2031|6/9/2031");
    expect([Object.keys(values)[0], info]).toEqual(["2031-09-02", expect.stringMatching(/with the day first/)]);
    for (const open of ["2/9/2031|3/9/2031", "1/5/2031|1/6/2031|1/7/2031|1/8/2031", "6/2/31|6/3/31|7/2/31|7/3/31"])
      expect(() => readCells("date", open)).toThrow(/day or the month first/);
  });

  test("days and months that a spreadsheet swapped are swapped back, with a warning until that is settled", () => {
    const cells = "2031-02-09|2031-03-09|2031-11-09|14/09/2031";
    const meant = { "2031-09-02": 1, "2031-09-03": 1, "2031-09-11": 1, "2031-09-14": 1 };
    expect(readCells("date", cells)).toMatchObject({ values: meant, warning: expect.stringMatching(/swapped/) });
    expect(readCells("date", cells, { dates: "swapped" })).toMatchObject({ values: meant, warning: "" });
    expect(readCells("date", cells, { dates: "unswapped" }).values).toHaveProperty(["2031-02-09"]);
    expect(readCells("date", "2031-09-02|2031-09-03|2031-09-11|14/09/2031")).toMatchObject({
      values: meant,
      warning: "",
    });
  });
});

test.each([
  ["length (mm),age / 61.5,1.2 / 78,1.3", /for adult fish they could be cm/],
  ["length (mm),sex / 61.5,M / 78,F", /for adult fish they could be cm/],
  ["length (cm) / 615 / 780", /could be in a smaller unit/],
  ["length (mm),age / 61.5,1 / 78,2", /^$/],
])("the unit of %j is doubted only where the fish belie it", (table, message) => {
  expect(readSamples(table).warning).toMatch(message);
});

test("numbers for the sexes are read where the header gives both, and ND is unknown", () => {
  expect(readCells("sex", "2|2|1|ND", { header: "Sex (1=male; 2=F)" }).values).toEqual({ F: 2, M: 1, null: 1 });
  expect(() => readCells("sex", "2|1", { header: "Sex (2=F)" })).toThrow(/is not a sex/);
});

describe("a blank sex", () => {
  const warningFor = (sexes) =>
    readSamples(["sex,length", ...[...sexes].map((sex, row) => `${sex.trim()},${600 + row}`)].join("\n")).warning;

  test.each([
    [
      "one sex gives way to blanks",
      `MFMMFMFMMFMM${"F  F ".repeat(6)}`,
      /18 of 42 .*No M is written from row 14 to row 43/,
    ],
    ["one sex is written only later", `${"M  M ".repeat(6)}FMFFMFFMFFMF`, /No F is written/],
    ["one sex is hardly ever written", `${"F  ".repeat(9)}M${"F  ".repeat(9)}`, /All but 1 of the 19/],
    ["the only other word means unknown", "F U F  F ", /only one sex is recorded/],
  ])("is asked about where %s", (_, sexes, message) => {
    expect(warningFor(sexes)).toMatch(message);
  });

  test("is not asked about where sexing stopped, the rows are sorted, or fish went unsexed at random", () => {
    const random = seededRandom(1);
    // Simulated: males come early, and from a tenth to three fifths of the fish are not sexed.
    const simulated = Array.from({ length: 60 }, (_, study) =>
      Array.from({ length: 120 }, (_, row) =>
        random() < 0.1 + study / 120 ? " " : random() < 0.2 + row / 200 ? "F" : "M",
      ),
    );
    const sound = ["MF".repeat(8) + " ".repeat(30), "M".repeat(15) + "F".repeat(15) + " ".repeat(20), ...simulated];
    expect(sound.map(warningFor).join("")).toBe("");
  });
});
