import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

// By hand: N = 401 × 601 / 49 − 1 = 4,917.39, with variance 401 × 601 × 352 × 552 / (49² × 50) = 390,066.
const [RUN, VARIANCE] = [(401 * 601) / 49 - 1, (401 * 601 * 352 * 552) / (49 ** 2 * 50)];
const TABLES = {
  marks: "date,sex,count / 2019-07-01,F,100 / 2019-07-01,M,300",
  examined: "date,sex,count / 2019-08-20,F,300 / 2019-08-20,M,300",
  recaptures: "release_date,date,sex,count / 2019-07-01,2019-08-20,F,20 / 2019-07-01,2019-08-20,M,28",
  surveys: "year,count,abundance,se / 2017,600,3000,90 / 2018,900,4500,120 / 2019,750,, / 2020,500,,",
};
const HARVEST = "harvest: {value: 1100, se: 300}";
// This predicts 5 days of 4 × 40 fish.
const PREDICTION =
  "prediction: {from: 2019-07-02, to: 2019-07-06, at: 4, curve: {model: linear, statistic: CAT/CD, a: 40, b: 0, se: 250}}\nperiods: {sample: none}";
const run = (...keys) => runStudy(TABLES, keys.join("\n"));

test.each([
  ["run", [], RUN, VARIANCE],
  ["run", ["harvest: {value: 0}"], RUN, VARIANCE],
  ["run", [HARVEST, "aerial: {of: run}"], RUN, VARIANCE],
  ["spawners", [HARVEST], RUN - 1100, VARIANCE + 300 ** 2],
  ["season", [PREDICTION], RUN + 800, VARIANCE + 250 ** 2],
  ["season", [PREDICTION, HARVEST, "aerial: {of: run}"], RUN + 800, VARIANCE + 250 ** 2],
  ["spawners", [PREDICTION, HARVEST], RUN - 300, VARIANCE + 250 ** 2 + 300 ** 2],
])("the count is set against the %s under %j", async (basis, keys, fish, variance) => {
  const { aerial, methods } = (await run(...keys)).results;
  expect(aerial.basis).toBe(basis);
  expect(aerial.factor.value).toBeCloseTo(fish / 750, 9);
  expect(aerial.factor.se).toBeCloseTo(Math.sqrt(variance) / 750, 9);
  expect(aerial.predicted[0].abundance.value).toBeCloseTo((500 * (5 + 5 + fish / 750)) / 3, 6);
  expect(JSON.stringify(methods)).toMatch(new RegExp(`For 2019 that abundance is [^,]*${basis}`));
});

test("the draws of the mean factor follow the spawners, with the errors of the harvest and the prediction", async () => {
  const { meanFactor } = (await run(PREDICTION, HARVEST, "uncertainty: {draws: 600}")).results.uncertainty;
  expect(Object.keys(meanFactor.shares).sort()).toEqual(["harvest", "marking", "prediction", "survey"]);
  expect(Math.abs(meanFactor.mean / meanFactor.value - 1)).toBeLessThan(0.03);
  expect(Math.abs(meanFactor.se / meanFactor.formulaSe - 1)).toBeLessThan(0.12);
});

test("a group takes its share of a harvest that is not divided, with a warning", async () => {
  const grouped = ["groups: {by: sex}", "aerial: {group: F}"];
  const { results, warning } = await run(...grouped, HARVEST);
  // By hand, from Chapman's estimates of the females and the males, and the slopes of F − H·F / (F + M).
  const [females, males] = [(101 * 301) / 21 - 1, (301 * 301) / 29 - 1];
  const all = females + males;
  const variance =
    ((1 - (1100 * males) / all ** 2) ** 2 * 101 * 301 * 80 * 280) / (21 ** 2 * 22) +
    (((1100 * females) / all ** 2) ** 2 * 301 * 301 * 272 * 272) / (29 ** 2 * 30) +
    ((300 * females) / all) ** 2;
  expect(results.aerial.abundance.value).toBeCloseTo(females * (1 - 1100 / all), 6);
  expect(results.aerial.abundance.se).toBeCloseTo(Math.sqrt(variance), 6);
  expect(warning("aerial")).toContain("the harvest is not divided by group");
  expect((await run(...grouped)).warning("aerial")).not.toContain("not divided");
});

test("a group that is one sex loses the harvest of that sex, where the harvest was sampled", async () => {
  const { results, warning } = await runStudy(
    { ...TABLES, harvest: "sex,count / F,80 / M,20" },
    `groups: {by: sex}\naerial: {group: F}\n${HARVEST}\nuncertainty: {draws: 100}`,
  );
  // By hand: Chapman's estimate of the females, less 80% of the harvest.
  expect(results.aerial.abundance.value).toBeCloseTo((101 * 301) / 21 - 1 - 880, 6);
  expect(warning("aerial")).not.toContain("not divided");
  const { mean, value } = results.uncertainty.meanFactor;
  expect(Math.abs(mean / value - 1)).toBeLessThan(0.2);
});

test("a harvest that leaves no spawners gives no factor for this year", async () => {
  const { results, warning } = await run("harvest: {value: 6000}");
  expect(results.aerial).toMatchObject({ factor: null, basis: null, meanFactor: { value: 5 } });
  expect(warning("aerial")).toContain("leaves no spawners");
});
