// The fish are made up, and each expected value is worked by hand beside it.
import { expect, test } from "vitest";
import { rounded, runStudy } from "../support/study.js";

const samples = "date,sex,count / 2024-07-01,F,20 / 2024-07-09,M,80 / 2024-07-10,F,60 / 2024-07-20,M,40";
const surveys = "year,count,abundance,se / 2021,100,400,40 / 2022,100,600,60 / 2023,300,, / 2024,500,,";
const HALVES = "strata: {by: date, breaks: [2024-07-10]}";
const PERIODS = "periods: {breaks: [2024-07-10], names: [Early, Late]}";

test("a given run is this year's abundance in the surveys, and its year is not predicted", async () => {
  const { abundance, aerial } = (await runStudy({ samples, surveys }, "runSize: {value: 4000, se: 250}")).results;
  expect(abundance).toMatchObject({ source: "given", estimator: null, total: { value: 4000, se: 250 } });
  // 4,000 / 500 = 8, with an SE of 250 / 500. The mean of 4, 6 and 8 is 6, and 6 × 300 = 1,800.
  expect(rounded(aerial.factor, 6)).toEqual([8, 0.5]);
  expect(aerial.meanFactor.value).toBeCloseTo(6, 9);
  expect(aerial.predicted.map(({ year, abundance }) => [year, Math.round(abundance.value)])).toEqual([[2023, 1800]]);
});

test("a given run needs no samples to reach the surveys, the counts and the spawners", async () => {
  const keys =
    "runSize: 4000\naerial: {year: 2024}\nharvest: {value: 500}\nindependentCounts: [{name: Sonar, value: 5000}]";
  const { aerial, spawners, independentCounts } = (await runStudy({ surveys }, keys)).results;
  expect([aerial.factor.value, spawners.total.value, independentCounts.ours.value]).toEqual([3500 / 500, 3500, 4000]);
});

test("a given run of no known year is left out of the surveys with a warning, and the other years stand", async () => {
  const { results, warning } = await runStudy({ samples: "sex,count / F,40 / M,60", surveys }, "runSize: 4000");
  expect(results.aerial.meanFactor.value).toBeCloseTo(5, 9);
  expect(warning("aerial")).toMatch(/its own year may be among those predicted. Name it as aerial.year/);
});

test("given strata that end at a period's break are the periods, and draw no warning", async () => {
  const keys = `${HALVES}\n${PERIODS}\nrunSize: [1000, {value: 3000, se: 200}]\nharvest: [{period: Early, value: 0}, {period: Late, value: 0}]`;
  const { results, warning } = await runStudy({ samples }, keys);
  expect(results.periods.each.map(({ total }) => rounded(total))).toEqual([
    [1000, 0],
    [3000, 200],
  ]);
  expect(warning("periods")).toBe("");
  // The early females are 20% of 1,000, with a variance of 1,000² × (1 − 100/1,000) × 0.2 × 0.8 / 99. The late are 60% of 3,000.
  const [early, late] = results.periodComposition.each.map(({ bySex }) => bySex[0].abundance);
  expect(rounded(early, 2)).toEqual([200, 38.14]);
  expect(late.value).toBeCloseTo(1800, 9);
  expect(results.periodComposition.season.bySex[0].abundance).toEqual(
    expect.objectContaining({
      value: expect.closeTo(results.composition.bySex[0].abundance.value, 9),
      se: expect.closeTo(results.composition.bySex[0].abundance.se, 9),
    }),
  );
  expect(results.spawners.each[1].bySex[0].abundance.value).toBeCloseTo(1800, 9);
});

test("a given size that a break cuts is shared as the samples were, with their error and a warning", async () => {
  const { results, warning } = await runStudy({ samples }, `${PERIODS}\nrunSize: 4000\nuncertainty: {draws: 2000}`);
  // Half of the 200 samples are early: 4,000 × √(0.5 × 0.5 / 200) = 141.
  expect(rounded(results.periods.each[0].total)).toEqual([2000, 141]);
  expect(warning("periods")).toMatch(/shared as the samples were, which is right only if/);
  expect(results.uncertainty.periods[0].se / 141).toBeCloseTo(1, 1);
  expect(results.uncertainty.periods[0].shares).toEqual({ sample: 1 });
});

