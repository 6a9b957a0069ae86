// Every expected count is taken by eye from the made-up tables beside it. The hexadecimal tags were converted with
// Python: int("3DD", 16) is 989, int("003BC5A1F2", 16) is 1002807794, and int("384", 16) is 900.
import { describe, expect, test } from "vitest";
import { looseTag } from "../../src/read/fish/tags.js";
import { eventCounts, listFindings } from "../support/single-fish.js";
import { runNotebook } from "../support/study.js";

const runEvents = (marks, examined, onExamined = "", onMarks = "") =>
  runNotebook(
    `---\ndata: {marks: {file: m.csv, ${onMarks}}, examined: {file: c.csv, ${onExamined}}}\n---\n`,
    { "m.csv": marks, "c.csv": examined },
    ["data", "tallies", "tagLoss"],
  );
const tagged = (...tags) => ["tag,sex", ...tags.map((tag) => `${tag},F`)].join(" / ");

describe("spellings", () => {
  test.each([
    ["3DD.003BC5A1F2", "3dd003bc5a1f2"],
    ["3DD.003BC5A1F2", "989.001002807794"],
    ["989001002807794", "989 001002807794"],
    ["989001002807794", "'989_001002807794"],
    ["989001002807700", "989,0010028077"],
    ["989001002807790", "9.8900100280779E+14"],
    ["384.0000000100", "900000000000256"],
    ["100000", "1e+05"],
    ["4-17", "4 17"],
    ["417", "４１７"],
  ])("%s is %s", (one, other) => expect(looseTag(one)).toBe(looseTag(other)));

  test.each([
    ["12.1", "1.21"],
    ["1-23", "12-3"],
    ["12.1", "121"],
    ["3DD.00A01B2C3D", "3DD.00A1B02C3D"],
    ["7F0A01B2C3", "7F0A1B02C3"],
    ["4E2", "400"],
  ])("%s is not %s", (one, other) => expect(looseTag(one)).not.toBe(looseTag(other)));

  test("a recapture and a repeat are both seen through them, with no warning", async () => {
    const run = await runEvents(
      tagged("3DD.003BC5A1F2", "989.001002807794", "26-0412"),
      tagged("989001002807794", "3DD003BC5A1F2", "260412", ""),
    );
    expect([eventCounts(run), run.warning("data")]).toEqual([[2, 3, 2], ""]);
  });

  test("a missing prefix is one question for all its tags", async () => {
    const tables = [tagged("K31", "K32", "K33"), tagged("31", "32", "", "TL")];
    expect((await runEvents(...tables)).error("data").split("\n")).toEqual([
      expect.stringContaining('"TL"'),
      expect.stringMatching(/rows 2 and 3.*prefixes: …/),
    ]);
    const answered = async (answer) =>
      eventCounts(await runEvents(...tables, `prefixes: ${answer}, codes: {tag: {TL: drop}}`));
    expect([await answered("ignore"), await answered("keep")]).toEqual([
      [3, 3, 2],
      [3, 3, 0],
    ]);
  });
});

describe("rounded tags", () => {
  test.each(["9.89001E+14", '"9,89001E+14"', "1E+15", "989001000000000", "989.0010028"])(
    "%s stops the report in either event",
    async (rounded) => {
      const whole = ["989001002807794", "989001002807795"];
      const first = await runEvents(tagged(whole[0], rounded, rounded), tagged(...whole, ""));
      const second = await runEvents(tagged(...whole), tagged(rounded, ""));
      expect(first.error("data")).toMatch(/^m.csv, rows 3 and 4.*a spreadsheet has rounded[^\n]*$/);
      expect(second.error("data")).toMatch(/^c.csv, row 2.*a spreadsheet has rounded[^\n]*$/);
    },
  );

  test("are marks, with a warning, if every recovery can be traced", async () => {
    const run = await runEvents(tagged("41", "9.89E+14", "9.89E+14"), tagged("41", ""));
    expect([eventCounts(run), run.warning("data")]).toEqual([[3, 2, 1], expect.stringContaining("rounded")]);
  });

  test("do not include the first of a series", async () => {
    const run = await runEvents(tagged("989001000000000", "989001000000001"), tagged("989001000000000", ""));
    expect([eventCounts(run), run.warning("data")]).toEqual([[2, 2, 1], ""]);
  });
});

