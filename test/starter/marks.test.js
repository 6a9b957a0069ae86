// The fish are made up in test/support/crew-files.js: 36 are marked, 60 are examined, and 12 of those are recaptures.
// The recaptures are marks 0, 3, 6 and so on. Every other expected count is worked out beside its test.
import { describe, expect, test } from "vitest";
import { startDraft } from "../../src/starter/draft.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { mustBeAnswered } from "../../src/starter/write-data.js";
import { adding, COUNTS, csvOf, EXAMINED, MARKS, makeFish, only, takeIn } from "../support/crew-files.js";
import { eventCounts, listFindings } from "../support/single-fish.js";
import { encodeTables } from "../support/study.js";

const untagged = (fish, values = {}) => adding(fish, values).map(({ tag, ...rest }) => rest);
const found = (header, yes, no) => untagged(EXAMINED, ({ tag }) => ({ [header]: tag ? yes : no }));
const events = (marks, examined, answers) => takeIn({ "a.csv": marks, "b.csv": examined }, answers);
const countsOf = async (study) => eventCounts(await study.run());
const stopsAt = (marks) =>
  collectQuestions(startDraft(encodeTables({ "a.csv": csvOf(marks), "b.csv": csvOf(EXAMINED) }))).questions.some(
    mustBeAnswered,
  );

async function expectClean(study, counts = COUNTS) {
  expect(study.asked).toEqual([]);
  const run = await study.run();
  expect(eventCounts(run)).toEqual(counts);
  expect(run.warning("data") ?? "").toBe("");
  return run;
}

describe("a batch mark", () => {
  test.each([
    [{ "Fin clip": "RP" }, ["Fin clip", "rp", ""]],
    [{ Clip: "UC" }, ["Clip", "UC", "none"]],
    [{ Clip: "LV" }, ["Clip", "LV", "AD"]],
    [{ Clip: "Y" }, ["Clip", "Y", "N"]],
    [{ "Mark applied": "2 ROP" }, ["Operculum punched?", "yes", "no"]],
    [{ VIE: "orange" }, ["VIE colour", "Orange", "-"]],
    [{ Dye: "X" }, ["Marked?", "1", "0"]],
    [{ "Caudal clip": "upper" }, ["CaudalClip", "upper", "no clip"]],
    [{ Tag: "yellow" }, ["Tag", "yellow", ""]],
  ])("given as %j and found as %j stands in for tags", async (given, seen) => {
    await expectClean(await events(untagged(MARKS, given), adding(found(...seen), { "Ad clip": "N" })));
  });

  test("needs no column in a table that is named for the marks, whose fish may have tags", async () => {
    for (const marks of [untagged(MARKS), MARKS])
      await expectClean(await takeIn({ "marking.csv": marks, "b.csv": found("Opercle punch", "LOP", "") }));
  });

  test("is read in a reach where none was found", async () => {
    const reach = untagged(makeFish(9, "08", 300), { Clip: "" });
    const files = {
      "a.csv": untagged(MARKS, { Clip: "LV" }),
      "b.csv": found("Clip", "LV", ""),
      "carcasses.csv": reach,
    };
    await expectClean(await takeIn(files), [36, 69, 12]);
  });

  test("is read in one table of both events", async () => {
    const [first, second] = [untagged(MARKS, { Clip: "LV" }), found("Clip", "LV", "")];
    const both = [...adding(first, { event: "first" }), ...adding(second, { event: "second" })];
    await expectClean(await takeIn({ "a.csv": both }));
  });

  test("that the first event did not give is asked about", async () => {
    const examined = found("Clip", "LV", "").with(1, { ...found("Clip", "LV", "")[1], Clip: "RV" });
    expect((await events(untagged(MARKS, { Clip: "LV" }), examined)).asked).toEqual(["codes.tag.RV"]);
  });

  test.each([
    ["an adipose clip", untagged(MARKS, { "Ad clip": "Y" }), found("Ad clip", "Y", "N")],
    ["AD under clip", untagged(MARKS, { Clip: "AD" }), found("Clip", "AD", "")],
    [
      "a clip on some fish of each table",
      untagged(MARKS, (_, k) => ({ Clip: k % 4 ? "" : "LV" })),
      found("Clip", "LV", ""),
    ],
    ["a clip on all of the later fish", found("Clip", "LV", ""), untagged(makeFish(20, "09", 300), { Clip: "LV" })],
  ])("is not seen in %s", async (_, one, other) => {
    const study = await events(one, other);
    expect(study.roles).toEqual(["samples", "samples"]);
    expect(study.source).not.toMatch(/tag:/);
  });

  test("does not displace tags", async () => {
    const study = await events(
      adding(MARKS, { Clip: "LV" }),
      adding(EXAMINED, ({ tag }) => ({ Clip: tag && "LV" })),
    );
    await expectClean(study);
    expect(study.source).not.toMatch(/tag:/);
  });
});

