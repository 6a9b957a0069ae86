// The fish are made up in test/support/crew-files.js, and each expected count follows from how they are made.
import { read, write } from "@e965/xlsx";
import { groups } from "d3";
import { describe, expect, test } from "vitest";
import { refuseIfEmpty, startDraft } from "../../src/starter/draft.js";
import { adding, COUNTS, csvOf, EXAMINED, MARKS, makeFish, only, rowsOf, takeIn } from "../support/crew-files.js";
import { eventCounts, workbook } from "../support/single-fish.js";
import { encodeTables } from "../support/study.js";

const EVENTS = { A: rowsOf(MARKS), B: rowsOf(EXAMINED) };
const SAMPLE = adding(makeFish(30, "07"), (_, index) => ({ age: ["1.2", "1.3", "1.4"][index % 3] }));
const isTagged = ({ tag }) => tag !== "";
const sampled = async (study) => (await study.run()).results.data.tables.map(({ role, fish }) => `${role} ${fish}`);

function hideLast(bytes) {
  const book = read(bytes);
  book.Workbook.Sheets.at(-1).Hidden = 1;
  return new Uint8Array(write(book, { type: "array", bookType: "xlsx" }));
}

describe("a further sheet is not used, and nothing is asked", () => {
  const days = Array.from({ length: 12 }, (_, index) => `2026-08-${String(index + 1).padStart(2, "0")}`);
  test.each([
    [
      "a pivot table",
      [
        ["Row Labels", "Count of tag"],
        ["F", 12],
        ["M", 24],
      ],
      /pivot table/,
    ],
    [
      "a tally by sex",
      [
        ["Sex", "Count"],
        ["F", 20],
        ["M", 40],
      ],
      /add up to the 60 fish/,
    ],
    ["a tally by day", [["Date", "Fish"], ...days.map((day) => [day, 5])], /add up to the 60 fish/],
    [
      "a table by age and sex",
      [
        ["Age", "F", "M"],
        ["1.2", 4, 10],
        ["1.3", 8, 14],
      ],
      /add up to the 36 fish/,
    ],
    [
      "mean lengths",
      [
        ["Sex", "Mean length", "SD"],
        ["F", 701.5, 61],
        ["M", 655.2, 80],
      ],
      /means or percentages/,
    ],
    [
      "a glossary",
      [
        ["Column", "Holds"],
        ["tag", "the number"],
        ["length", "eye to fork"],
        ["sex", "as seen"],
      ],
      /notes/,
    ],
    ["notes", [["Entered in March"], ["Age codes"], ["NS means no scale"], ["The boat broke down"]], /notes/],
    [
      "a key to codes",
      [
        ["Sex", "Meaning"],
        [1, "male"],
        [2, "female"],
      ],
      /explains codes/,
    ],
    ["the effort", [["Date", "Hours", "Water temp"], ...days.map((day) => [day, 8, 11])], /no tag, length/],
    ["a sorted copy", rowsOf(only(EXAMINED, "length", "sex").toSorted((a, b) => a.length - b.length)), /copy/],
    ["the females alone", rowsOf(EXAMINED.filter(({ sex }) => sex === "F")), /copy/],
    ["the recaptures alone", rowsOf(EXAMINED.filter(isTagged).slice(1)), /among those of/],
    [
      "a sample of fecundity too small for a line",
      [
        ["Length", "Eggs"],
        [810, 6400],
        [760, 5900],
      ],
      /eggs/,
    ],
    [
      "the totals of both events",
      [
        ["Marked", "Examined", "Recaptured"],
        [30, 50, 9],
      ],
      /./,
    ],
    [
      "a matrix of them",
      [
        [5, 1, 12],
        [2, 4, 12],
        [20, 28, 0],
      ],
      /./,
    ],
  ])("if it is %s", async (_, sheet, why) => {
    const study = await takeIn({ "a.xlsx": workbook({ ...EVENTS, C: sheet }) });
    expect([study.roles, study.asked]).toEqual([["marks", "examined", "unused"], []]);
    expect(study.grounds.split("\n")[2]).toMatch(why);
    expect([eventCounts(await study.run()), study.source]).toEqual([
      COUNTS,
      expect.stringContaining("(sheet C) is not used."),
    ]);
  });

  test("if it is hidden, though it has rows that the others lack", async () => {
    const older = [...EXAMINED.slice(0, 30), ...makeFish(8, "08", 500)];
    const study = await takeIn({ "a.xlsx": hideLast(workbook({ ...EVENTS, C: rowsOf(older) })) });
    expect([study.asked, study.grounds, eventCounts(await study.run())]).toEqual([
      [],
      expect.stringContaining("hides"),
      COUNTS,
    ]);
  });

  test("if it is a master sheet of both events, beside a sheet for each", async () => {
    const study = await takeIn({
      "a.xlsx": workbook({ All: rowsOf([...MARKS, ...EXAMINED]), Tagging: EVENTS.A, Carcasses: EVENTS.B }),
    });
    expect([study.roles, study.asked, eventCounts(await study.run())]).toEqual([
      ["unused", "marks", "examined"],
      [],
      COUNTS,
    ]);
  });
});

