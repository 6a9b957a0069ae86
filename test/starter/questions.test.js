// The fish are made up in test/support/crew-files.js. Chapman's estimates are worked by hand in the comments.
import { describe, expect, test } from "vitest";
import { answerTo, startDraft, withAnswer, withColumn, withFiles } from "../../src/starter/draft.js";
import { collectFurtherQuestions, collectQuestions } from "../../src/starter/questions.js";
import { adding, COUNTS, csvOf, EXAMINED, MARKS, makeFish, only, takeIn } from "../support/crew-files.js";
import { eventCounts, runData } from "../support/single-fish.js";
import { encodeTables } from "../support/study.js";

const fillIn = (source, answers) =>
  Object.entries(answers).reduce((text, [key, answer]) => text.replace(` ${key}:\n`, ` ${key}: ${answer}\n`), source);
const withCells = (fish, column, cells) => adding(fish, (each, index) => ({ [column]: cells[index] ?? each[column] }));

describe("one pass", () => {
  const both = [
    ...adding(MARKS, { event: 1 }),
    ...adding(EXAMINED, { event: 2 }),
    ...adding(makeFish(3, "09"), { event: "" }),
  ];
  const twoLengths = both.map(({ length, ...fish }, index) => ({
    ...fish,
    tag: index === 37 ? "scar" : fish.tag,
    MEF: index === 40 ? "700?" : length,
    FL: index % 2 ? "" : index === 2 ? "bent" : length + 60,
  }));

  test("finds the questions that follow a choice of column, and a blank event", async () => {
    const study = await takeIn({ "a.csv": twoLengths });
    expect(study.asked.toSorted()).toEqual(["codes.event.", "codes.length.700?", "codes.tag.scar", "columns.length"]);
    const run = await study.run(
      fillIn(study.source, { length: "MEF", '""': "drop", scar: "lost", '"700?"': "unknown" }),
    );
    expect([eventCounts(run), run.warning("data")]).toEqual([[36, 60, 13], ""]);
  });

  test("lists those that another choice would raise", () => {
    const draft = startDraft(encodeTables({ "a.csv": csvOf(twoLengths) }));
    expect(collectFurtherQuestions(draft, collectQuestions(draft).questions)).toMatchObject([
      { key: ["codes", "length", "bent"], text: expect.stringContaining('only if "FL" is the length') },
    ]);
  });

  test("lets a column be declined, though its words were answered", async () => {
    const study = await takeIn({ "a.csv": twoLengths });
    const run = await study.run(fillIn(study.source, { '""': "drop", scar: "lost", '"700?"': "unknown" }));
    expect([eventCounts(run), run.warning("data")]).toEqual([
      [36, 60, 13],
      expect.stringContaining('no column "length"'),
    ]);
  });
});

describe("one question settles", () => {
  const files = {
    "a.csv": withCells(MARKS, "length", { 3: "jumped" }),
    "b.csv": withCells(EXAMINED, "length", { 1: "eaten", 2: ">600", 3: "no tail" }),
  };

  test.each([
    ["unknown", COUNTS],
    // Mark 3 is a recapture, whose tag is then one that was never released.
    ["drop", [35, 57, 11]],
  ])("every unreadable length of every table, as %s", async (answer, counts) => {
    const study = await takeIn(files);
    expect([study.asked, study.source.match(/FILL IN/g).length]).toEqual([["unreadable.length"], 1]);
    expect(eventCounts(await study.run(fillIn(study.source, { length: answer })))).toEqual(counts);
  });

  test("the sex codes of both events", async () => {
    const coded = (fish) => adding(fish, ({ sex }) => ({ sex: sex === "F" ? 2 : 1 }));
    const study = await takeIn({ "a.csv": coded(MARKS), "b.csv": coded(EXAMINED) });
    const ofFemales = fillIn(study.source, { '"1"': "M", '"2"': "F" }).replace("data:", "include: {sex: F}\ndata:");
    const females = [MARKS, EXAMINED].map((fish) => fish.filter(({ sex }) => sex === "F").length);
    expect([study.asked, eventCounts(await study.run(ofFemales)).slice(0, 2)]).toEqual([
      ["codes.sex.2 codes.sex.1"],
      females,
    ]);
  });

  test("but a table that plainly has the month first is not told otherwise", async () => {
    const dated = (fish, write) => adding(fish, ({ date }) => ({ date: write(...date.split("-")) }));
    const study = await takeIn({
      "marks.csv": dated(MARKS.slice(0, 2), (year, month, day) => `${day}/${month}/${year}`),
      "marks 2.csv": dated(only(MARKS.slice(2, 4), "date", "tag"), (year, month, day) => `${day}/${month}/${year}`),
      "examined.csv": dated(EXAMINED, (year, month, day) => `${month}/${Number(day) + 12}/${year}`),
    });
    expect([study.asked, study.source]).toEqual([["dates", "dates"], expect.not.stringContaining("all:")]);
  });
});

