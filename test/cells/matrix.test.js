// The studies are made up, and the expected counts worked by hand.
import fc from "fast-check";
import { expect, test } from "vitest";
import { CHENA_COUNTS, DATED, SEEDED } from "../support/counts.js";
import { runMatrix, runStudy } from "../support/study.js";

const HALVES = "strata: {by: date, breaks: [2024-07-03]}";

const plus = (role, row) => ({ ...DATED, [role]: `${DATED[role]} / ${row}` });

test("a break is the first day of the next stratum", async () => {
  expect((await runStudy(DATED, HALVES)).results.matrix).toMatchObject({
    recaptures: [
      [20, 10],
      [0, 30],
    ],
    released: [400, 400],
    unmarked: [180, 260],
    strata: { release: ["1–2 Jul", "3–4 Jul"] },
  });
});

test.each([
  ["{by: date, every: 2}", [400, 400], [200, 300]],
  ["{by: date, every: 2, start: 2024-06-30}", [100, 500, 200], [50, 350, 100]],
  ["{by: date}", [100, 300, 200, 200], [50, 150, 200, 100]],
  ["{release: {by: date, every: 3}}", [600, 200], [500]],
  ["{by: date, every: 2, recovery: {breaks: [2024-07-04]}}", [400, 400], [400, 100]],
  ["{}", [800], [500]],
])("strata: %s divides the marks into %j and the examined into %j", async (rule, released, examined) => {
  expect((await runStudy(DATED, `strata: ${rule}`)).results.matrix).toMatchObject({ released, examined });
});

test("numbers are divided by breaks, and one length serves for both events", async () => {
  const tally = (a, b, c) => `length,count / 500,${a} / 660,${b} / 700,${c}`;
  const study = { marks: tally(10, 20, 30), examined: tally(11, 21, 31), recaptures: tally(1, 2, 3) };
  const { matrix } = (await runStudy(study, "strata: {by: length, breaks: [660]}")).results;
  expect(matrix).toMatchObject({
    recaptures: [
      [1, 0],
      [0, 5],
    ],
    released: [10, 50],
    unmarked: [10, 47],
  });
});

test("a nested list pools the strata of a matrix", async () => {
  const { matrix } = (await runMatrix(CHENA_COUNTS, "strata: {levels: [1, [2, 3]]}")).results;
  expect(matrix).toMatchObject({
    recaptures: [
      [19, 23],
      [0, 36],
    ],
    released: [260, 352],
    unmarked: [121, 190],
  });
});

test.each([
  [
    "a range follows the known recaptures of its recovery stratum",
    "2024-07-01..2024-07-04,2024-07-04,4",
    [
      [20, 11],
      [0, 33],
    ],
  ],
  [
    "a blank release does the same",
    ",2024-07-04,4",
    [
      [20, 11],
      [0, 33],
    ],
  ],
  [
    "a release is never later than its recovery",
    "2024-07-01..2024-07-04,2024-07-02,4",
    [
      [24, 10],
      [0, 30],
    ],
  ],
])("%s", async (_, row, recaptures) => {
  expect((await runStudy(plus("recaptures", row), HALVES)).results.matrix.recaptures).toEqual(recaptures);
});

test("with no known recaptures to follow, a range follows the marks released within it", async () => {
  const recaptures = "release_date,date,count / 2024-07-01,2024-07-02,20 / 2024-07-02..2024-07-03,2024-07-04,5";
  expect((await runStudy({ ...DATED, recaptures }, HALVES)).results.matrix.recaptures).toEqual([
    [20, 3],
    [0, 2],
  ]);
});

test("a tally over a range that a break splits follows that event's daily fish, with a note", async () => {
  const { results, info } = await runStudy(plus("marks", "2024-07-02..2024-07-03,50"), HALVES);
  expect(results.matrix.released).toEqual([430, 420]);
  expect(info("matrix")).toMatch(/splits a range that holds 50/);
});

test("a recapture whose release is left out stays among the examined as unmarked", async () => {
  const { tallies } = (await runStudy(DATED, "include: {marks: {date: {below: 2024-07-03}}}")).results;
  expect(tallies).toMatchObject({ marked: 400, examined: 500, recaptured: 30 });
});

test("on its own lengths, a recapture that grew across a limit draws a warning", async () => {
  const tally = "length,count / 570,40 / 600,60";
  const study = { marks: tally, examined: tally, recaptures: "release_length,length,count / 570,600,2 / 600,600,9" };
  expect((await runStudy(study, "include: {length: {min: 580}}\nrecaptureLength: own")).warning("data")).toMatch(
    /one event and not the other by 2/,
  );
});

