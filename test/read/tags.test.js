// Every expected count is taken by eye from the made-up tables beside it.
import { expect, test } from "vitest";
import { eventCounts, listFindings, runData, runJoined } from "../support/single-fish.js";

const MARKS = "date,tag,length,sex / 2024-07-01,101,700,F / 2024-07-01,102,650,M / 2024-07-02,103,810,F";
const second = (...rows) => ["date,tag,length,sex", ...rows.map((row) => `2024-08-01,${row}`)].join(" / ");

test("a recapture is found by its tag, and takes its release from the marks", async () => {
  const { results } = await runJoined(MARKS, second("103,812,F", ",700,M", "-,640,M", "NA,900,F"), {
    assume: "strata: {release: {by: date}}",
  });
  expect([eventCounts({ results }), results.matrix.recaptures, results.tagLoss]).toEqual([
    [3, 4, 1],
    [[0], [1]],
    undefined,
  ]);
});

test("every unclear word is asked about at once, with its rows and the line that would settle it", async () => {
  const { error } = await runJoined(MARKS, second("TL,700,F", "none,650,1", "tl,big,M", "0,700,F"));
  expect(error("data").split("\n")).toEqual([
    expect.stringMatching(/c.csv, row 4, column length: "big".*codes: \{length: \{big: …\}\}/),
    expect.stringMatching(/c.csv, row 3, column sex: "1".*codes: \{sex: \{"1": …\}\}/),
    expect.stringMatching(
      /c.csv, rows 2 and 4, column tag: "TL".*"none" \(row 3\) and "0" \(row 5\).*unmarked, lost, unread or drop/,
    ),
  ]);
});

test("codes make a word a lost tag, an unread one, no mark, no fish or another tag", async () => {
  const onExamined = 'codes: {tag: {tl: lost, Recap: unread, none: unmarked, "Recap?": drop, 1O1: 101}}';
  const run = await runJoined(MARKS, second("TL,700,F", "Recap,650,M", "none,600,M", "Recap?,oops,9", "1O1,700,F"), {
    onExamined,
  });
  expect([eventCounts(run), run.results.tagLoss.lost, run.results.tagLoss.checked]).toEqual([[3, 4, 3], 1, 3]);
  expect(run.results.data.rows[1]).toMatchObject({
    read: 5,
    counted: 4,
    leftOut: [{ reason: expect.stringContaining("Recap?"), firstRows: [5] }],
  });
});

test("a misspelt code is refused", async () => {
  const { error } = await runJoined(MARKS, second("TL,700,F"), { onExamined: "codes: {tag: {TL: lsot}}" });
  expect(error("data")).toMatch(/codes.tag reads "TL" as "lsot"/);
});

test("a first-event row is a mark whatever its tag, unless it is coded otherwise", async () => {
  const marks = `${MARKS} / 2024-07-03,none,700,F / 2024-07-03,none,710,F / 2024-07-03,,720,M`;
  const plain = await runJoined(marks, second("101,700,F", ",700,M"));
  expect([eventCounts(plain), plain.warning("data")]).toEqual([
    [6, 2, 1],
    expect.stringMatching(/rows 5 and 6, column tag: "none"/),
  ]);
  expect(
    eventCounts(await runJoined(marks, second("101,700,F", ",700,M"), { onMarks: "codes: {tag: {none: unmarked}}" })),
  ).toEqual([4, 2, 1]);
});

test("of a repeated tag the earliest row is kept, unless each row is a fish", async () => {
  const marks = "date,tag / 2024-07-09,101 / 2024-07-01,101 / 2024-07-09,102";
  const examined = "date,tag,sex / 2024-08-01,101,F / 2024-08-02,101,F / 2024-08-02,,M";
  const once = await runJoined(marks, examined, { assume: "strata: {release: {by: date}}" });
  expect([eventCounts(once), once.results.matrix.recaptures, listFindings(once)]).toEqual([
    [2, 2, 1],
    [[1], [0]],
    ["repeatedTag m.csv 2", "repeatedTag c.csv 3"],
  ]);
  expect(
    eventCounts(await runJoined(marks, examined, { onMarks: "repeats: keep", onExamined: "repeats: keep" })),
  ).toEqual([3, 3, 2]);
});

test("a number that stands for no tag is not taken for one fish seen again and again", async () => {
  const { error } = await runJoined(MARKS, second(...Array.from({ length: 20 }, (_, index) => `999,${600 + index},F`)));
  expect(error("data")).toMatch(/"999" stands 20 times/);
});

