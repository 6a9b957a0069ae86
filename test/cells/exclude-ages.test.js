// The fish are made up, and the expected values are counted by hand.
import { expect, test } from "vitest";
import { fitRisingChance } from "../../src/stats/isotonic.js";
import { near } from "../support/near.js";
import { runNotebook, runStudy } from "../support/study.js";

const NO_JACKS = "include: {age: {not: [1.1]}}";
const CELLS = ["data", "tallies", "abundance", "composition", "methods"];
const prose = ({ report }, id) =>
  report.sections
    .find(({ cell }) => cell.id === id)
    .blocks()
    .flatMap(({ content = [] }) => content.map((part) => part.text ?? part))
    .join("");

/** Writes a row for each fish of each [first tag, number of fish, length, age]. A first tag of 0 means unmarked. */
const fish = (...lots) =>
  [
    "tag,length,age",
    ...lots.flatMap(([tag, count, length, age]) =>
      Array.from({ length: count }, (_, index) => `${tag ? tag + index : ""},${length},${age}`),
    ),
  ].join("\n");

// The aged jacks are 400 mm long and the aged adults 700 mm, so 550 mm divides them. The adults marked are 80 + 20.
const marks = fish([100, 80, 700, "1.3"], [200, 20, 700, "R"], [300, 15, 400, "1.1"], [400, 5, 400, ""]);
// The adults examined are 10 + 5 + 5 recaptures, and 60 + 20 others.
const RECAPTURES = [
  [100, 10, 700, "1.3"],
  [110, 5, 700, ""],
  [200, 5, 700, "1.3"],
  [300, 2, 400, ""],
  [400, 1, 400, "1.1"],
];
const UNMARKED = [
  [0, 60, 700, "1.3"],
  [0, 20, 700, "R"],
  [0, 4, 400, "1.1"],
  [0, 6, 400, "R"],
];
const examined = fish(...RECAPTURES, ...UNMARKED);
const counts = ({ results: { tallies } }) => [tallies.marked, tallies.examined, tallies.recaptured];

test("unaged jacks are left out with the aged ones, and the report says so", async () => {
  const study = await runStudy({ marks, examined }, NO_JACKS, CELLS);
  const { data, abundance, methods } = study.results;
  expect([counts(study), abundance.total.value]).toEqual([[100, 100, 20], near((101 * 101) / 21 - 1)]);
  expect(data.unaged).toEqual({ n: 58, leftOut: 13, length: 550, side: "shorter", aged: 175, misplaced: 0 });
  expect([data.scope, data.population, study.warning("data")]).toEqual([
    "other than age 1.1",
    "fish other than age 1.1",
    "",
  ]);
  expect(prose(study, "data")).toMatch(
    /leaves out 20 of the 120 marked fish, 13 of the 113 examined fish and 3 of the 23 rec/,
  );
  expect(prose(study, "abundance")).toMatch(/^Abundance is estimated at .* fish other than age 1\.1, with/);
  expect(JSON.stringify(methods.passages)).toMatch(/age is not 1\.1.*shorter than 550 mm/);
});

test.each(["marks", "examined"])(
  "with no ages among the %s, the other event's ages divide the lengths",
  async (role) => {
    const tables = { marks, examined };
    const unaged = tables[role].replace(/,[^,\n]*$/gm, "");
    expect(counts(await runStudy({ ...tables, [role]: unaged }, NO_JACKS, CELLS))).toEqual([100, 100, 20]);
  },
);

test("a recapture that is aged otherwise the second time goes as its mark went, in both events", async () => {
  const misread = fish(...RECAPTURES, [120, 1, 700, "1.1"], [310, 1, 400, "1.3"], ...UNMARKED);
  expect(counts(await runStudy({ marks, examined: misread }, NO_JACKS, CELLS))).toEqual([100, 101, 21]);
});

test("tallies by age and length give what single fish do", async () => {
  const tables = {
    marks: "length,age,count / 700,1.3,80 / 700,,20 / 400,1.1,15 / 400,,5",
    examined: "length,age,count / 700,1.3,75 / 700,,25 / 400,1.1,5 / 400,,8",
    recaptures: "length,count / 700,20 / 400,3",
  };
  expect(counts(await runStudy(tables, NO_JACKS, ["tallies"]))).toEqual([100, 100, 20]);
  const undescribed = await runStudy({ ...tables, recaptures: "count / 23" }, NO_JACKS, ["data"]);
  expect(undescribed.error("data")).toMatch(/23 of the recaptures have no age, and no length/);
});