describe("tables of other fish are stacked", () => {
  test("though a small one's coarse lengths are all found in a large one", async () => {
    const coarse = (fish) =>
      adding(only(fish, "length", "sex"), ({ length }) => ({ length: Math.round(length / 20) * 20 }));
    const study = await takeIn({ "a.csv": coarse(makeFish(900, "07")), "b.csv": coarse(makeFish(25, "07", 1500)) });
    expect([study.asked, await sampled(study)]).toEqual([[], ["samples 925"]]);
  });

  test("when each day has a sheet", async () => {
    const days = groups([...MARKS, ...EXAMINED], ({ date }) => date).map(([day, fish]) => [day, rowsOf(fish)]);
    const study = await takeIn({ "a.xlsx": workbook(Object.fromEntries(days)) });
    expect([days.length, study.asked, eventCounts(await study.run())]).toEqual([24, [], COUNTS]);
  });
});

describe("the same fish are counted once", () => {
  test("where the lab's ages are in a file of their own", async () => {
    const study = await takeIn(
      { "a.csv": only(SAMPLE, "date", "length", "sex"), "b.csv": only(SAMPLE.slice(0, 18), "length", "sex", "age") },
      {},
      ["composition"],
    );
    const { composition } = (await study.run()).results;
    const count = (rows) => rows.reduce((fish, { n }) => fish + n, 0);
    expect([study.asked, count(composition.bySex), count(composition.byAge)]).toEqual([[], 30, 18]);
  });

  test("where an event is tallied in two ways", async () => {
    const study = await takeIn({
      "marks by site.csv": "site,count / A,30 / B,20",
      "marks by sex.csv": "sex,count / F,22 / M,28",
      "examined.csv": "site,count / A,90",
      "recaptures.csv": "site,count / A,11",
    });
    expect([study.asked, eventCounts(await study.run())]).toEqual([[], [50, 90, 11]]);
  });

  test("where fish were measured at a weir that counted them all", async () => {
    const weir = [...new Set(EXAMINED.map(({ date }) => date))].map((date) => ({ date, count: 25 }));
    const late = ["09-20", "10-04", "10-18"].map((day) => ({ date: `2026-${day}`, count: 0 }));
    const returns = adding(only(EXAMINED.filter(isTagged), "date", "tag"), { release_date: "2026-06-01" });
    const study = await takeIn({
      "a.csv": MARKS,
      "b.csv": EXAMINED.slice(0, 20),
      "c.csv": returns,
      "weir.csv": [...weir, ...late],
    });
    expect([study.roles, study.asked]).toEqual([["marks", "samples", "recaptures", "examined"], []]);
    expect(eventCounts(await study.run())).toEqual([36, 12 * 25, 12]);
  });

  test("where one of two versions is named the later", async () => {
    const corrected = adding(EXAMINED, ({ length }, index) => ({ length: index === 7 ? 800 : length }));
    const study = await takeIn({ "a.csv": MARKS, "b.csv": EXAMINED, "b v2.csv": corrected });
    expect([study.roles, study.asked]).toEqual([["marks", "unused", "examined"], []]);
  });
});

