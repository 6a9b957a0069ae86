// Expected values are worked out by hand, or are a simulation's truth.
import { expect, test } from "vitest";
import { estimateStatistic, STATISTIC_NAMES } from "../../src/methods/run/effort-statistics.js";
import { datedNettingTables, NETTING_DESIGN, runNetting } from "../support/netting.js";
import { simulateNetting } from "../support/simulate-netting.js";
import { runStudy } from "../support/study.js";

test.each(["marks.csv", "creel.csv", "sets.csv"])("the simulated nets' %s is what its design gives", async (name) => {
  await expect(datedNettingTables(simulateNetting(NETTING_DESIGN))[name]).toMatchFileSnapshot(
    `../../data/simulated-drift-nets/simulated-${name}`,
  );
});

const SETS = [
  [1, "A", 10, 0],
  [1, "A", 5, 2],
  [1, "B", 4, 1],
  [2, "A", 20, 0],
  [2, "A", 1, 1],
].map(([day, crew, minutes, fish]) => ({ day, crew, tide: "", minutes, catch: fish }));

test("the 18 statistics", () => {
  const logs = Math.log(1.4 * 1.25 * 2) / 5;
  expect(STATISTIC_NAMES.map((name) => estimateStatistic(name, SETS, 4).value)).toEqual(
    [5, 40, 8, 4, 0.8, 0.1, 0.33, logs, 30, 15, 25, 3, 60, 10 / 3, 5 / 3, 40 / 3, 4 / 3, 1].map((value) =>
      expect.closeTo(value, 12),
    ),
  );
});

test("a statistic of single sets has the two-stage variance, and a total has none", () => {
  // Daily means 1 and 0.5, on 2 days of 4; variances within of 1 over 3 sets and 0.5 over 2.
  expect(estimateStatistic("MNCAT", SETS, 4).variance).toBeCloseTo((0.5 * 0.125) / 2 + (1 / 3 + 0.25) / 8, 12);
  expect(estimateStatistic("TOTCAT", SETS, 4).variance).toBeNull();
});

// Three strata of ten days on a diagonal, with 1,000, 2,000 and 4,000 fish by Darroch.
const STUDY = {
  marks: "date,count / 2024-06-01..2024-06-10,100 / 2024-06-11..2024-06-20,100 / 2024-06-21..2024-06-30,100",
  examined: "date,count / 2024-06-05,100 / 2024-06-15,200 / 2024-06-25,400",
  recaptures:
    "release_date,date,count / 2024-06-02,2024-06-05,10 / 2024-06-12,2024-06-15,10 / 2024-06-22,2024-06-25,10",
  sets: "date,hours,catch / 2024-06-02,1,1 / 2024-06-12,1,2 / 2024-06-22,1,3 / 2024-07-01,1,4 / 2024-07-02,1,4",
};
const PLAN =
  "strata: {by: date, every: 10}\nabundance: {estimator: darroch}\nprediction: {from: 2024-07-01, to: 2024-07-02}";

test("the curve that fits exactly is chosen, and predicts beyond its range with a warning", async () => {
  const { results, warning } = await runStudy(STUDY, `${PLAN}\neffort: {statistic: CAT/CD}`);
  expect(results.effort.models[0]).toMatchObject({
    kind: "exponential",
    a: expect.closeTo(50, 4),
    b: expect.closeTo(Math.LN2, 6),
  });
  expect([results.prediction.total.value, results.periods.total.value]).toEqual([
    expect.closeTo(1600, 3),
    expect.closeTo(8600, 3),
  ]);
  expect(warning("prediction")).toMatch(/CAT\/CD is 4 on those days, outside the fitted range of 1 to 3/);
  expect(warning("prediction")).toMatch(/only 3 strata/);
  expect(results.crews).toBeUndefined();
});