describe("a tag in two columns", () => {
  const both = "columns: {tag: [New, Found]}";
  const table = (rows) => `New,Found,sex / ${rows.map((row) => `${row},F`).join(" / ")}`;

  test("is whichever is filled, and a fish with both is found by either", async () => {
    // Three fish are marked, one of them twice. Of the four examined, one is retagged and then caught again.
    const marks = table(["41,", "42,NA", ",7", "43,42"]);
    const run = await runEvents(marks, table([",43", "81,7", ",81", "82,none", ","]), both, both);
    expect(eventCounts(run)).toEqual([3, 4, 2]);
  });

  test("keeps a word that stands beside a new tag", async () => {
    const tables = [tagged("41", "42", "43", "44"), table([",41", "81,TL", "82,TL", "83,"])];
    expect((await runEvents(...tables, both)).error("data")).toMatch(/^c.csv, rows 3 and 4, column tag: "TL"[^\n]*$/);
    const run = await runEvents(...tables, `${both}, codes: {tag: {TL: lost}}`);
    expect([eventCounts(run), run.results.tagLoss.lost]).toEqual([[4, 4, 3], 2]);
  });

  test("does not join fish whose two kinds of tag share numbers", async () => {
    const marks = table(["1,2", "2,3", "3,1", "4,"]);
    expect(eventCounts(await runEvents(marks, tagged("4", ""), "", both))).toEqual([4, 2, 1]);
  });

  test("is still a prefix and a number where the first is filled down", async () => {
    const run = await runEvents(tagged("2641", "2642"), table(["26,41", "26,", "26,"]), both);
    expect(eventCounts(run)).toEqual([2, 3, 1]);
  });
});

describe("a yes beside a blank tag", () => {
  const rows = ["41,Y", ",Y", ",Y", ",", ",", ",", ","].map((row, index) => `${row},Recapture run,${500 + 9 * index}`);
  const tables = [tagged("41", "42", "43", "44"), ["tag,Recap,Trip,length", ...rows].join(" / ")];

  test("is one warning that names only its rows", async () => {
    const run = await runEvents(...tables);
    expect([eventCounts(run), listFindings(run).length]).toEqual([[4, 7, 1], 2]);
    expect(run.warning("data")).toMatch(/^2 rows have a sign.*rows 3 and 4.*markedWithoutTag[^\n]*$/);
  });

  test.each([
    ["lost", [4, 7, 3], 2],
    ["unread", [4, 7, 3], undefined],
    ["repeat", [4, 5, 1], undefined],
    ["unmarked", [4, 7, 1], undefined],
  ])("is settled by %s", async (answer, counts, lost) => {
    const run = await runEvents(...tables, `markedWithoutTag: ${answer}`);
    expect([eventCounts(run), run.results.tagLoss?.lost, run.warning("data")]).toEqual([counts, lost, ""]);
  });
});

describe("tags that were never released", () => {
  const marks = tagged(411, 412, 413, 414);

  test.each([
    ["put on in the second event", [411, 415, 416, 417, "", "", 418, 419], /5 fish have tags put on/],
    ["from an earlier year", [411, 412, 9063, ""], /1 row has a tag that was never released/],
  ])("draw only a note if %s", async (_, tags, note) => {
    const run = await runEvents(marks, tagged(...tags));
    expect([run.warning("data"), run.info("data")]).toEqual(["", expect.stringMatching(note)]);
  });

  test.each([
    ["one could be a slip for a release", [411, 431, ""]],
    ["they are a series with gaps, as from a missing table", [411, 412, 701, 702, 704, 705, 707, 709, "", ""]],
    ["they are many", [411, 9063, 9021, 9088, 9047, "", ""]],
  ])("draw a warning if %s", async (_, tags) => {
    expect((await runEvents(marks, tagged(...tags))).warning("data")).toMatch(/never released/);
  });
});

test("a repeated tag draws a warning only if it seems to be on two fish, and growth over months draws none", async () => {
  const marks = (length) => `date,tag,length / 2026-04-01,41,200 / 2026-04-02,41,${length} / 2026-04-02,42,300`;
  const examined = "date,tag,length / 2026-09-01,41,270 / 2026-09-01,,250";
  const [same, other] = [await runEvents(marks(203), examined), await runEvents(marks(340), examined)];
  expect([same.warning("data"), listFindings(same)]).toEqual(["", ["repeatedTag m.csv 3"]]);
  expect(other.warning("data")).toMatch(/at 200 mm against 340 mm/);
});