test("daily counts of passage divide into periods exactly, at any day", async () => {
  const passage = "date,count / 2024-07-01,150 / 2024-07-09,350 / 2024-07-10,1000 / 2024-07-20,700";
  const counts = "independentCounts: [{name: Sonar, value: 1500, se: 100, dates: 2024-07-10..2024-07-20}]";
  const { results, warning } = await runStudy({ samples, passage }, `${PERIODS}\n${counts}`);
  expect(results.periods.each.map(({ total }) => rounded(total))).toEqual([
    [500, 0],
    [1700, 0],
  ]);
  // (1,700 − 1,500) / 100 = 2.
  expect(results.independentCounts.test.statistic).toBeCloseTo(2, 9);
  expect(warning("periods") + warning("independentCounts")).toBe("");
});

test("a count of several days that a break cuts draws a warning", async () => {
  const passage = "date,count / 2024-07-01..2024-07-20,2000";
  const { results, warning } = await runStudy({ samples, passage }, PERIODS);
  // Nine of the twenty days are early.
  expect(results.periods.each[0].total.value).toBeCloseTo(900, 9);
  expect(warning("periods")).toMatch(/a count of several days spread evenly/);
});

test("dated counts are refused beside a run that has no dates", async () => {
  const counts = "independentCounts: [{name: Sonar, value: 1500, dates: 2024-07-10..2024-07-20}]";
  const { results, error } = await runStudy({ samples: "sex,count / F,40 / M,60" }, `runSize: 4000\n${counts}`);
  expect(results.independentCounts).toBeNull();
  expect(error("independentCounts")).toMatch(/this study's run has none/);
});

test("a count that reaches either end of a runSize draws a warning, since a runSize has no dates", async () => {
  const counts = "independentCounts: [{name: Sonar, value: 3600, dates: 2024-07-01..2024-07-20}]";
  const { warning } = await runStudy({ samples }, `runSize: 4000\n${counts}`);
  expect(warning("independentCounts")).toMatch(/has no dates of its own.*1–20 Jul/);
});

test("a period's break within a stratum of a count leaves one number of females", async () => {
  const passage = "date,count / 2024-07-01,500 / 2024-07-10,1000 / 2024-07-15,200 / 2024-07-20,300";
  const keys = `${HALVES}\nharvest: {value: 0}\nperiods: {breaks: [2024-07-15]}`;
  const { composition, periodComposition, spawners } = (await runStudy({ samples, passage }, keys)).results;
  const females = [composition, periodComposition.season, spawners.season].map(({ bySex }) => bySex[0].abundance);
  expect(females).toEqual([females[0], females[0], females[0]]);
  // No fish was sampled from 12 to 14 July, so the periods are not divided, and the spawners stand.
  const thin = await runStudy(
    { samples, passage: `${passage} / 2024-07-13,40` },
    keys.replace("15]", "12, 2024-07-15]"),
  );
  expect([thin.results.periodComposition, Math.round(thin.results.spawners.total.value)]).toEqual([undefined, 2040]);
  expect(thin.warning("composition")).toMatch(/periods are not divided by sex or age. The period from 12 Jul/);
});

test("counts that include cuts short by date draw a warning, and another year's counts do not", async () => {
  const passage = "date,count / 2023-07-05,900 / 2024-07-01,500 / 2024-07-10,1000 / 2024-07-25,700";
  const warningWith = async (dates) =>
    (await runStudy({ samples, passage }, `include: {date: ${dates}}`)).warning("abundance");
  expect(await warningWith("{min: 2024-01-01, max: 2024-07-20}")).toMatch(/keeps 1,500 of the 2,200 fish counted/);
  expect(await warningWith("{min: 2024-01-01}")).toBe("");
});

test("a scenario that changes no result says so", async () => {
  const scenarios = "scenarios: [{name: Lost tags, allowances.tagLoss.value: 0.2}, {name: More, runSize: 5000}]";
  const { info, results } = await runStudy({ samples }, `runSize: 4000\n${scenarios}`);
  expect(info("scenarios")).toMatch(/^No result here differs under "Lost tags"\./);
  expect(results.scenarios.each[1].abundance.value).toBe(5000);
});