describe("numbers that recur in two colours", () => {
  // Marks 0 to 17 are the first colour's 1 to 18, and marks 18 to 35 are the second's.
  const inSeries = (fish, header, names) =>
    adding(fish, ({ tag }) => ({ [header]: tag && names[tag > 2018 ? 1 : 0], tag: tag && 1 + ((tag - 2001) % 18) }));
  const marks = inSeries(MARKS, "Tag color", ["Green", "White"]);

  test.each([
    ["Tag color", ["Green", "White"]],
    ["Colour", ["GRN", "w"]],
  ])("are joined to %s, written as %j", async (header, names) => {
    await expectClean(await events(marks, inSeries(EXAMINED, header, names)));
  });

  test("are joined where each series has its own file", async () => {
    const [all, examined] = [MARKS, EXAMINED].map((fish) => inSeries(fish, "Series", ["A", "B"]));
    await expectClean(await takeIn({ "a.csv": all.slice(0, 18), "b.csv": all.slice(18), "c.csv": examined }));
  });

  test("are asked about if the second event has no colours", async () => {
    const examined = only(inSeries(EXAMINED, "x", []), "date", "tag", "length", "sex");
    expect((await events(marks, examined)).asked).toContain("prefixes");
  });

  test("draw a warning with the file's headers, in a notebook that does not join them", async () => {
    const study = await events(marks, inSeries(EXAMINED, "Tag color", ["Green", "White"]));
    const run = await study.run("---\ndata: {marks: a.csv, examined: b.csv}\n---\n");
    expect(run.warning("data")).toContain('add columns: {tag: ["Tag color", "tag"]} to the sources of both events');
  });

  test("are not seen where the same fish changed colour", async () => {
    const study = await events(adding(MARKS, { Colour: "silver" }), adding(EXAMINED, { Colour: "red" }));
    expect(await countsOf(study)).toEqual(COUNTS);
  });
});