describe("headers in another language", () => {
  const translate = (fish, headers) => csvOf(fish).replace(/.*/, headers);
  test.each([
    ["Fecha,Marca,Longitud (mm),Sexo", "Marca", "Longitud (mm)", "Sexo"],
    ["Dato,Merkenr,Lengde,Kjønn", "Merkenr", "Lengde", "Kjønn"],
    ["Nap,Jelölés,Hossz,Ivar", "Jelölés", "Hossz", "Ivar"],
  ])("%s are asked about once", async (headers, tag, length, sex) => {
    const files = { "a.csv": translate(MARKS, headers), "b.csv": translate(EXAMINED, headers) };
    const study = await takeIn(files, { "columns.tag": tag, "columns.length": length, "columns.sex": sex });
    expect([study.asked, study.text]).toEqual([
      ["columns.tag columns.length columns.sex"],
      expect.stringContaining(`"${sex}" could be the sex`),
    ]);
    const run = await study.run();
    expect([eventCounts(run), run.warning("data")]).toEqual([COUNTS, ""]);
  });

  test("are not suspected where the fish were only clipped, and have numbers of their own", async () => {
    const numbered = (fish) => adding(fish, (_, index) => ({ Specimen: `K${700 + index}` }));
    const clipped = adding(only(EXAMINED, "date", "length"), (_, index) => ({ Recap: index % 5 ? "N" : "Y" }));
    const study = await takeIn({ "marks.csv": numbered(only(MARKS, "date", "length")), "second.csv": clipped });
    expect([study.asked, eventCounts(await study.run())]).toEqual([[], COUNTS]);
  });

  test("are not suspected of English ones", async () => {
    const weighed = (fish) =>
      adding(only(fish, "date", "tag"), (_, index) => ({
        "Weight (g)": 3000 + 37 * index,
        "River mile": 20 + (index % 9),
      }));
    expect((await takeIn({ "a.csv": weighed(MARKS), "b.csv": weighed(EXAMINED) })).asked).toEqual([]);
  });
});

