// Every expected count is taken by eye from the made-up tables beside it.
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { eventCounts, listFindings, runData, runJoined, workbook } from "../support/single-fish.js";

const sampled = async (table, keys = "") => runData(`{samples: {file: s.csv, ${keys}}}`, { "s.csv": table });

describe("both events in one table", () => {
  const fish = ["2024-07-01,1,700", "2024-07-02,2,650", "2024-08-01,2,655", "2024-08-01,,800", "2024-08-02,,610"];
  const withEvents = (first, second) =>
    ["date,tag,length,event", ...fish.map((row, index) => `${row},${index < 2 ? first : second}`)].join(" / ");

  test.each([
    ["numbers", withEvents(1, 2), ""],
    ["words", withEvents("Mark", "Recapture"), ""],
    ["coded words", withEvents("Weir", "Grounds"), "codes: {event: {weir: first, grounds: 2}}"],
    ["a date", ["date,tag,length", ...fish].join(" / "), "secondEvent: 2024-08-01"],
    ["a date, whatever the event column says", withEvents("Weir", "Boat"), "secondEvent: 2024-08-01"],
    ["two of three events", `${withEvents(1, 2)} / 2024-09-01,1,700,3`, "where: {event: [1, 2]}"],
    ["histories", "history,count / 10,1 / 01,2 / 11,1", ""],
    ["histories that lost a zero, and have no header", "10,1 / 1,2 / 11,1", ""],
    ["histories as MARK takes them", "10 1; / 01 2; / 11 1; / 00 0;", ""],
    ["a bare list of histories", "10 / 01 / 01 / 11", ""],
    ["a history for each fish", "history,sex / 10,F / 01,F / 01,M / 11,M", ""],
  ])("are told apart by %s", async (_, table, keys) => {
    expect(eventCounts(await runData(`{captures: {file: a.csv, ${keys}}}`, { "a.csv": table }))).toEqual([2, 3, 1]);
  });

  test.each([
    [withEvents("Weir", "Grounds"), /"Weir" could be either event/],
    [withEvents(1, 1), /no fish in the second event/],
    [withEvents(1, ""), /rows 4, 5 and 6, column event/],
    [["date,tag,length", ...fish].join(" / "), /longest pause ends on 2024-08-01.*secondEvent/],
    ["history,count / 10,5 / 00,3", /row 3, column history: "00"/],
  ])("%j is not guessed at", async (table, message) => {
    expect((await runData("{captures: a.csv}", { "a.csv": table })).error("data")).toMatch(message);
  });
});

describe("a matrix as SPAS takes it", () => {
  test.each([
    "20,5,175 / 2,30,268 / 180,400,0",
    "20,5,175 / 2,30,268 / 180,400",
    "20 5 175 / 2 30 268 / 180  400 0",
    "Creek 2024 /  / 20;5;175 / 2;30;268 / 180;400;NA",
    "Early,Late,Not seen / 20,5,175 / 2,30,268 / 180,400,",
    ",1,2,never / Week 1,20,5,175 / Week 2,2,30,268 / Unmarked,180,400,0",
    '"","V1","V2","V3" / "1",20,5,175 / "2",2,30,268 / "3",180,400,0',
    "Week,30,31,Never / W1,20,5,175 / W2,2,30,268 / Total,22,35,443 / Unmarked,180,400,0",
    "Stratum,R1,R2,Never / 1,20,5,175 / 2,2,30,268 / 3,180,400,0",
    ",30,31, / 27,20,5,175 / 28,2,30,268 / ,180,400,",
    "1,2,3 / 20,5,175 / 2,30,268 / 180,400,0",
    "stratum,1,2,never / 1,20,5,175 / 2,2,30,268 / unmarked,180,400,",
    ",0,1,2 / 0,20,5,175 / 1,2,30,268 / 2,180,400,0",
    "30,31,Never / 20,5,175 / 2,30,268 / 180,400,0",
    "W1,20,5,175 / W2,2,30,268 / ,180,400,",
  ])("%j is read", async (table) => {
    expect((await runData("{matrix: a.csv}", { "a.csv": table })).results.matrix).toMatchObject({
      recaptures: [
        [20, 5],
        [2, 30],
      ],
      released: [200, 300],
      unmarked: [180, 400],
    });
  });

  test.each([
    ["20,5,175 / 2,30,268 / 180,400,9", /row 3: the last cell is 9/],
    ["20,5,175 / 2,268 / 180,400,0", /row 2 has 2 counts/],
    [",R1,R2,Released / W1,20,5,200 / W2,2,30,300 / Unmarked,180,400,", /headed "Released"/],
    ["W1,20,5,175 / W2,2,30,268 / Examined,202,435,", /labelled "Examined"/],
    ["20,,175 / 2,30,268 / 180,400,0", /row 1, count 2.*Write 0/],
    ["20,-5,175 / 2,30,268 / 180,400,0", /row 1, count 2/],
    ["20,5,17O / 2,30,268 / 180,400,0", /row 1, count 3/],
    ["20,5,NA / 2,30,268 / 180,400,0", /row 1, count 3/],
    ["20,NA,NA / 2,30,268 / 180,400,0", /row 1, count 2/],
    [",5,175 / 2,30,268 / 180,400,0", /row 1, count 1/],
    ["W1,20,5,17O / W2,2,30,268 / Unmarked,180,400,0", /row 1, count 3/],
    ["20,5,175 / 2,30,268 / 18O,400,0", /row 3, count 1/],
    ["20,5,175 / 2,30,268 / ?,400,0", /row 3, count 1/],
    ["20,5,175 / 2,30,268 / ,400,0", /row 3, count 1/],
    ["20,5,175 / 2,30,0 / 180,4OO", /row 3, count 2/],
  ])("%j is refused", async (table, message) => {
    expect((await runData("{matrix: a.csv}", { "a.csv": table })).error("data")).toMatch(message);
  });
});

