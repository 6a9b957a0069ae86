// The studies are made up, and the expected values are worked by hand.
import { expect, test } from "vitest";
import { near } from "../support/near.js";
import { runStudy } from "../support/study.js";

const EGGS = "eggs: {intercept: -2000, slope: 10}";
// Of 2,000 fish, 400 are females of 700 mm with 5,000 eggs each, and 400 are females of 900 mm with 7,000.
const samples = "sex,age,length,count / F,1.3,700,40 / F,1.4,900,40 / M,1.3,720,120";
const spawn = (harvest, keys) => runStudy({ samples, ...(harvest && { harvest }) }, `runSize: 2000\n${EGGS}\n${keys}`);

test("without a harvest or a prediction, the eggs spawned are the run's", async () => {
  const { eggs } = (await spawn(null, "harvest: {value: 0}")).results;
  expect([eggs.total.value, eggs.spawned, eggs.spawningFemales]).toEqual([near(4.8e6), eggs.total, eggs.females]);
});

test("a harvest that was not sampled is taken to be like the run, with a note", async () => {
  const { results, info, warning } = await spawn(null, "harvest: {value: 500}");
  expect([results.eggs.total.value, results.eggs.spawned.value]).toEqual(near([4.8e6, 3.6e6]));
  expect([info("eggs"), warning("eggs")]).toEqual([expect.stringMatching(/taken to be like the run/), ""]);
});

test.each([
  ["by sex alone", "sex,count / F,60 / M,40", 500 * 6000],
  ["with its lengths", "sex,length,count / F,900,60 / M,720,40", 400 * 5000 + 100 * 7000],
  ["by sex and age", "sex,age,count / F,1.4,60 / M,1.3,40", 400 * 5000 + 100 * 7000],
])("a harvest that was sampled %s takes its own females out", async (_, harvest, expected) => {
  const { eggs, spawners } = (await spawn(harvest, "harvest: {value: 500}")).results;
  expect(eggs.spawningFemales).toEqual(spawners.season.bySex[0].abundance);
  expect([eggs.spawningFemales.value, eggs.spawned.value]).toEqual(near([500, expected]));
});

test("a harvest of known ages alone takes the run's share of females at each age", async () => {
  const { eggs } = (await spawn("age,count / 1.3,80 / 1.4,20", "harvest: {value: 500}")).results;
  expect(eggs.spawningFemales.value).toEqual(near(0.25 * 1200 + 300));
});

test("the draws of the eggs spawned have the spread of their SE", async () => {
  const keys = "harvest: {value: 500, se: 60}\nuncertainty: {draws: 1500}";
  const { eggsSpawned } = (await spawn("sex,count / F,60 / M,40", keys)).results.uncertainty;
  expect(eggsSpawned.se / eggsSpawned.formulaSe).toBeCloseTo(1, 0.9);
});

const TAGGING = { examined: "date,count / 2023-08-01,499", recaptures: "count / 49" };
const PREDICTION = `${EGGS}\nprediction: {from: 2023-06-13, to: 2023-06-22, at: 10, curve: {model: linear, statistic: CAT/CD, a: 10, b: 0, se: 200}}`;
const marks = "date,sex,length,count / 2023-06-12,F,800,100 / 2023-06-12,M,700,299";
const TAGGED_FEMALES = (3999 * 100) / 399;

test("the predicted days are described by their own sample", async () => {
  const later = `${marks} / 2023-06-20,F,900,30 / 2023-06-20,M,700,10`;
  const recaptures = "release_date,count / 2023-06-12,49";
  const keys = `${PREDICTION}\ninclude: {marks: {date: {max: 2023-06-12}}}`;
  const { eggs } = (await runStudy({ ...TAGGING, recaptures, marks: later }, keys)).results;
  expect([eggs.total.value, eggs.spawned.value]).toEqual(
    near([TAGGED_FEMALES * 6000, TAGGED_FEMALES * 6000 + 750 * 7000]),
  );
});

test("predicted days with no sample are taken to be like the rest, with a warning", async () => {
  const { results, warning } = await runStudy({ ...TAGGING, marks }, PREDICTION);
  expect(results.eggs.spawned.value).toEqual(near((4999 * 100 * 6000) / 399));
  expect(warning("periodComposition")).toMatch(/predicted days have no sample/);
});

test("with size groups, the spawning females have the SE that the delta method gives", async () => {
  const tables = {
    marks: "sex,length,count / M,500,100 / F,800,300 / M,800,100",
    examined: "sex,length,count / M,500,100 / F,800,300 / M,800,100",
    recaptures: "sex,length,count / M,500,10 / F,800,75 / M,800,25",
  };
  const keys = `${EGGS}\ngroups: {by: length, breaks: [660]}\nharvest: {value: 250}`;
  const { abundance, eggs } = (await runStudy(tables, keys)).results;
  const [small, large] = abundance.groups.map(({ total }) => total);
  // The females left are F(1 − H/N), where N = small + large and F = 0.75 large. What F's variance has beyond that of
  // the large fish is from the sample's sex ratio.
  const [run, females] = [abundance.total.value, eggs.females];
  const [kept, byRun] = [1 - 250 / run, (females.value * 250) / run ** 2];
  const ofRatio = females.se ** 2 - (0.75 * large.se) ** 2;
  const se = Math.sqrt((byRun * small.se) ** 2 + ((0.75 * kept + byRun) * large.se) ** 2 + kept ** 2 * ofRatio);
  expect(eggs.spawningFemales.se / se).toBeCloseTo(1, 1);
});