test("neither the order of rows nor splitting a tally changes any result", async () => {
  // The account of rows rightly differs, since there are more of them.
  const resultsOf = async (study) => {
    const { data, ...results } = (await runStudy(study, HALVES)).results;
    return { ...results, tables: data.tables };
  };
  const expected = await resultsOf(DATED);
  const shuffled = (table) => {
    const [header, ...rows] = table.split(" / ");
    const halves = rows.flatMap((row) => Array(2).fill(row.replace(/\d+$/, (count) => count / 2)));
    return fc.shuffledSubarray(halves, { minLength: halves.length }).map((order) => [header, ...order].join(" / "));
  };
  const studies = fc.record({
    marks: shuffled(DATED.marks),
    examined: shuffled(DATED.examined),
    recaptures: shuffled(DATED.recaptures),
  });
  const property = fc.asyncProperty(studies, async (study) => {
    expect(await resultsOf(study)).toEqual(expected);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
});

test.each([
  [
    "an empty stratum",
    DATED,
    "strata: {by: date, breaks: [2024-07-09]}",
    "matrix",
    /stratum 9 Jul is empty.*remove its boundary/,
  ],
  ["an undated fish", plus("marks", ",3"), HALVES, "matrix", /marks.csv, row 6: the date is unknown/],
  ["a column that is not there", DATED, "strata: {by: dat}", "matrix", /needs a column "dat".*Did you mean "date"/],
  [
    "a stratum with more recaptures than marks",
    plus("recaptures", "2024-07-01,2024-07-03,90"),
    "strata: {by: date}",
    "matrix",
    /1 Jul has more recaptures \(110\) than marks released \(100\)/,
  ],
  [
    "a recapture before its release",
    plus("recaptures", "2024-07-04,2024-07-02,1"),
    "",
    "data",
    /recaptures.csv, row 5: the recapture on 2024-07-02 comes before its release/,
  ],
  [
    "more recaptures than fish examined",
    plus("recaptures", "2024-07-02,2024-07-03,441"),
    "",
    "tallies",
    /more recaptures \(501\) than fish examined \(500\)/,
  ],
  [
    "no recaptures",
    { ...DATED, recaptures: "release_date,date,count" },
    "",
    "abundance",
    /no recaptures.*at least [\d,]+ fish/,
  ],
])("%s fails its cell with the cause, and leaves no abundance", async (_, study, assumptions, cell, message) => {
  const { results, error } = await runStudy(study, assumptions);
  expect(error(cell)).toMatch(message);
  expect([results[cell], results.abundance]).toEqual([null, null]);
});

test("a cell that waits names the one at fault, and the rest carry on", async () => {
  const { results, error } = await runStudy(DATED, "strata: {by: date, breaks: [2024-07-09]}");
  expect(error("abundance")).toMatch(/waits for "Strata and recaptures" \(matrix\)/);
  expect(results.chapman.total.value).toBeCloseTo((801 * 501) / 61 - 1, 8);
});

test("a range of recovery dates starts no earlier than the release", async () => {
  const { matrix } = (await runStudy(plus("recaptures", "2024-07-03,2024-07-01..2024-07-04,10"), HALVES)).results;
  expect(matrix.recaptures).toEqual([
    [20, 10],
    [0, 40],
  ]);
});

test("a recapture of unknown release is left out if it was recovered before the marks that are included", async () => {
  // The later two are shared as the 40 traced fish of 3 and 4 July, of which 30 are kept.
  const study = plus("recaptures", ",2024-07-02,7 / ,2024-07-04,2");
  expect((await runStudy(study, "include: {marks: {date: {min: 2024-07-03}}}")).results.tallies.recaptured).toBe(31.5);
});

test.each([
  [
    "more recaptures than that day's marks",
    plus("recaptures", "2024-07-01,2024-07-03,90"),
    /110 recaptures, but marks.csv has 100/,
  ],
  ["a mistyped year", plus("examined", "2042-07-04,1"), /longer than a season/],
  [
    "margins that contradict each other",
    { ...DATED, examined: ["sex,count / F,100 / M,400", "sex,age,count / F,1.3,250"] },
    /250 fish of sex F, and examined.csv only 100/,
  ],
])("even without strata, %s draws a warning", async (_, study, message) => {
  expect((await runStudy(study)).warning("data")).toMatch(message);
});
