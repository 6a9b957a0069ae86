// The tables are made up, and each expected count is taken by eye or by the sum in a comment.
import { describe, expect, test } from "vitest";
import { parseLengthUnit, recogniseColumn } from "../../src/read/column-names.js";
import { guessColumns } from "../../src/starter/columns.js";
import { startDraft } from "../../src/starter/draft.js";
import { writeStarter } from "../../src/starter/index.js";
import { writeNotebook } from "../../src/starter/write.js";
import { eventCounts } from "../support/single-fish.js";
import { encodeTables, rounded, runNotebook } from "../support/study.js";

const draftOf = (table) => startDraft(encodeTables({ "a.csv": table }));
const read = (table, cells = ["tallies"]) => runNotebook(writeNotebook(draftOf(table), []), { "a.csv": table }, cells);
const readAs = (keys, table, cells = ["tallies"]) =>
  runNotebook(`---\ndata: {captures: {file: a.csv, ${keys}}}\n---\n`, { "a.csv": table }, cells);

/** A table with each row as many times as it says. A # is the row's number. */
const repeat = (header, counts) =>
  [header, ...Object.entries(counts).flatMap(([row, times]) => Array(times).fill(row))]
    .map((row, index) => row.replaceAll("#", index))
    .join(" / ");

function guess(table) {
  const [headers, ...rows] = table.split(" / ").map((row) => row.split(","));
  return guessColumns(
    headers,
    rows.map((cells, number) => ({ number, cells })),
  );
}

describe("12 marked, 10 examined and 4 recaptured", () => {
  const flags = (header, yes, no, rest = "") =>
    repeat(header, { [`${yes},${no}${rest}`]: 8, [`${no},${yes}${rest}`]: 6, [`${yes},${yes}${rest}`]: 4 });
  const passes = (header, first, second, no, yes) =>
    repeat(header, { [`${first},${no},6#`]: 12, [`${second},${no},6#`]: 6, [`${second},${yes},6#`]: 4 });
  const tags = (name, first, second) =>
    `${repeat(`${name},TagNo`, { [`${first},#`]: 12, [`${second},`]: 6 })} / ${[1, 2, 3, 4].map((tag) => `${second},${tag}`).join(" / ")}`;

  test.each([
    flags("first,second", 1, 0),
    flags("Mrun,Rrun,fish", 1, 0, ",#"),
    flags("t1,t2,length", "TRUE", "FALSE", ",6#"),
    flags("Weir,Grounds,length,sex", "Y", "N", ",6#,F"),
    flags("June 3,July 9", "x", ""),
    flags("marked,recaptured", 1, "NA"),
    flags("", 1, 0).slice(3),
    "second,first,n / 0,1,8 / 1,0,6 / 1,1,4",
    "1,0,8 / 0,1,6 / 1,1,4",
    "pattern,number / 10,8 / 01,6 / 11,4",
    "ch,freq / M0,8 / 0R,6 / MR,4",
    "ch,freq / 10,8 / 01,5 / 01,-1 / 11,-4 / 10,-3",
    "/* Made up, / by sex */ / 10 5 3; / 01 6 0; /* few */ / 11 1 3;",
    repeat("/* fish */", { "/* # */ 10 1 6#;": 8, "01 1 6#;": 6, "11 1 6#;": 4 }),
    repeat("/* fish */", { "10 1 0 6#;": 8, "01 0 1 6#;": 6, "11 1 0 6#;": 4 }),
    "M,C,R / 12,10,4",
    "M,n,m / 12,10,4",
    "m2,n1,n2,N / 4,12,10,27.6",
    "n1,m2,u2 / 12,4,6",
    "marked,unmarked,recaptured / 12,6,4",
    "Trout by sex / Number tagged,Examined for marks,Marks recovered / 12,10,4",
    "Caught in first sample,Caught in second sample,Marked in second sample / 12,10,4",
    "Pond,Marked,Caught,Recaps / Total,12,10,4",
    "Quantity,Value / Marked (M),12 / Captured (C),10 / Recaptured (R),4 / Estimate,27.6",
    "M = 12 / C = 10 / R = 4",
    ",Females,Males,Total / Marked,5,7,12 / Examined,4,6,10 / Recaptured,1,3,4",
    "pond,sex,mark,catch,recap / A,male,5,4,1 / A,female,7,6,3 / A,total,12,10,4",
    "length,M,C,R / 100-199,5,4,1 / 200+,7,6,3",
    "reach,M,C,R / 1,3,2,1 / 2,4,3,1 / 3,5,5,2 / ,12,10,4",
    "day,caught,recaptured,marked / 1,13,0,12 / 2,10,4,0",
    passes("sample,recap,len", "first", "second", "NO", "YES"),
    passes("Pass,Recap?,FLmm", 1, 2, "", "x"),
    passes("run,clip,length", "Mark", "Recap", 0, 1),
    passes("Status,Type,length", "M", "R", "new", "recap"),
    `${passes("event,recaptured,length", 1, 2, "N", "Y")} / 1,Y,65`,
    repeat("trip,marked,length", { "1,Y,6#": 12, "1,N,6#": 1, "2,N,6#": 6, "2,Y,6#": 4 }),
    repeat("sample,recap,length", { "first,NO,": 1, "first,NO,6#": 11, "second,NO,6#": 6, "second,YES,6#": 4 }),
    tags("Trip", 1, 2),
    tags("Activity", "Tagging", "Recovery"),
    tags("When", "Pass 1", "Pass 2"),
  ])("are found in %j", async (table) => {
    const study = await read(table);
    expect(study.error("data")).toBe("");
    expect(eventCounts(study)).toEqual([12, 10, 4]);
  });

  test("are found where the column of recaptures is named as the tag", async () => {
    const keys = "secondEvent: 2024-08-01, columns: {tag: Recap}, codes: {tag: {y: unread, n: unmarked}}";
    const table = `${passes("date,Recap,length", "2024-07-01", "2024-08-01", "N", "Y")} / 2024-07-02,Y,65`;
    expect(eventCounts(await readAs(keys, table))).toEqual([12, 10, 4]);
  });
});

