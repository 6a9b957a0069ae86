import { expect, test } from "vitest";
import { DATED } from "../support/counts.js";
import { rounded, runStudy } from "../support/study.js";

// Weller, Reed and Freeman (2007), Table 7, whose mean leaves out 1995. The count for 2006 is made up.
const CHICKAMIN =
  "year,count,abundance,se / 1995,356,2309,723 / 1996,422,1587,199 / 2001,1010,5177,972 / 2002,1013,5007,738 / " +
  "2003,964,4579,592 / 2004,798,4268,893 / 2005,926,4257,591 / 2006,1000,,";

test("the Chickamin River's surveys give its published factor, which expands a year with only a count", async () => {
  const { aerial } = (await runStudy({ surveys: CHICKAMIN }, "aerial: {year: 2005, exclude: [1995]}")).results;
  expect(rounded(aerial.meanFactor, 2)).toEqual([4.75, 0.7]);
  expect(rounded(aerial.factor, 2)).toEqual([4.6, 0.64]);
  expect(aerial.predicted.map(({ year, abundance }) => [year, ...rounded(abundance)])).toEqual([[2006, 4754, 699]]);
});

test("this year's factor uses the live estimate, in the year of the fish's dates", async () => {
  const { results, warning } = await runStudy({ ...DATED, surveys: "year,count,abundance,se / 2024,1000,9999,1" });
  expect(results.aerial.factor.value).toBeCloseTo(((801 * 501) / 61 - 1) / 1000, 10);
  expect([results.aerial.meanFactor.se, warning("aerial")]).toEqual([null, expect.stringMatching(/rests on one year/)]);
});

test("a count of zero gives no factor and no prediction", async () => {
  const { results, warning } = await runStudy({ surveys: `${CHICKAMIN} / 2007,0,500,50 / 2008,0,,` });
  expect(results.aerial.years.slice(-2).map(({ factor }) => factor)).toEqual([null, null]);
  expect(warning("aerial")).toMatch(/No fish were counted in 2007 and 2008/);
});

test.each([
  [
    { marks: "count / 90", examined: "count / 90", recaptures: "count / 9", surveys: CHICKAMIN },
    "",
    /Name it as aerial.year/,
  ],
  [{ surveys: CHICKAMIN }, "aerial: {exclude: [1959]}", /1959, which data.surveys lacks/],
  [{ surveys: `${CHICKAMIN} / 2005,3,,` }, "", /row 10: 2005 also stands at surveys.csv, row 8/],
])("a year that is unknown, mistyped or repeated is an error (%#)", async (study, assumptions, message) => {
  expect((await runStudy(study, assumptions)).error("aerial")).toMatch(message);
});

test("a factor whose CV is over 20% fails the standard, and a count is set against the goal", async () => {
  const surveys = "year,count,abundance,se / 2021,100,200,10 / 2022,100,400,20 / 2023,100,600,30 / 2024,80,,";
  const { results, warning } = await runStudy({ surveys }, "aerial: {year: 2024, goal: [90, 150]}");
  expect(results.aerial.precision).toMatchObject({ meanCv: expect.closeTo(0.05, 9), meetsStandard: false });
  expect(results.aerial.goal).toMatchObject({ standing: "below", fish: [{ value: 360 }, { value: 600 }] });
  expect(warning("aerial")).toMatch(/above the 20% standard/);
  expect((await runStudy({ surveys }, "aerial: {group: large}")).error("aerial")).toMatch(/has no groups/);
});