test("other years' strata join the curve, and the scatter about it joins the SE", async () => {
  const earlier = "effort: {model: linear, earlier: [{perDay: 500, CAT/CD: 4}]}";
  // The line through (1, 100), (2, 200), (3, 400), (4, 500) is 140x − 50, with a mean square of 1,000.
  const { prediction } = (await runStudy(STUDY, `${PLAN}\n${earlier}`)).results;
  expect([prediction.statistic, prediction.perDay.value]).toEqual(["CAT/CD", expect.closeTo(510, 6)]);
  expect(prediction.perDay.se / Math.sqrt(1000 * (1 + 1 / 4 + 2.25 / 5))).toBeCloseTo(1, 1.5);
});

test("the catch rate is set against each stratum's fish", async () => {
  const [{ strata, r }] = (await runStudy(STUDY, PLAN)).results.catchRate.events;
  expect(strata[2]).toMatchObject({
    rate: expect.closeTo(72, 9),
    indexShare: expect.closeTo(1 / 2, 9),
    runShare: expect.closeTo(4 / 7, 9),
  });
  expect(r).toBeCloseTo(3 / Math.sqrt(2 * (14 / 3)), 9);
});

test("a simulated season is estimated within its errors, and its equal crews are pooled", async () => {
  const { results, fishBetween } = await runNetting(NETTING_DESIGN);
  for (const [{ value, se }, truth] of [
    [results.prediction.total, fishBetween(49, 62)],
    [results.periods.total, fishBetween(0, 62)],
  ])
    expect(Math.abs(value - truth) / se).toBeLessThan(3);
  expect(results.crews.verdict).toMatch(/do not differ/);
});

test("a crew that catches more is found by both kinds of test", async () => {
  const rows = Array.from({ length: 14 }, (_, day) =>
    [0, 1].flatMap((set) =>
      ["A", "b"].map((crew) => `2024-06-${10 + day},${crew},10,${set + (day % 3) + (crew === "A" ? 3 : 0)}`),
    ),
  );
  const { teams, verdict } = (await runStudy({ sets: `date,crew,minutes,catch / ${rows.flat().join(" / ")}` })).results
    .crews;
  expect(teams[0].byTide[2].test.p).toBeCloseTo(2 / 2 ** 14, 12);
  // Catches a minute differ by 0.3, with a variance within cells of 0.005.
  expect(teams[0].bySet[2].crew.statistic).toBeCloseTo((14 * 0.09) / 0.005, 6);
  expect(verdict).toMatch(/the crews differ in MNCAT/);
});

test.each([
  ["date,catch / 2024-06-02,1", /no column "minutes" or "hours"/],
  ["date,minutes,catch / 2024-06-02,0,1", /row 2.*above zero/],
  ["date,minutes,catch / 2024-06-02,5,", /row 2, column catch.*0 for an empty set/],
  ["date,minutes,catch / 2024-06-31,5,1", /row 2.*not a day of the calendar/],
  ["date,minutes,catch / 2024-06-02..2024-06-04,5,1", /a set has one day/],
])("the sets %s are refused", async (sets, message) => {
  expect((await runStudy({ ...STUDY, sets })).error("effort")).toMatch(message);
});

test("left to itself, the choice passes over totals, and catch rates that fall as the fish rise", async () => {
  const statisticsOf = async (sets) =>
    (await runStudy({ ...STUDY, sets }, PLAN)).results.effort.models.map(({ statistic }) => statistic);
  expect(await statisticsOf(STUDY.sets)).toContain("CAT/CD");
  expect(await statisticsOf(STUDY.sets)).not.toContain("TOTCAT");
  expect(await statisticsOf("date,hours,catch / 2024-06-02,1,3 / 2024-06-12,1,2 / 2024-06-22,1,1")).toEqual([]);
});

test("sets that seem to lack their empty ones draw a warning", async () => {
  const sets = ["date,hours,catch", ...Array.from({ length: 12 }, (_, k) => `2024-06-${k + 10},1,1`)].join(" / ");
  expect((await runStudy({ ...STUDY, sets }, PLAN)).warning("effort")).toMatch(/none was empty/);
});
