// The studies are made up. Expected values are worked by hand, unless a test names another source.
import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

// No gear is selective. Of 2,000 early fish a quarter are of the first kind, and each event takes 40%.
// Of 4,000 late fish three quarters are, and each event takes 10%.
function season(trait, [first, second], lateRecaptures = `2023-08-01,2023-08-03,${first},30`) {
  const event = (early, late) =>
    `date,${trait},count / ${early},${first},200 / ${early},${second},600 / ${late},${first},300 / ${late},${second},100`;
  return {
    marks: event("2023-07-01", "2023-08-01"),
    examined: event("2023-07-03", "2023-08-03"),
    recaptures: `release_date,date,${trait},count / 2023-07-01,2023-07-03,${first},80 / 2023-07-01,2023-07-03,${second},240 / ${lateRecaptures} / 2023-08-01,2023-08-03,${second},10`,
  };
}
const STRATA = "strata: {by: date, breaks: [2023-07-20]}";
const BY_SEX = season("sex", ["F", "M"]);
const BY_STRATUM = 801 ** 2 / 321 - 1 + 401 ** 2 / 41 - 1;

test.each([
  ["sex", BY_SEX],
  ["length", season("length", [550, 750])],
])("a run whose %s changes with the effort is Case I within strata", async (trait, tables) => {
  const { results, warning } = await runStudy(tables, STRATA);
  const bias = results.samplingBias[trait];
  expect([bias.case, bias.pooledCase, warning("abundance")]).toEqual(["I", "IV", ""]);
  expect(bias.withinStrata.markedVsRecaptured.statistic).toBeCloseTo(0, 9);
  expect(results.abundance.total.value).toBeCloseTo(BY_STRATUM, 6);
});

test("recaptures of unknown release follow the traced ones into the strata", async () => {
  const { results } = await runStudy(season("sex", ["F", "M"], ",2023-08-03,F,30"), STRATA);
  expect(results.samplingBias.sex.withinStrata.markedVsRecaptured.statistic).toBeCloseTo(0, 9);
});

test("the strata are proposed to a notebook without them, and pooling them draws a warning", async () => {
  const proposed =
    /strata: \{release: \{by: date, breaks: \[2023-08-01\]\}, recovery: \{by: date, breaks: \[2023-08-03\]\}\}/;
  expect((await runStudy(BY_SEX)).error("abundance")).toMatch(proposed);
  const pooled = await runStudy(BY_SEX, `${STRATA}\nabundance: {estimator: chapman}`);
  expect(pooled.warning("abundance")).toMatch(/selective for sex when the strata are pooled/);
});

test.each([
  ["the strata fail", BY_SEX, "strata: {by: reach}"],
  ["only one event is divided", BY_SEX, "strata: {recovery: {by: date}}"],
  [
    "no table has both date and sex",
    { ...BY_SEX, marks: ["date,count / 2023-07-01,800 / 2023-08-01,400", "sex,count / F,500 / M,700"] },
    STRATA,
  ],
])("the pooled tests stand where %s", async (_, tables, strata) => {
  expect((await runStudy(tables, strata)).results.samplingBias.sex).toMatchObject({ case: "IV", withinStrata: null });
});

test("a fault in the strata is reported beside them, and not under the tests", async () => {
  const { error } = await runStudy(BY_SEX, "strata: {by: reach}");
  expect([error("samplingBias"), error("matrix")]).toEqual(["", expect.stringMatching(/^strata needs a column/)]);
});

test("selectivity within strata is still Case IV, and no strata are proposed for it", async () => {
  const event = "date,sex,count / 2023-07-01,F,300 / 2023-07-01,M,300 / 2023-08-01,F,200 / 2023-08-01,M,200";
  const recaptures =
    "release_date,date,sex,count / 2023-07-01,2023-07-01,F,60 / 2023-07-01,2023-07-01,M,20 / 2023-08-01,2023-08-01,F,30 / 2023-08-01,2023-08-01,M,10";
  const tables = { marks: event, examined: event, recaptures };
  const { results, error } = await runStudy(tables, STRATA);
  const variance = (80 * 520 * 0.25) / 599 + (40 * 360 * 0.25) / 399;
  expect(results.samplingBias.sex.withinStrata.markedVsRecaptured.statistic).toBeCloseTo((20 + 10) ** 2 / variance, 9);
  expect(error("abundance")).toMatch(/Case IV/);
  expect((await runStudy(tables)).error("abundance")).not.toMatch(/strata/);
});