test.each(["fish,sampled", "passage,sampled", "count,water"])(
  "daily counts under %s are the passage, and no matrix",
  async (headers) => {
    const study = await takeIn({
      "a.csv": SAMPLE,
      "b.csv": `date,${headers} / 2026-07-01,40,10 / 2026-07-06,310,20 / 2026-07-12,0,0`,
    });
    expect([study.roles, study.asked, await sampled(study)]).toEqual([
      ["samples", "passage"],
      [],
      ["samples 30", "passage 350"],
    ]);
  },
);

test("two wheels that tagged side by side are samples, though one number was written twice", async () => {
  const wheel = (first) => makeFish(30, "06", first, (index) => first + 2 * index);
  const study = await takeIn({ "a.csv": wheel(701), "b.csv": wheel(702).with(9, { ...wheel(702)[9], tag: 705 }) });
  expect([study.roles, study.asked, await sampled(study)]).toEqual([["samples", "samples"], [], ["samples 60"]]);
  const asEvents = await study.run("---\ndata: {marks: a.csv, examined: b.csv}\n---\n");
  expect(asEvents.warning("data")).toContain("may be two marking sites");
});

test("a second event that tags its new fish is still a second event", async () => {
  const study = await takeIn({
    "a.csv": adding(EXAMINED, ({ tag }, index) => ({ tag: tag || 3000 + index })),
    "b.csv": MARKS,
  });
  const run = await study.run();
  expect([study.asked, eventCounts(run), run.warning("data")]).toEqual([[], COUNTS, ""]);
});

