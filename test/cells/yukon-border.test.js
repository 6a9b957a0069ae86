// Expected values were worked out from Hamazaki's (2018) printed tables apart from Escapement, unless a test says otherwise.
import { beforeAll, expect, test } from "vitest";
import { BORDER } from "../support/notebooks.js";
import { rounded, runBundled } from "../support/study.js";

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const run = (...sets) => runBundled(BORDER, "series.draws=0", ...sets);

let saved;
beforeAll(async () => {
  saved = await runBundled(BORDER, "series.draws=1000");
});

test("the selectivities by age and sex, with their SEs", () => {
  expect(
    saved.results.selectivity.classes.map(({ sex, age, selectivity }) => [sex + age, ...rounded(selectivity, 4)]),
  ).toEqual([
    ["F4", 0.3603, 0.212],
    ["F5", 0.129, 0.0183],
    ["F6", 0.0923, 0.0112],
    ["F7", 0.0455, 0.0078],
    ["M4", 1, null],
    ["M5", 0.295, 0.0358],
    ["M6", 0.1219, 0.0155],
    ["M7", 0.1178, 0.0308],
  ]);
});

test("the likelihood of both gears gives scipy's logistic regression", async () => {
  const { classes } = (await run("selectivity.likelihood=bothGears")).results.selectivity;
  expect(classes.map(({ selectivity }) => rounded(selectivity, 4))).toEqual([
    [0.3527, 0.2333],
    [0.1284, 0.021],
    [0.0912, 0.0121],
    [0.0384, 0.01],
    [1, null],
    [0.2962, 0.0382],
    [0.1214, 0.0171],
    [0.104, 0.0354],
  ]);
});

test("the mean absolute deviation counts only the classes that have fish", () => {
  expect(saved.results.selectivityMethods.byAge.methods[0].fitted.years).toEqual(
    near([0.0308, 0.0094, 0.0173, 0.0265, 0.0188], 4),
  );
});

test("a year left out is judged by the fit to the others", async () => {
  const { series } = (
    await run("selectivity.years=[2008, 2010, 2011, 2012]", "series={years: 2007, beside: gillnet, draws: 0}")
  ).results;
  // The series keeps ages 3 and 4 apart, so they are pooled here.
  const gaps = series.years[0].classes.map(({ corrected, beside }) => corrected - beside);
  const pooled = [gaps[0] + gaps[1], ...gaps.slice(2, 5), gaps[5] + gaps[6], ...gaps.slice(7)];
  expect(saved.results.selectivityMethods.byAge.methods[0].leftOut.years[0]).toBeCloseTo(
    pooled.reduce((total, gap) => total + Math.abs(gap), 0) / 8,
    7,
  );
});

test("the curve through two years of coarse classes", () => {
  const { sigma, theta, lambda } = saved.results.selectivity.pearson;
  expect([sigma.value, theta.value, lambda.value]).toEqual(near([0.9196, 0.3515, 2.0356], 3));
  expect(saved.info("selectivity")).toMatch(/leaves out 2 of the reference's 881 fish/);
});

test("the memorandum's multipliers are at the optimum, and its selectivities are their reciprocals", () => {
  const [{ classes, residuals }] = saved.results.otherFits.each;
  expect(residuals).toBeCloseTo(0.91742, 5);
  expect(classes.map(({ multiplier }) => multiplier)).toEqual(near([0, 0.0152, 0.2095, 0.636, 1, 0.7032], 3));
  expect(classes.map(({ selectivity }) => selectivity.value)).toEqual([
    null,
    ...near([1, 0.0724, 0.0239, 0.0152, 0.0216], 3),
  ]);
});

test("a year of the series is its fish over their selectivities, and is that year's composition", async () => {
  const weights = [
    9 / 0.3603,
    11 / 0.129,
    16 / 0.0923,
    8 / 0.04546,
    2 / 0.04546,
    43,
    24 / 0.295,
    10 / 0.1219,
    3 / 0.1178,
  ];
  const shares = weights.map((weight) => weight / weights.reduce((a, b) => a + b));
  const [first] = saved.results.series.years;
  expect(first.classes.filter(({ n }) => n > 0).map(({ corrected }) => corrected)).toEqual(near(shares, 3));
  const { bySexAge, basis } = (await run("composition.year=1982")).results.composition;
  expect(bySexAge.map(({ proportion }) => proportion.value)).toEqual(near(shares, 3));
  expect(basis.sexAge.effective).toBeCloseTo(first.effective, 9);
});

test("the early years are said to lie outside those fitted", () => {
  expect(saved.warning("selectivity")).toMatch(/The catch of 1982, .* lies outside the range of the years fitted/);
  expect(saved.results.selectivity.range.classes[4].outside).toContain(1988);
});

test("resampling both gears gives the parameters the spread that the sandwich formula does", () => {
  const { seriesBounds, selectivity } = saved.results;
  for (const name of ["F5", "F6", "M5", "M6"]) {
    const formula = selectivity.classes.find(({ sex, age }) => sex + age === name).seBothGears;
    expect(seriesBounds.parameters.find((parameter) => parameter.name === name).se / formula).toBeCloseTo(1, 0.8);
  }
  expect(seriesBounds.years[0].classes[0]).toMatchObject({ value: 0, se: null, ci: [0, null] });
});

test("a year with only the gillnets is described as they caught it", async () => {
  const { results, warning } = await run("composition.year=2009");
  expect(results.composition.bySex[0].proportion.value).toBeCloseTo(256 / 647, 12);
  expect(warning("composition")).toBe("");
});

test("the length method corrects no ages that were printed without lengths", async () => {
  const { results, error, warning } = await run("selectivity.method=length");
  expect([results.series, results.composition.byAge]).toEqual([null, []]);
  expect(error("series")).toMatch(/no table gives sex, age and length together/);
  expect(warning("composition")).toMatch(/composition by age is left out/);
});
