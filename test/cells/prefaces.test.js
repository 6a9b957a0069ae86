import { expect, test } from "vitest";
import { keyValueOf } from "../../cells/overview/key-values.js";
import { CHICKAMIN, KENAI_STRATA, RIVER } from "../support/notebooks.js";
import { runBundled } from "../support/study.js";

const sectionOf = ({ report }, id) => report.sections.find(({ cell }) => cell.id === id);
const opening = (run, id) => sectionOf(run, id).blocks()[0].content[0];

// What is adopted in each study is what its notebook names.
test("a section whose estimate is not the adopted one says so first", async () => {
  const stratified = await runBundled(KENAI_STRATA, "abundance.estimator=darroch");
  expect(opening(stratified, "chapman")).toMatch(/^This is not the adopted estimate, which is Darroch's/);
  expect(opening(stratified, "darroch")).toMatch(/^Darroch's/);
  const pooled = await runBundled(KENAI_STRATA, "abundance.estimator=chapman");
  expect(opening(pooled, "chapman")).toMatch(/^Pooling all strata/);
  expect(opening(pooled, "darroch")).toMatch(/^This is not the adopted estimate, which is Chapman's/);
});

test("with groups, the sections of all the fish and their key values point to the groups", async () => {
  const run = await runBundled(CHICKAMIN);
  for (const id of ["chapman", "darroch"]) expect(opening(run, id)).toContain("which is the sum of the groups");
  expect(opening(run, "matrix")).toMatch(/^The groups medium \(3 × 3\) and large .* have strata of their own/);
  for (const id of ["matrix", "consistency"]) expect(keyValueOf(sectionOf(run, id).cell, run.report)).toBe("by group");
});

test("in groups, the females of a length class have one SE, and their eggs are no surer than they are", async () => {
  const { eggs, composition } = (await runBundled(RIVER, "eggs={intercept: -2000, slope: 10}")).results;
  const cv = ({ value, se }) => se / value;
  const females = composition.bySexLength.filter(({ sex, n }) => sex === "F" && n > 0);
  expect(eggs.byLength.map((row) => row.females)).toEqual(females.map((row) => row.abundance));
  for (const row of eggs.byLength) expect(cv(row.eggs) / cv(row.females)).toBeCloseTo(1, 1);
});