describe("the roles are asked about", () => {
  const passes = [0, 1, 2, 3].map((pass) =>
    makeFish(20, `0${5 + pass}`, 0, (index) =>
      index < 4 * pass ? 100 * (1 + (index % pass)) + 19 - (index % 8) : 100 * (pass + 1) + index,
    ),
  );
  const revised = adding(EXAMINED, ({ length }, index) => ({ length: index % 4 === 0 ? length + 1 : length }));
  const untagged = only(
    EXAMINED.filter((fish) => !isTagged(fish)),
    "date",
    "length",
    "sex",
  );
  test.each([
    [
      "two versions differ",
      { "a.csv": MARKS, "b.csv": EXAMINED, "c.csv": revised },
      /another version.*75% of its rows/,
    ],
    ["only the recaptures are listed", { "a.csv": MARKS, "b.csv": EXAMINED.filter(isTagged) }, /recaptures alone/],
    [
      "the recaptures are not among the carcasses",
      { "a.csv": MARKS, "carcasses.csv": untagged, "recaptures.csv": EXAMINED.filter(isTagged) },
      /unmarked fish/,
    ],
    [
      "more carcasses were only counted",
      { "a.csv": MARKS, "b.csv": EXAMINED, "c.csv": "date,count / 2026-08-03,14 / 2026-08-07,30" },
      /counts 44 fish/,
    ],
    [
      "anglers returned some tags",
      {
        "a.csv": MARKS,
        "b.csv": EXAMINED,
        "c.csv": adding(
          MARKS.filter((_, index) => index % 3 === 1),
          { date: "2026-07-20" },
        ),
      },
      /only marked fish/,
    ],
    [
      "a sample is of another species",
      { "a.csv": MARKS, "b.csv": EXAMINED, "c.csv": adding(SAMPLE, { species: "Bull trout" }) },
      /has Bull trout/,
    ],
    [
      "a sample is of another size",
      { "a.csv": MARKS, "b.csv": EXAMINED, "c.csv": adding(SAMPLE, ({ length }) => ({ length: length - 400 })) },
      /another size/,
    ],
    [
      "a version has lost some recaptures",
      {
        "a.csv": MARKS,
        "b.csv": adding(EXAMINED, ({ tag }, index) => ({ tag: index < 20 ? "" : tag, site: "A" })),
        "c.csv": EXAMINED,
      },
      /another version/,
    ],
    [
      "the events are named, and no mark is found",
      { "tagging.csv": only(MARKS, "date", "length"), "recovery.csv": only(EXAMINED, "date", "length") },
      /mark-recapture study/,
    ],
    [
      "the events are a year apart",
      { "a.csv": MARKS, "b.csv": csvOf(EXAMINED).replaceAll("2026", "2027") },
      /14 months after/,
    ],
    ["a table has many passes", { "a.csv": passes.flat() }, /Schnabel, Jolly-Seber/],
    [
      "each pass has a table",
      Object.fromEntries(passes.map((fish, pass) => [`trip ${pass + 1}.csv`, fish])),
      /4 passes.*Schnabel/,
    ],
  ])("where %s", async (_, files, doubt) => {
    const study = await takeIn(files);
    expect([study.asked[0], study.text]).toEqual([expect.stringMatching(/^role/), expect.stringMatching(doubt)]);
    await expect(async () => study.run()).rejects.toThrow(/data\.tables\.0\.role: this is missing/);
  });

  test("and a word in the notebook settles each", async () => {
    const study = await takeIn({ "a.csv": MARKS, "b.csv": EXAMINED, "c.csv": revised });
    const filled = study.source.replace(/role:$/m, "role: examined").replace(/role:$/m, "role: unused");
    expect([study.source.match(/FILL IN/g).length, eventCounts(await study.run(filled))]).toEqual([1, COUNTS]);
  });

  test("and the unmarked fish are then examined together with the recaptures", async () => {
    const files = { "a.csv": MARKS, "carcasses.csv": untagged, "recaptures.csv": EXAMINED.filter(isTagged) };
    expect(eventCounts(await (await takeIn(files, { "carcasses.csv": "unmarked" })).run())).toEqual(COUNTS);
  });
});

test("a day without a recapture is still of the second event, though its fish were aged", async () => {
  const aged = adding(EXAMINED, { age: "1.3" });
  const [bare, rest] = [
    aged.filter((fish) => !isTagged(fish)).slice(0, 20),
    aged.filter((fish, index) => isTagged(fish) || index > 24),
  ];
  const study = await takeIn({ "a.xlsx": workbook({ A: EVENTS.A, B: rowsOf(rest), C: rowsOf(bare) }) });
  expect([study.asked, eventCounts(await study.run())]).toEqual([[], COUNTS]);
});

describe("a sheet that holds several tables is divided", () => {
  const untagged = only(
    EXAMINED.filter((fish) => !isTagged(fish)),
    "date",
    "length",
    "sex",
  );
  const records = MARKS.map(({ date, tag }) => ({
    tag,
    "Date tagged": date,
    "Date recovered": EXAMINED.find((fish) => fish.tag === tag)?.date ?? "",
  }));
  const released = [
    "Date,Number tagged",
    ...[3, 4, 4, 5, 5, 7, 8].map((fish, day) => `2026-06-0${day + 1},${fish}`),
  ].join(" / ");
  test.each([
    [
      "the fish examined and the tags found",
      {
        "a.csv": released,
        "b.csv": "Date,Carcasses checked,Tags found / 2026-08-01,9,0 / 2026-08-02,21,5 / 2026-08-03,30,7",
      },
    ],
    [
      "a total and the marked among them",
      { "a.csv": MARKS, "b.csv": "Date,Total,Recaptures / 2026-08-02,25,5 / 2026-08-03,35,7" },
    ],
    [
      "each sex with a tag and without",
      {
        "a.csv": MARKS,
        "b.csv":
          "Date,Untagged males,Untagged females,Tagged males,Tagged females / 2026-08-02,10,14,2,3 / 2026-08-03,15,9,4,3",
      },
    ],
    ["each tag's release and recovery", { "a.csv": records, "unmarked.csv": untagged }],
  ])("into %s", async (_, files) => {
    const study = await takeIn(files);
    expect([study.asked, eventCounts(await study.run())]).toEqual([[], COUNTS]);
  });
});