describe("strata in the table itself", () => {
  test.each([
    ["9..9,7 / 9..10,2 / 9..0,41 / 10..10,5 / 10..0,25 / 0..9,30 / 0..10,60", ["9", "10"]],
    ["10..10,5 / 10..00,25 / 09..09,7 / 09..10,2 / 09..00,41 / 00..10,60 / 00..09,30", ["9", "10"]],
    ["AA,7 / AB,2 / A0,41 / BB,5 / B0,25 / 0A,30 / 0B,60", ["A", "B"]],
    ["11,7 / 12,2 / 10,41 / 22,5 / 20,25 / 1,30 / 2,60", ["1", "2"]],
  ])("make the matrix: %j", async (rows, names) => {
    const { matrix } = (await read(`cap_hist,freq / ${rows}`, ["matrix"])).results;
    expect(matrix).toMatchObject({ released: [50, 30], unmarked: [30, 60], strata: { release: names } });
    expect(matrix.recaptures.flat()).toEqual([7, 2, 0, 5]);
  });

  test("are diagonal in a table of totals", async () => {
    const { matrix } = (await read("week,n1,m2,u2 / 9,50,7,30 / 10,30,5,60", ["matrix"])).results;
    expect([matrix.released, matrix.recaptures.flat(), matrix.unmarked].flat()).toEqual([50, 30, 7, 0, 0, 5, 30, 60]);
  });

  test("join a week that has no recaptures to the next", async () => {
    const { matrix } = (await read("week,n1,m2,u2 / 8,0,0,11 / 9,50,7,30 / 10,30,5,60", ["matrix"])).results;
    expect([matrix.strata.release, matrix.unmarked].flat()).toEqual(["8 to 9", "10", 41, 60]);
  });

  test("take each event's own site", async () => {
    const table = "t1,t2,site t1,site t2,n / 1,0,A,,9 / 1,0,B,,8 / 1,1,A,B,2 / 1,1,B,B,3 / 0,1,,A,5 / 0,1,,B,6";
    const source = writeNotebook(draftOf(table), [], undefined, { strata: { by: "site" } });
    const { matrix } = (await runNotebook(source, { "a.csv": table }, ["matrix"])).results;
    expect([matrix.released, matrix.recaptures.flat(), matrix.unmarked].flat()).toEqual([11, 11, 0, 2, 0, 3, 5, 6]);
  });
});