test("ages that overlap in length are refused, with the length that separates them best", async () => {
  // At 500 mm, 12 of 30 aged fish are jacks, so 16 of the 40 unaged ones would be kept wrongly.
  const samples = "length,age,count / 400,1.1,30 / 500,1.1,12 / 500,1.2,18 / 700,1.3,140 / 500,,40";
  expect((await runStudy({ samples }, NO_JACKS, ["data"])).error("data")).toMatch(
    /40 of the sampled fish have no age.*about 16.*least length of 450 mm.*12 of the 200/,
  );
  const allAged = await runStudy({ samples: samples.replace(" / 500,,40", "") }, NO_JACKS, ["data"]);
  expect([allAged.results.data.tables[0].fish, allAged.results.data.unaged]).toEqual([158, null]);
});

test.each([
  ["age,count / 1.1,30 / 1.3,70 / ,40", /40 of the sampled fish have no age, and no table has age and length together/],
  ["length,age,count / 400,1.1,30 / 700,1.3,70 / ,,40", /no length to go by/],
  ["length,count / 400,30 / 700,70", /No fish has an age/],
  ["sex,count / F,30 / M,70", /No fish has an age/],
])("%s is refused", async (samples, message) => {
  expect((await runStudy({ samples }, NO_JACKS, ["data"])).error("data")).toMatch(message);
});

test("an age that no fish has draws a warning", async () => {
  const study = await runStudy({ marks, examined }, "include: {age: {not: 11}}", CELLS);
  expect([counts(study), study.warning("data")]).toEqual([
    [120, 113, 23],
    expect.stringMatching(/No aged fish is of age 11/),
  ]);
});

test("a list of ages still keeps only the fish that are known to have them", async () => {
  const study = await runStudy({ marks, examined }, "include: {age: [1.3]}", ["data", "tallies"]);
  expect([counts(study), study.warning("data")]).toEqual([[80, 75, 10], expect.stringMatching(/\{not: \[1\.1\]\}/)]);
});

test("not leaves out the values of any other column, under include or where, and keeps the blanks", async () => {
  const table = "site,sex,count / Upper,F,10 / Lower,F,20 / Slough,M,40 / ,M,1";
  const used = async (keys) =>
    (await runNotebook(`---\n${keys}\n---\n`, { "s.csv": table }, ["data"])).results.data.tables[0].fish;
  expect(await used("data: {samples: s.csv}\ninclude: {site: {not: slough}}")).toBe(31);
  expect(await used("data: {samples: {file: s.csv, where: {site: {not: [Upper, Lower]}}}}")).toBe(41);
  expect(() => runStudy({ samples: table }, "include: {length: {not: 400, min: 300}}")).toThrow(
    /Keep one or the other/,
  );
});

test.each([
  ["{length: {min: 500}}", "500 mm and longer"],
  [
    "{length: {min: 500, below: 900}, age: {not: [1.1, 2.1]}}",
    "from 500 mm to under 900 mm, other than age 1.1 or 2.1",
  ],
  ["{marks: {length: {min: 500}}}", null],
  ["{marks: {length: {min: 500}}, examined: {length: {min: 500}}}", "500 mm and longer"],
])("the scope of %s is %s", async (include, scope) => {
  expect((await runStudy({ marks, examined }, `include: ${include}`, ["data"])).results.data.scope).toBe(scope);
});

test("the rising chance is that of R's isoreg(c(0, 1, 0, 0, 1, 1, 0, 1))", () => {
  const steps = fitRisingChance([0, 1, 0, 0, 1, 1, 0, 1].map((successes, x) => ({ x, trials: 1, successes })));
  expect(steps.flatMap(({ trials, successes }) => Array(trials).fill(successes / trials))).toEqual(
    near([0, 1 / 3, 1 / 3, 1 / 3, 2 / 3, 2 / 3, 2 / 3, 1]),
  );
});