describe("rows of the first event that are no marks", () => {
  const more = makeFish(7, "06", 200);

  test.each([
    ["Comments", "", "too small to tag"],
    ["Status", "tagged", "let go; not tagged"],
    ["Tagged?", "Y", "N"],
  ])("are left out where %s says that they got no tag", async (header, usual, word) => {
    const marks = [...adding(more, { [header]: word }), ...adding(MARKS, { [header]: usual })];
    const run = await expectClean(await events(marks, EXAMINED));
    expect(run.results.data.rows[0].leftOut).toMatchObject([{ reason: "is noted as not tagged", count: 7 }]);
  });

  test.each(["no tag; clipped only", "no tag number written down", ""])("are asked about beside %j", async (Notes) => {
    const marks = [...adding(more, { Notes }), ...adding(MARKS, { Notes: "" })];
    const study = await events(marks, EXAMINED);
    expect([study.asked, await countsOf(study)]).toEqual([["codes.tag."], [43, 60, 12]]);
    // 7 of 43 stop a report from the files alone, and 1 of 37 does not.
    expect([stopsAt(marks), stopsAt(marks.slice(6))]).toEqual([true, false]);
  });

  test("are asked about where tagged fish were untagged too, when they arrived", async () => {
    expect((await events(adding([...more, ...MARKS], { Status: "untagged" }), EXAMINED)).asked).toEqual(["codes.tag."]);
  });

  const ahead = [2037, 2038, 2039, 2040].map((tag) => ({ date: "", tag, length: "", sex: "" }));

  test("are left out where tags were numbered ahead", async () => {
    const run = await expectClean(await events([...MARKS, ...ahead], EXAMINED));
    expect(listFindings(run)).toEqual([]);
  });

  test("are kept where one of those tags was recovered", async () => {
    const run = await (await events([...MARKS, ...ahead], EXAMINED.with(1, { ...EXAMINED[1], tag: 2039 }))).run();
    expect(eventCounts(run)).toEqual([40, 60, 13]);
    expect(run.warning("data")).toMatch(/4 rows have only one value/);
  });

  // Marks 1, 2 and 4 were never recovered.
  const withFates = (header, usual, ...words) =>
    adding(MARKS, (_, k) => ({ [header]: [1, 2, 4].includes(k) ? words[k % words.length] : usual }));

  test.each([
    ["Disposition", "R", ["M"], "disposition"],
    ["Fate", "Released alive", ["Killed", "broodstock"], "fate"],
    ["Release condition", "good", ["dead"], "release_condition"],
    ["Mort", "", ["Y"], "mort"],
    ["Released", "yes", ["no"], "released"],
  ])("are one question where %s is %j or %j", async (header, usual, words, column) => {
    const marks = withFates(header, usual, ...words);
    const open = await events(marks, EXAMINED);
    expect([open.asked.length, stopsAt(marks), await countsOf(open)]).toEqual([1, true, COUNTS]);
    for (const [answer, marked] of Object.entries({ unreleased: 33, released: 36 })) {
      const answers = Object.fromEntries(words.map((word) => [`codes.${column}.${word}`, answer]));
      await expectClean({ ...(await events(marks, EXAMINED, answers)), asked: [] }, [marked, 60, 12]);
    }
  });

  test("do not take the carcasses with them, in one table of both events", async () => {
    const both = [
      ...adding(withFates("Status", "alive", "dead"), { event: "first" }),
      ...adding(EXAMINED, { Status: "dead", event: "second" }),
    ];
    expect(await countsOf(await takeIn({ "a.csv": both }, { "codes.status.dead": "unreleased" }))).toEqual([
      33, 60, 12,
    ]);
  });

  test.each([
    ["M is the usual status", withFates("Status", "M", "R")],
    ["conditions are letters", withFates("Condition", "A", "D")],
    ["the fate is that of the recaptures", adding(MARKS, (_, k) => ({ Fate: k % 3 ? "" : "found dead" }))],
  ])("are not asked about where %s", async (_, marks) => expect((await events(marks, EXAMINED)).asked).toEqual([]));
});

describe("tags put on and tags found in the second event", () => {
  const inTwo = (put, seen) =>
    EXAMINED.map(({ tag, ...fish }, k) => ({ ...fish, [put]: tag ? "" : 7001 + k, [seen]: tag }));

  test.each([
    ["New tag", "Old tag"],
    ["tag", "Recapture no."],
    ["Floy applied", "Floy observed"],
  ])("are read together under %s and %s", async (put, seen) => {
    await expectClean(await events(MARKS, inTwo(put, seen)));
  });

  test("are two events though fish were also caught twice in the first", async () => {
    const marks = untagged(MARKS, ({ tag }) => ({ "New tag": tag, "Old tag": "" }));
    const again = marks
      .slice(0, 4)
      .map((fish) => ({ ...fish, date: "2026-06-12", "New tag": "", "Old tag": fish["New tag"] }));
    await expectClean(await events([...marks, ...again], inTwo("New tag", "Old tag")));
  });
});