// By Chapman, 100 × 60 / 20 − 1 = 299 and 80 × 50 / 10 − 1 = 399.
test.each([
  "sex,M,C,R / Females,99,59,19 / Males,79,49,9",
  "Size,M,C,R / small,99,59,19 / large,79,49,9",
  "ch,freq / F0,80 / 0F,40 / FF,19 / M0,70 / 0M,40 / MM,9",
  "10 80 70; / 01 40 40; / 11 19 9;",
])("the classes of %j are estimated apart and summed", async (table) => {
  const { results } = await runNotebook(writeStarter(draftOf(table), []).source, { "a.csv": table }, ["abundance"]);
  expect(rounded(results.abundance.total)[0]).toBe(698);
});

describe("what is not read as it stands", () => {
  const THREE_PASSES = "event,tag / 1,1 / 1,2 / 2,1 / 2,3 / 3,1 / 3,3 / 3,4 / 3,5";
  const DATED = "date,tag / 2024-07-01,1 / 2024-07-03,2 / ,3 / 2024-08-01,1 / 2024-08-01,";
  const DAILY = "date,marked,caught,recaptured / 2024-05-01,20,30,0 / 2024-05-02,15,40,6 / 2024-05-03,0,25,4";

  test.each([
    ["ch,freq / 101,4 / 011,3 / 100,9", /3 occasions.*Schnabel.*codes\.history/],
    ["1010 4; / 0111 3; / 1001 9;", /4 occasions/],
    ["id,first,second,third / 1,1,0,1 / 2,0,1,1 / 3,1,0,0", /3 occasions.*history: \[first, second\]/],
    ["t,n,m,M / 1,30,0,0 / 2,40,5,30 / 3,35,9,64", /Schnabel census/],
    ["pass,length / 1,120 / 1,130 / 2,140 / 3,150", /removal/],
    [repeat("trip,recap", { "spring,N": 12, "autumn,N": 6, "autumn,Y": 4 }), /"spring" could be either/],
    [repeat("trip,recap", { "first,N": 12, "frist,N": 1, "second,N": 6, "second,Y": 4 }), /"frist" could be either/],
    ["M,C,R / 12,1O,4", /column examined: "1O"/],
    [THREE_PASSES, /3 passes.*Schnabel/],
    [DAILY, /Schnabel.*rows: /],
    ["year,M,C,R / 2020,50,40,9 / 2021,60,30,8", /more than one year/],
    ["M,C,R / 12,10,11", /row 2: there are 11 recaptures, but only 10 examined/],
    ["M,C,R / 8,20,11", /only 8 marked/],
    ["ch,freq / 10,8 / 01,6 / 11,4 / 12,1", /"12" is not the history/],
    ["first,second / 1,0 / 0,1 / 1,1 / 0,0", /row 5.*neither event.*drop/],
    ["event,tag / 1,1 / 2,1 / ,2 / 2,TL", /row 4, column event: a blank.*first, second or drop.*"TL"/s],
  ])("%j is named", async (table, message) => {
    expect((await read(table)).error("data")).toMatch(message);
  });

  test.each([
    ["site,pass1,pass2,pass3 / A,40,18,7", /removal/],
    ["site,first,second,third / A,40,18,7", /removal/],
    ["t,caught,recaps,retmarks / 1,30,0,30 / 2,40,5,39 / 3,35,9,35", /Schnabel/],
    ["catch,effort / 90,7 / 60,7 / 35,6", /removal/],
    ["day,n,m,R / 1,30,0,30 / 2,40,5,39 / 3,35,9,35", /Schnabel/],
    ["day,catch,recaps / 1,30,0 / 2,40,5 / 3,35,9", /Schnabel/],
  ])("%j is another design", (table, message) => {
    expect(guess(table).otherDesign).toMatch(message);
  });

  test("a row without a date is offered the dates of each event", async () => {
    const study = await readAs("secondEvent: 2024-08-01", DATED);
    expect(study.error("data")).toMatch(/row 4.*"2024-07-01..2024-07-03", "2024-08-01" or drop/);
  });

  test.each([
    ["codes: {event: {2: first, 3: second}}", THREE_PASSES, [3, 4, 2]],
    ["codes: {event: {3: drop}}", THREE_PASSES, [2, 2, 1]],
    ['secondEvent: 2024-08-01, codes: {date: {"": 2024-07-01..2024-07-03}}', DATED, [3, 2, 1]],
    ['codes: {history: {"101": 11, "011": "01", "100": 10}}', "history,count / 101,4 / 011,3 / 100,9", [13, 7, 4]],
    ["columns: {examined: caught}, rows: pooled", DAILY, [35, 95, 10]],
  ])("%s settles it", async (keys, table, counts) => {
    expect(eventCounts(await readAs(keys, table))).toEqual(counts);
  });
});