test.each([
  ["007", "7"],
  ["1234", '"1,234"'],
  ["1234", "1234.0"],
  ["A-012", "a12"],
])("the tag %s is found as %s, and listed", async (released, recovered) => {
  const run = await runJoined(`tag,sex / ${released},F / 5,F`, `tag,sex / ${recovered},F / ,F`);
  expect([eventCounts(run), listFindings(run)]).toEqual([[2, 2, 1], ["respeltTag c.csv 2"]]);
});

test("007 and 7 are two tags where a table has both", async () => {
  expect(eventCounts(await runJoined("tag,sex / 007,F / 7,F", "tag,sex / 7,F / 007,F / ,F"))).toEqual([2, 3, 2]);
  expect(eventCounts(await runJoined("tag,sex / 007,F / 8,F", "tag,sex / 7,F / 007,F / ,F"))).toEqual([2, 3, 1]);
});

test("a prefix in another column is joined, and one that is missing is not guessed", async () => {
  const marks = "tag,sex / Y12,F / R12,F";
  expect(eventCounts(await runJoined(marks, "prefix,tag,sex / Y,12,F / Y,,F"))).toEqual([2, 2, 1]);
  expect(
    eventCounts(await runJoined(marks, "Colour,No,sex / R,12,F / ,,F", { onExamined: "columns: {tag: [Colour, No]}" })),
  ).toEqual([2, 2, 1]);
  expect((await runJoined(marks, "tag,sex / 12,F / ,F")).error("data")).toMatch(/"12" was not released, but "Y12" was/);
});

test("what deserves a look is listed with its file and row, and changes no count", async () => {
  const marks =
    "date,tag,length,sex,Notes / 2024-07-01,101,700,F, / 2024-07-01,102,650,M,died in tote / 2024-07-02,103,81,F,";
  const examined =
    "date,tag,length,sex,Notes / 2024-08-01,101,702,M, / 2024-08-01,102,850,M,dead / 2024-08-01,88,700,F, / 2024-08-02,,710,F,tag scar / 2024-08-03,,,,";
  const run = await runJoined(marks, examined);
  expect(eventCounts(run)).toEqual([3, 5, 2]);
  expect(listFindings(run)).toEqual([
    "death m.csv 3",
    "length m.csv 4",
    "sexChanged c.csv 2",
    "growth c.csv 3",
    "unreleasedTag c.csv 4",
    "unrecordedMark c.csv 5",
    "bareRow c.csv 6",
  ]);
  expect(run.warning("data")).toMatch(/death noted at marking: m.csv, row 3/);
});

test.each([
  ["6/33/2024,,700,F", /row 5, column date: "6\/33\/2024" is not a day of the calendar/],
  ["2024-06-01,103,810,F", /row 5: Tag 103 was recovered on 2024-06-01, before its release/],
])("the row %s is a warning until dates are used", async (row, message) => {
  const examined = `${second("101,700,F", "102,650,M", ",640,M")} / ${row}`;
  expect((await runJoined(MARKS, examined)).results.chapman).not.toBeNull();
  expect((await runJoined(MARKS, examined, { assume: "strata: {by: date, breaks: []}" })).error("matrix")).toMatch(
    message,
  );
});

test("events that are the wrong way round are refused", async () => {
  expect((await runJoined(second("101,700,F", "102,650,M"), MARKS)).error("data")).toMatch(/not swapped/);
});

test("a list of recaptured tags needs no columns about the release", async () => {
  const tables = { "m.csv": MARKS, "c.csv": "date,count / 2024-08-01,40", "r.csv": "date,tag / 2024-08-01,103" };
  const { results } = await runData(
    "{marks: m.csv, examined: c.csv, recaptures: r.csv}",
    tables,
    "strata: {release: {by: date}}",
  );
  expect(results.matrix.recaptures).toEqual([[0], [1]]);
});

test("a tag column that is not named is asked for", async () => {
  expect((await runJoined("Floy #,length / 1,700", "tag,length / 1,700")).error("data")).toMatch(
    /columns: \{tag: …\}.*"Floy #"/,
  );
});

test("a count beside the tags is asked about, whatever its name", async () => {
  const { error } = await runJoined(MARKS, "date,tag,Chops / 2024-08-01,101,1 / 2024-08-02,,23");
  expect(error("data")).toMatch(/has "Chops", which may be the number of fish/);
});

test("a mark in another column, a tag of another colour and a second species are pointed to", async () => {
  const run = await runJoined(
    "tag,Tag color,species / 1,red,Chinook",
    "tag,Tag color,species,Punch,Tag 2 / 1,yellow,chinook,, / ,,Coho,Y, / ,,Coho,,7",
  );
  expect(listFindings(run)).toEqual(["colourChanged c.csv 2", "unrecordedMark c.csv 3", "unrecordedMark c.csv 4"]);
  expect(run.warning("data")).toMatch(/several species \(Chinook and Coho\)/);
});