describe.each(["xlsx", "xls"])("a workbook saved as .%s", (type) => {
  const day = (serial) => ({ t: "n", v: serial, z: "d-mmm" });
  const sheets = {
    "Read me": [["Collected at the weir"]],
    Tagging: [
      ["Creek tagging"],
      [],
      ["Date", "Floy\n#", "Fork (cm)"],
      [day(45474), { t: "n", v: 7, z: "000" }, 57.3],
      [day(45475.9), "008", 80],
    ],
    Carcasses: [
      ["date", "tag", "length", "age"],
      [day(45505), "007", 575, { t: "n", v: 1.3, z: "0.00" }],
      [day(45505), null, 690, "1.10"],
    ],
  };
  const data =
    '{marks: {file: a, sheet: tagging, columns: {tag: "Floy #", length: Fork (cm)}}, examined: {file: a, sheet: Carcasses}}';

  test("gives its dates, tags, lengths and ages as they were meant", async () => {
    const run = await runData(
      data,
      { a: workbook(sheets, type) },
      "strata: {release: {by: date}}\ninclude: {length: {min: 573}}",
    );
    expect([eventCounts(run), listFindings(run), run.results.matrix.strata.release]).toEqual([
      [2, 2, 1],
      [],
      ["1 Jul", "2 Jul"],
    ]);
    expect(run.results.composition.byAge.map(({ age }) => age)).toEqual(["1.3", "1.10"]);
  });

  test("is read from its only table, and of several it is asked which", async () => {
    const { Tagging: _, ...oneSheet } = sheets;
    expect((await sampled(workbook(oneSheet, type))).results.data.tables[0].fish).toBe(2);
    expect((await sampled(workbook(sheets, type))).error("data")).toMatch(/Add sheet: ….*Tagging or Carcasses/);
    expect((await sampled(workbook(sheets, type), "sheet: Carcases")).error("data")).toMatch(
      /Did you mean "Carcasses"/,
    );
  });

  test("may count its dates from 1904", async () => {
    const book = workbook(
      {
        A: [
          ["date", "age"],
          [day(45474), "1.3"],
        ],
      },
      type,
      true,
    );
    expect((await sampled(book)).results.composition.byAge[0].broodYear).toBe(2028 - 5);
  });
});