describe("the guess of columns", () => {
  test.each([
    repeat("length,wound,lice", { "6#,1,0": 8, "6#,0,1": 6, "6#,1,1": 4, "6#,0,0": 5 }),
    repeat("length,weighed,photo", { "6#,1,0": 2, "6#,0,1": 1, "6#,1,1": 30 }),
    repeat("tag1,tag2", { "1,0": 8, "0,1": 6, "1,1": 40 }),
    repeat("sex,recap,length", { "1,N,6#": 9, "2,N,6#": 6, "2,Y,6#": 4 }),
    repeat("survey,recap,length", { "1,N,6#": 9, "1,Y,6#": 4, "2,N,6#": 6, "2,Y,6#": 4 }),
    repeat("period,tag,length", { "1,#,600": 9, "2,#,600": 9 }),
    repeat("period,age,length", { "1,1.3,6#": 9, "2,1.3,6#": 9, "3,1.2,6#": 9 }),
    repeat("depth,cover1,cover2,cover3", { "#,1,0,0": 3, "#,0,1,0": 3, "#,0,0,1": 3 }),
    repeat("day,hour 1,hour 2", { "#,1,0": 20, "#,0,1": 20, "#,1,1": 5, "#,3,0": 1 }),
    "type,tag / mark,1 / mark,2 / mark,3 / recap,1 / recap,2",
    "date,fish,sampled / 2024-07-01,100,10 / 2024-07-02,80,0",
  ])("finds no events in %j", (table) => {
    const { columns, otherDesign } = guess(table);
    expect(columns.history ?? columns.event ?? columns.marked ?? otherDesign).toBeUndefined();
  });

  test("pairs a new tag with one that the fish already had, and not with its number", () => {
    const table = "Fish,Tag,Had / 1,1, / 2,2, / 3,3, / 4,4, / 5,,1 / 6,,3 / 7,,4";
    expect(guess(table)).toMatchObject({ columns: { tag: ["Tag", "Had"] }, hasTagsSeenAgain: true });
  });

  test("passes over a length that is worked out from another", () => {
    expect(guess("FLcm,FLmm,FL corrected / 61,610,612").columns.length).toEqual(["FLmm"]);
  });

  test("joins the parts of an age, and of a date", () => {
    expect(guess("Day,Month,Year,Sex / 3,7,2024,F").columns.date).toEqual(["Year", "Month", "Day"]);
    expect(guess("FWAGE,SWAGE,AgeError / 1,3,0").columns.age).toEqual(["FWAGE", "SWAGE"]);
  });

  test.each([
    ["length", "FLcm|FL_mm|TLmm|forklen|MEFL|LengthMM|Lgth|FORKLENGTH|totlen|Size (mm)|MEF.mm.|Length1"],
    ["tag", "TagNo|PITtag|PIT_code|FloyID|PITCODE|TAGNUM|floytag|Spaghetti #"],
    ["date", "SampDate|SAMPDATE|datetime|capturedate|Date_Time"],
    [
      undefined,
      "tagged|tag type|TAGTYPE|tagcolor|weight|net length|Reach length|effort|age error|stage|Last modified date",
    ],
  ])("takes for %s: %s", (column, headers) => {
    expect(headers.split("|").filter((header) => recogniseColumn(header) !== column)).toEqual([]);
  });

  test("reads a unit that is run into its header", () => {
    expect(["FLcm", "TLmm", "lengthin", "Margin"].map(parseLengthUnit)).toEqual(["cm", "mm", "in", undefined]);
  });
});
