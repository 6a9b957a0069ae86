// The females are made up. The line's figures are R's, from summary(lm(eggs ~ length)), confint and predict.
import { randomLcg, randomNormal, range } from "d3";
import { expect, test } from "vitest";
import { findOutliers } from "../../src/stats/regression.js";
import { takeIn } from "../support/crew-files.js";
import { near } from "../support/near.js";
import { runStudy } from "../support/study.js";

const LENGTHS = [650, 680, 700, 730, 760, 790, 810, 850, 880, 900, 920, 950];
const EGGS = [4300, 5100, 4700, 5600, 5400, 6500, 6000, 7100, 6800, 7700, 7200, 8100];
const table = (lengths = LENGTHS, eggs = EGGS, header = "length,eggs") =>
  [header, ...lengths.map((length, row) => `${length},${eggs[row]}`)].join("\n");

// Of 2,000 fish, 800 are females, and their mean length is 800 mm.
const samples = "sex,length,count / F,700,40 / F,900,40 / M,720,120";
const run = (fecundity, keys = "") => runStudy({ samples, ...(fecundity && { fecundity }) }, `runSize: 2000\n${keys}`);

test("the line and its error are those of least squares, and a sound sample draws no warning", async () => {
  const { results, warning } = await run(table());
  const { intercept, slope, n } = results.eggs.line;
  expect([intercept.value, intercept.se, slope.value, slope.se, ...slope.ci, n]).toEqual(
    near([-3202.2706492, 830.91787035, 11.738799147, 1.0292158692, 9.4455632814, 14.032035012, 12]),
  );
  expect(results.eggs.total.value).toEqual(near(800 * 6188.7686681));
  expect(warning("eggs")).toBe("");
  expect(results.methods.passages.at(-1).text).toMatch(/includes the error.*least squares.*12 females/);
});

test("a sample gives the eggs and the draws that its line gives when typed with its statistics", async () => {
  const draws = "harvest: {value: 300, se: 40}\nuncertainty: {draws: 100}";
  const typed =
    "eggs: {intercept: -3202.2706492, slope: 11.738799147, regression: {n: 12, meanLength: 801.66666667, sumOfSquares: 109366.66667, mse: 115850.5029}}";
  const summarise = ({ results: { eggs, uncertainty } }) => [
    ...[eggs.total, eggs.spawned, eggs.line.intercept, eggs.line.slope].flatMap(({ value, se }) => [value, se]),
    uncertainty.eggs.se,
    uncertainty.eggs.shares.fecundity,
  ];
  expect(summarise(await run(table(), draws))).toEqual(near(summarise(await run(null, `${draws}\n${typed}`))));
});

test("a typed line has no SE", async () => {
  const { line } = (await run(null, "eggs: {intercept: -2000, slope: 10}")).results.eggs;
  expect([line.intercept, line.slope.se, line.n]).toEqual([{ value: -2000, se: null, ci: [null, null] }, null, null]);
});

test.each([
  ["MEF Length (mm),Total Eggs", 1],
  ["Length (cm),Fecundity", 0.1],
  ["FL_in,# of eggs", 1 / 25.4],
])("the headers %s need no columns", async (header, scale) => {
  const lengths = LENGTHS.map((length) => length * scale);
  expect((await run(table(lengths, EGGS, header))).results.eggs.total.value).toEqual(near(800 * 6188.7686681));
});

test("a female without a count is left out, with a note", async () => {
  const { results, info } = await run(`${table()}\n800,\n,6100\n810,ND`);
  expect([results.eggs.line.n, info("eggs")]).toEqual([12, expect.stringMatching(/rows 14, 15 and 16: left out/)]);
});

test.each([
  ["two females", table([700, 900]), /2 females.*at least three/],
  ["one length", table([800, 800, 800]), /all of one length/],
  ["a falling line", table(LENGTHS, EGGS.toReversed()), /longer females have no more eggs/],
  ["lengths in cm", table(LENGTHS.map((length) => length / 10)), /unit: cm/],
  [
    "eggs in thousands",
    table(
      LENGTHS,
      EGGS.map((eggs) => eggs / 1000),
    ),
    /not thousands/,
  ],
  ["a spent female", table(LENGTHS, EGGS.with(1, 0)), /row 3.*above zero/],
  ["two columns of length", "Fork length,POH,Eggs / 800,680,6000", /could each be the length/],
  ["no column of eggs", "length,egg weight / 800,0.3", /no column "eggs"/],
])("%s is refused, and only the eggs fail", async (_, fecundity, message) => {
  const { results, error } = await run(fecundity, "harvest: {value: 300, se: 40}\nuncertainty: {draws: 40}");
  expect(error("eggs")).toMatch(message);
  expect(Object.keys(results).filter((cell) => results[cell] === null)).toEqual(["eggs"]);
});

test.each([
  ["a zero too many in the eggs", table(LENGTHS, EGGS.with(8, 68000)), "", /row 10: the eggs are far/],
  ["a zero too many in a length", table(LENGTHS.with(8, 8800)), "", /row 10: the eggs are far/],
  ["six females", table([650, 700, 760, 810, 880, 950], [4300, 4700, 5400, 6000, 6800, 8100]), "", /rough idea/],
  ["short females alone", table(LENGTHS.map((length) => 400 + length / 4)), "", /100% of the run's females are well/],
  ["a typed line as well", table(), "eggs: {intercept: -2000, slope: 10}", /typed under eggs has no effect/],
])("%s draws a warning", async (_, fecundity, keys, message) => {
  expect((await run(fecundity, keys)).warning("eggs")).toMatch(message);
});

test("fewer than one in 50 sound samples has a wild value, though the scatter grows with length", () => {
  const normal = randomNormal.source(randomLcg(1))();
  const female = (x) => ({ x, y: 0.09 * x ** 1.67 * Math.exp(0.14 * normal()), count: 1 });
  const sample = () => range(40).map(() => female(800 + 80 * normal()));
  expect(range(500).filter(() => findOutliers(sample(), 0.0001).length > 0).length).toBeLessThan(10);
});

test("a starter notebook takes a sample of fecundity beside two events", async () => {
  const fish = (tag, row) => `${tag},${row % 2 ? "F" : "M"},${700 + 5 * row}`;
  const marks = ["Tag,Sex,Length", ...range(30).map((row) => fish(100 + row, row))].join("\n");
  const carcasses = ["Tag,Sex,Length", ...range(50).map((row) => fish(row < 10 ? 100 + row : "", row))].join("\n");
  const files = {
    "tagging.csv": marks,
    "carcasses.csv": carcasses,
    "c.csv": table(LENGTHS, EGGS, "MEF (mm),No. Eggs"),
  };
  const study = await takeIn(files, {}, ["eggs"]);
  expect([study.roles, study.asked]).toEqual([["marks", "examined", "fecundity"], []]);
  expect((await study.run()).results.eggs.line.n).toBe(12);
});

test("a female too small for a fitted line draws a warning, and the eggs are still estimated", async () => {
  const { results, warning } = await runStudy({ samples: `${samples} / F,250,1`, fecundity: table() }, "runSize: 2000");
  expect([results.eggs.n, warning("eggs")]).toEqual([81, expect.stringMatching(/eggs for a female of 250 mm/)]);
});