test("fish that are listed as dead at marking are no marks", async () => {
  const dead = MARKS.filter((_, index) => index % 3 === 1).slice(0, 6);
  const study = await takeIn({ "a.xlsx": workbook({ ...EVENTS, Mortalities: rowsOf(dead) }) });
  expect(eventCounts(await study.run())).toEqual([36 - 6, 60, 12]);
});

describe("beside a sample", () => {
  const daily = "date,count / 2026-07-01,40 / 2026-07-05,60 / 2026-07-09,25";
  test.each([
    [
      "weekly counts of the daily ones",
      { "b.csv": daily, "c.csv": "date,count / 2026-07-01,100 / 2026-07-08,25" },
      ["samples 30", "passage 125"],
    ],
    [
      "a copy in cm",
      { "b.csv": adding(SAMPLE, ({ length }) => ({ length: Math.round(length / 10) })) },
      ["samples 30"],
    ],
  ])("%s are not added", async (_, files, tables) => {
    const study = await takeIn({ "a.csv": SAMPLE, ...files });
    expect([study.asked, await sampled(study)]).toEqual([[], tables]);
  });

  test("a weir's count is the passage, though it notes the fish that a hatchery marked", async () => {
    const study = await takeIn({
      "a.csv": SAMPLE,
      "weir.csv": "date,unmarked,marked,count / 2026-07-01,30,10,40 / 2026-07-05,55,5,60",
    });
    expect([study.asked, await sampled(study)]).toEqual([[], ["samples 30", "passage 100"]]);
  });

  test("a second count of the same days is asked about", async () => {
    const study = await takeIn({ "a.csv": SAMPLE, "b.csv": daily, "c.csv": daily.replace("60", "57") });
    expect([study.asked, study.text]).toEqual([["role role"], expect.stringContaining("count fish on the same days")]);
  });

  test("ages that share only the fishes' numbers add no fish", async () => {
    const numbered = adding(SAMPLE, (_, index) => ({ Card: 1 + Math.floor(index / 10), "Fish #": 1 + (index % 10) }));
    const study = await takeIn({
      "a.csv": only(numbered, "Card", "Fish #", "length", "sex"),
      "b.csv": only(numbered.slice(4), "Card", "Fish #", "age"),
    });
    expect([study.asked, study.source]).toEqual([[], expect.stringContaining("margins:")]);
  });
});

test("sheets named for the sexes give the sex", async () => {
  const ofSex = (wanted) =>
    rowsOf(
      only(
        SAMPLE.filter(({ sex }) => sex === wanted),
        "length",
        "age",
      ),
    );
  const study = await takeIn({ "a.xlsx": workbook({ Males: ofSex("M"), Females: ofSex("F") }) }, {}, ["composition"]);
  expect((await study.run()).results.composition.bySex.map(({ sex, n }) => `${sex} ${n}`)).toEqual(["F 10", "M 20"]);
});

test("files that hold no study are refused with the reason", () => {
  const draft = startDraft(encodeTables({ "a.csv": "date,count / 2026-07-01,40 / 2026-07-02,55" }));
  expect(() => refuseIfEmpty(draft)).toThrow(/daily counts, which need a table of sampled fish/);
});