describe("the study as a whole", () => {
  const otherMarks = makeFish(20, "06", 300, (index) => 5001 + index);
  const otherExamined = makeFish(50, "08", 400).map((fish, index) =>
    index < 4 ? { ...otherMarks[index], date: fish.date } : fish,
  );
  const mixed = (column, [one, other], reusesTags = false) => {
    const second = (fish) =>
      adding(fish, ({ tag }) => ({ [column]: other, tag: tag && reusesTags ? tag - 3000 : tag }));
    return {
      "a.csv": [...adding(MARKS, { [column]: one }), ...second(otherMarks)],
      "b.csv": [...adding(EXAMINED, { [column]: one }), ...second(otherExamined)],
    };
  };
  // 37 × 61 / 13 − 1 = 172.615, and 21 × 51 / 5 − 1 = 213.2.
  const SUM = 172.615 + 213.2;
  const abundanceOf = async (study, source) => (await study.run(source)).results.abundance.total.value;

  test.each([
    ["lake", "Long", "Round"],
    ["Stream", "Bear", "Elk"],
  ])("estimates each %s apart, if no fish moves between them", async (column, ...names) => {
    const study = await takeIn(mixed(column, names), {}, ["abundance"]);
    expect(await abundanceOf(study)).toBeCloseTo(SUM, 2);
    expect(study.source).toMatch(/# CHECK: The column "\w+" has 2 values/);
  });

  test("does the same where each lake has a sheet of both events", async () => {
    const both = (first, second) => [...adding(first, { event: 1 }), ...adding(second, { event: 2 })];
    const study = await takeIn(
      { "long.csv": both(MARKS, EXAMINED), "round.csv": both(otherMarks, otherExamined) },
      {},
      ["abundance"],
    );
    expect(await abundanceOf(study)).toBeCloseTo(SUM, 2);
  });

  test("warns a notebook that pools them, until it divides them", async () => {
    const tables = Object.fromEntries(
      Object.entries(mixed("lake", ["Long", "Round"])).map(([name, fish]) => [name, csvOf(fish)]),
    );
    const warningUnder = async (keys) =>
      (await runData("{marks: a.csv, examined: b.csv}", tables, keys)).warning("abundance");
    expect(await warningUnder("")).toMatch(
      /"lake" has 2 values \(Long and Round\), with no recapture between them.*groups: \{by: lake\}/,
    );
    expect(await warningUnder("groups: {by: lake}")).not.toContain("lake");
  });

  test("says nothing of streams that the marks spread into", async () => {
    const files = {
      "a.csv": adding(MARKS, { stream: "Main" }),
      "b.csv": adding(EXAMINED, (_, index) => ({ stream: index % 2 ? "Bear" : "Elk" })),
    };
    expect((await takeIn(files)).asked).toEqual([]);
  });

  const twoYears = Object.fromEntries(
    Object.entries(mixed("when", [2026, 2025], true)).map(([name, fish]) => [
      name,
      fish.map(({ when, ...each }) => ({ ...each, date: each.date.replace("2026", when) })),
    ]),
  );
  test.each([
    ["lake", "Long", mixed("lake", ["Long", "Round"], true)],
    ["site", "Long Lake", mixed("location", ["Long Lake", "Round Lake"])],
    ["species", "coho", mixed("species", ["coho", "chum"])],
    ["year", "2026", twoYears],
  ])("gives no estimate until one %s is chosen", async (column, value, files) => {
    const study = await takeIn(files);
    expect(study.asked).toEqual([`where.${column}`]);
    await expect(async () => study.run()).rejects.toThrow(`where.${column} is blank`);
    expect(eventCounts(await study.run(study.source.replace(/(?<=where:\n(.*#.*\n)+ +\w+:)/, ` ${value}`)))).toEqual(
      COUNTS,
    );
  });

  test("keeps several names of one species, and asks nothing of the fish that are left out", async () => {
    const names = (_, index) => ({ species: ["Coho", "Silver", ""][index % 3] });
    const others = adding(makeFish(9, "08", 700), { species: "Trout", tag: "eaten" });
    const files = { "a.csv": adding(MARKS, names), "b.csv": [...adding(EXAMINED, names), ...others] };
    const study = await takeIn(files, { "where.species": "Coho\nSilver\n(blank)" });
    expect([eventCounts(await study.run()), study.source]).toEqual([COUNTS, expect.not.stringContaining("eaten")]);
  });

  test("does not use a file that is named for another species", async () => {
    const study = await takeIn(
      { "coho.csv": makeFish(20, "07"), "chum.csv": makeFish(30, "07", 200) },
      { "where.species": "coho" },
    );
    expect([study.source, (await study.run()).results.data.rows.length]).toEqual([
      expect.stringContaining("chum.csv is not used."),
      1,
    ]);
  });

  test("asks about the streams and species of tallies, whose recaptures cannot be traced", async () => {
    const tally = (...counts) =>
      `stream,species_common_name,count / Bear,coho,${counts[0]} / Elk,coho,${counts[1]} / Elk,sculpin,${counts[2]}`;
    const files = {
      "marks.csv": tally(50, 70, 0),
      "examined.csv": tally(80, 90, 33),
      "recaptures.csv": tally(8, 9, 0),
    };
    const study = await takeIn(files, { "where.stream": "Elk", "where.species_common_name": "coho" });
    expect([study.asked, eventCounts(await study.run())]).toEqual([
      ["where.species_common_name where.stream"],
      [70, 90, 9],
    ]);
  });

  test("takes the species from the names of the files", async () => {
    const study = await takeIn({ "coho.csv": makeFish(20, "07"), "chum.csv": makeFish(30, "07", 200) });
    expect([study.asked, (await study.run()).warning("data")]).toEqual([
      ["where.species"],
      expect.stringContaining("several species"),
    ]);
  });

  test("cuts a weir's counts to the species that was sampled", async () => {
    const weir = "date,species,count / 2026-07-02,Coho,300 / 2026-07-02,Pink,9000 / 2026-07-09,Coho,150";
    const study = await takeIn({ "a.csv": adding(makeFish(20, "07"), { species: "coho" }), "b.csv": weir });
    expect((await study.run()).results.data.tables.at(-1).fish).toBe(450);
  });

  test("takes a run that spans New Year for one", async () => {
    const winter = adding(makeFish(40, "12"), ({ date }, index) => ({
      date: index % 2 ? date : date.replace("2026-12", "2027-02"),
    }));
    expect((await takeIn({ "a.csv": winter })).asked).toEqual([]);
  });
});

test("a corrected file keeps its answers, role and columns", () => {
  const files = (length) => encodeTables({ "a.csv": `Sex,Measure,Other / 1,${length},5 / 2,650,7` });
  const start = startDraft(files(700));
  const chosen = { ...start, tables: [{ ...withColumn(start.tables[0], "Measure", "length"), isChosen: true }] };
  const [question] = collectQuestions(chosen).questions;
  const corrected = withFiles(withAnswer(chosen, question, "F"), files(710));
  expect([corrected.tables[0].columns.length, corrected.tables[0].rows[0].cells[1]]).toEqual([["Measure"], "710"]);
  expect(answerTo(corrected, collectQuestions(corrected).questions[0])).toBe("F");
});

test("a later export under another name takes the answers of the one that it replaces", () => {
  const coded = (size) => csvOf(adding(makeFish(size, "07"), ({ sex }) => ({ sex: sex === "F" ? "hen" : "M" })));
  const start = startDraft(encodeTables({ "a.csv": coded(40) }));
  const answered = withAnswer(start, collectQuestions(start).questions[0], "F");
  const later = withFiles(answered, encodeTables({ "a.csv": coded(40), "a (1).csv": coded(50) }));
  expect(
    collectQuestions(later).questions.map((question) => [question.tables[0].label, answerTo(later, question)]),
  ).toEqual([["a (1).csv", "F"]]);
});

test("a stored notebook still runs beside columns that a starter would ask about", async () => {
  const histories = await runData("{captures: a.csv}", { "a.csv": "history,tag1,tag2 / 10,7,8 / 01,, / 11,9,10" });
  const samples = await runData("{samples: a.csv}", {
    "a.csv": "date,FL,TL / 2026-07-01,510,560 / 2026-07-01,600,655",
  });
  expect([eventCounts(histories), samples.results.data.tables[0].fish]).toEqual([[2, 2, 1], 2]);
});