describe("rows that are not fish", () => {
  test("are left out, and each is accounted for", async () => {
    const examined = [
      "area,date,tag,length,comments",
      "A,2024-08-01,1,700,",
      "A,2024-08-01,,650,",
      "A,2024-08-02,,,no fish",
      "area,date,tag,length,comments",
      "A,,,,",
      "A,,,,",
      "Total,,,2,",
      "Mean,,,675,",
      "Entered by the crew on Friday,,,,",
    ].join(" / ");
    const run = await runJoined("tag,length / 1,700 / 2,600 / * tags were yellow,", examined);
    expect(eventCounts(run)).toEqual([2, 2, 1]);
    expect(run.results.data.rows[1].leftOut.map(({ reason, firstRows }) => [reason, firstRows])).toEqual([
      ["repeats the column names", [5]],
      ["is a total", [8]],
      ["is a summary of the rows above", [9]],
      ["is a remark", [10]],
      ["records no catch", [4]],
      ["has no tag, length, sex, age, date or count", [6, 7]],
    ]);
  });

  test("include subtotals, a line under the header and a footer of words", async () => {
    const marks = "date,tag,length / -,-,- / 2024-07-01,1,700 / Daily total,1, / 2024-07-02,2,600 / Tagged,2,";
    expect(eventCounts(await runJoined(marks, "tag,length / 1,700 / ,650"))).toEqual([2, 2, 1]);
  });

  test("are pointed to where they could be fish", async () => {
    const run = await runJoined(
      "date,tag,length / 2024-07-01,1,700 / ,2, / ,,700",
      "date,tag,length,notes / 2024-08-01,1,700, / 2024-08-01,,,no fish tag",
    );
    expect([eventCounts(run), listFindings(run)]).toEqual([
      [3, 2, 1],
      ["bareRow m.csv 3", "bareRow m.csv 4", "bareRow c.csv 3"],
    ]);
    expect(listFindings(await sampled("sex,site,count / F,A,10 / M,B,20 / ,River,30"))).toEqual([
      "unlabelledTotal s.csv 4",
    ]);
  });

  test("do not become males where a blank sex is one", async () => {
    const table = "date,Fork,sex / 2024-07-01,, / 2024-07-02,710,1 / 2024-07-02,640, / 2024-07-03,,";
    const { bySex } = (await sampled(table, 'codes: {sex: {1: F, "": M}}')).results.composition;
    expect(bySex.map(({ n }) => n)).toEqual([1, 1]);
  });

  test("do not include an unmarked fish in a table that has nothing else to show it by", async () => {
    expect(eventCounts(await runJoined("tag / 1 / 2", "site,tag / A,1 / A, / B,"))).toEqual([2, 3, 1]);
  });
});

describe("rows alike in every column", () => {
  const rows = Array.from({ length: 12 }, (_, index) => `2024-07-${10 + index},${"FM"[index % 2]},${600 + 7 * index}`);
  const table = (...body) => ["date,sex,length", ...body].join(" / ");

  test("are kept with a warning, or dropped on request", async () => {
    const [kept, dropped] = [
      await sampled(table(...rows, ...rows)),
      await sampled(table(...rows, ...rows), "duplicates: drop"),
    ];
    expect([kept.results.data.tables[0].fish, dropped.results.data.tables[0].fish]).toEqual([24, 12]);
    expect(kept.warning("data")).toMatch(/12 rows have a duplicate/);
    expect(listFindings(await sampled(table(...rows, "2024-07-30,F,", ...rows, "2024-07-30,F,")))).toHaveLength(13);
    expect(listFindings(await sampled(table(...rows, rows[3])))).toEqual(["duplicateRow s.csv 14"]);
  });

  test("draw no warning where chance explains them", async () => {
    const unmeasured = Array.from({ length: 9 }, (_, index) => `2024-07-10,${"FM"[index % 2]},`);
    expect(listFindings(await sampled(table(...rows, ...unmeasured)))).toEqual([]);
    expect(listFindings(await sampled(`sex,age${" / F,1.3 / M,1.3 / F,1.4".repeat(9)} / M,1.3`))).toEqual([]);
  });
});

describe("what is too large, or no table", () => {
  const bytes = (text) => Buffer.from(text, "latin1");
  const swollen = zipSync({ "xl/workbook.xml": new Uint8Array(200_500_000) }, { level: 1 });

  test.each([
    ["too many rows", bytes(`sex${"\nF".repeat(2_000_001)}`), /more than 2,000,000 rows/],
    ["a workbook that unpacks too large", swollen, /201 MB when unpacked.*200 MB/],
    ["a PDF", bytes("%PDF-1.7\nsex\nF"), /a PDF document, not a table/],
    ["a picture", bytes("\x89PNG\r\n"), /a picture/],
    ["another archive", zipSync({ "word/document.xml": bytes("<a/>") }), /archive or a document/],
    ["a broken workbook", workbook({ A: [["sex"], ["F"]] }).slice(0, 900), /damaged/],
    [
      "a table whose ditto marks swallow rows",
      'sex,length,notes / F,700," / M,650, / F,710,"',
      /row 2: a quotation mark/,
    ],
    ["JSON", '[{"sex": "F"}]', /JSON/],
    ["prose", "Dear all / The weir is in / Regards", /does not look like a table of fish/],
  ])("%s is refused", async (_, table, message) => {
    expect((await sampled(table)).error("data")).toMatch(message);
  });
});

test("a margin's own unknown fish are counted, and its shortfall is not", async () => {
  const { results } = await runData("{samples: {margins: [a.csv, b.csv]}}", {
    "a.csv": "count / 100",
    "b.csv": "sex,count / F,40 / M,40 / ,5",
  });
  expect(results.data.tables.map(({ fish }) => fish)).toEqual([100, 85]);
});
