import { expect, test } from "vitest";
import { reportText } from "../../src/cli/report-text.js";
import { CHENA } from "../support/notebooks.js";
import { runBundled, runMatrix } from "../support/study.js";

const COUNTS = {
  recaptures: [
    [20, 5],
    [2, 30],
  ],
  released: [200, 300],
  unmarked: [180, 400],
};

test("each scenario has the results that its assumptions give the whole report", async () => {
  const { base, each } = (
    await runBundled(
      CHENA,
      "scenarios=[{name: Stratified, abundance.estimator: darroch}, {name: Steep, eggs.slope: 21}]",
    )
  ).results.scenarios;
  // Evenson (1992).
  expect([base, ...each].map(({ abundance }) => Math.round(abundance.value))).toEqual([3025, 3172, 3025]);
  expect(each[1].eggs).toEqual((await runBundled(CHENA, "eggs.slope=21")).results.eggs.total);
});

test("a scenario's changes are given in the words of the forms", async () => {
  const { report } = await runMatrix(COUNTS, "scenarios: [{name: Stricter, alpha: 0.1}]");
  expect(reportText(report)).toContain("Significance level = 0.1");
});

test("a scenario with no estimate says why, and fails nothing else", async () => {
  const { results, warning } = await runMatrix(COUNTS, "scenarios: [{name: Sexes, groups: {by: sex}}]");
  expect([results.scenarios.each[0].abundance, results.abundance.total.value > 0]).toEqual([null, true]);
  expect(warning("scenarios")).toContain('Under "Sexes"');
});

test.each([
  ["[{name: A, alpah: 0.1}]", /line 3: scenarios\.0: alpah.*Did you mean "alpha"/],
  ["[{name: A, data.marks: other.csv}]", /cannot change data/],
  ["[{name: A}, {name: A}]", /two scenarios/],
  ["[{alpha: 0.1}]", /give a name/],
])("the scenarios %s are refused", (listed, message) => {
  expect(() => runMatrix(COUNTS, `scenarios: ${listed}`)).toThrow(message);
});

test("the methods follow the choices in force, and list just what they cite", async () => {
  const methodsOf = async (assumptions) => JSON.stringify((await runMatrix(COUNTS, assumptions)).results.methods);
  const [bailey, likelihood] = await Promise.all(
    [
      "abundance: {estimator: bailey}\nalpha: 0.1",
      "abundance: {estimator: darroch}\ndarroch: {method: likelihood}",
    ].map(methodsOf),
  );
  expect(bailey).toMatch(/α = 0\.1\..*Bailey 1951.*Biometrika 38/);
  expect(bailey).not.toMatch(/Darroch, J|Goodman/);
  expect(likelihood).toMatch(/maximum likelihood.*Plante, N\./);
});
