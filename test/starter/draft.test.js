import { expect, test } from "vitest";
import { startDraft, withAnswer } from "../../src/starter/draft.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { writeNotebook } from "../../src/starter/write.js";
import { eventCounts, workbook } from "../support/single-fish.js";
import { encodeTables, runNotebook } from "../support/study.js";

const draftOf = (tables) => startDraft(encodeTables(tables));
const TAGGED = "Floy #,Fork Length / 1,700 / 2,650 / 3,800";
const MIXED = "Tag No.,FL / 2,655 / ,610 / ,720 / ,830";
const TEN = Array.from({ length: 10 }, (_, index) => ["F", 600 + index]);

test.each([
  ["the larger tagged share", { "a.csv": MIXED, "b.csv": TAGGED }, ["examined", "marks"], [3, 4, 1]],
  [
    "several files an event",
    { "a.csv": MIXED, "b.csv": TAGGED, "c.csv": "tag,length / 9,700", "d.csv": "tag,length / 9,700 / -,640 / -,650" },
    ["examined", "marks", "marks", "examined"],
    [4, 7, 2],
  ],
  [
    "the earlier dates",
    { "a.csv": "date,tag / 2024-08-01,1 / 2024-08-01,7", "b.csv": "date,tag / 2024-07-01,1 / 2024-07-01,2" },
    ["examined", "marks"],
    [2, 2, 1],
  ],
  [
    "the sheets of one workbook",
    {
      "a.xlsx": workbook({
        Notes: [["By the weir crew"]],
        A: [
          ["tag", "sex"],
          [1, "F"],
          [2, "M"],
        ],
        B: [
          ["tag", "sex"],
          [1, "F"],
          [null, "M"],
          [null, "F"],
        ],
      }),
    },
    ["unused", "marks", "examined"],
    [2, 3, 1],
  ],
  [
    "an event column",
    { "a.csv": "Event,Tag,Sex / Mark,1,F / Mark,2,F / Recap,1,F / Recap,,M" },
    ["captures"],
    [2, 2, 1],
  ],
  ["capture histories", { "a.csv": "ch,freq / 10,50 / 01,40 / 11,9" }, ["captures"], [59, 49, 9]],
  ["a matrix", { "a.csv": "20,5,175 / 2,30,268 / 180,400,0" }, ["matrix"], [500, 637, 57]],
  [
    "the names of tallies",
    {
      "carcasses.csv": "site,count / A,90",
      "marks.csv": "site,count / A,50",
      "r.csv": "release_site,site,count / A,A,9",
    },
    ["examined", "marks", "recaptures"],
    [50, 90, 9],
  ],
  [
    "a column of yes and no",
    { "tagging.csv": "length,sex / 700,F / 650,M", "carcass.csv": "length,Recap? / 700,Y / 600,N / 610,n" },
    ["marks", "examined"],
    [2, 3, 1],
  ],
  [
    "samples, less a sheet that copies them",
    { "a.xls": workbook({ A: [["M/F", "MEF"], ...TEN], B: [["M/F", "MEF"], ...TEN] }, "xls") },
    ["samples", "unused"],
    undefined,
  ],
])("roles are recognised by %s, and the notebook runs", async (_, tables, roles, counts) => {
  const draft = draftOf(tables);
  const run = await runNotebook(writeNotebook(draft, collectQuestions(draft).questions), tables);
  expect([draft.tables.map(({ role }) => role), run.error("data"), eventCounts(run)]).toEqual([roles, "", counts]);
});

test("where nothing tells the events apart, that is said", () => {
  expect(draftOf({ "a.csv": "tag / 1 / 2", "b.csv": "tag / 2 / 3" }).tables.map(({ doubt }) => doubt.roles)).toEqual([
    ["marks", "examined", "unused"],
    ["marks", "examined", "unused"],
  ]);
});

test("a database's headers are recognised, and of two lengths neither is chosen", () => {
  const draft = draftOf({
    "a.csv": "sampleDate,sexID,ageFresh,ageSalt,ageErrorID,Fork Length,Mideye Fork / 2024-07-01,F,1,3,,800,740",
  });
  expect(draft.tables[0].columns).toEqual({ date: ["sampleDate"], sex: ["sexID"], age: ["ageFresh", "ageSalt"] });
  expect(collectQuestions(draft).questions).toMatchObject([
    { key: ["columns", "length"], answers: ["Fork Length", "Mideye Fork", "none"] },
  ]);
});

test("a question that would follow from an answer is asked at once", () => {
  const { questions } = collectQuestions(draftOf({ "a.csv": "Fork,Mideye / 80,74 / 71,66" }));
  expect(questions.map(({ key }) => key.join("."))).toEqual(["columns.length", "length.unit"]);
});

test("names and words that look like YAML or markup stay text in the notebook", async () => {
  const word = "*x: {{ y }} #[a.b]";
  const tables = { "a: #b\n---\n.csv": `"Sex: {m/f} #",length / "${word}",700 / null,600 / __proto__,650` };
  const draft = draftOf(tables);
  const { questions } = collectQuestions(draft);
  const answered = questions.reduce((before, question) => withAnswer(before, question, "F"), draft);
  const { results } = await runNotebook(writeNotebook(answered, questions), tables);
  expect([questions.map(({ key }) => key[2]), results.composition.bySex[0].n]).toEqual([
    [word, "null", "__proto__"],
    3,
  ]);
});

test("a second file of carcasses is of the second event, whether all its fish have tags or none", () => {
  const dated = (day, ...tags) => ["date,tag,length", ...tags.map((tag) => `2024-${day},${tag},700`)].join(" / ");
  const draft = draftOf({
    "a.csv": dated("07-01", 1, 2, 3),
    "b.csv": dated("08-01", 1, "", "", ""),
    "c.csv": dated("08-02", 2),
    "d.csv": "date,length / 2024-08-03,650",
  });
  expect(draft.tables.slice(0, 3).map(({ role }) => role)).toEqual(["marks", "examined", "examined"]);
  expect(collectQuestions(draft).questions).toMatchObject([
    { key: ["role"], text: expect.stringContaining("d.csv"), answers: ["examined", "samples", "unused"] },
  ]);
});

test("a tally named for unmarked fish is examined together with the recaptures", async () => {
  const tables = {
    "marks.csv": "sex,count / F,40",
    "recaptures.csv": "sex,count / F,7",
    "unmarked.csv": "sex,count / F,55",
  };
  expect(eventCounts(await runNotebook(writeNotebook(draftOf(tables), []), tables))).toEqual([40, 55 + 7, 7]);
});
