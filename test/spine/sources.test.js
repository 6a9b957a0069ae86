// Every source of a run estimate must pass these tests, on each notebook in its folder's examples/.
import { readdirSync, readFileSync } from "node:fs";
import { sum } from "d3";
import { EigenvalueDecomposition } from "ml-matrix";
import { beforeAll, describe, expect, test } from "vitest";
import { runEstimate } from "../../cells/run/adopted.js";
import { RUN_SOURCES } from "../../cells/sources/index.js";
import { requireValue } from "../../src/graph/snapshot.js";
import { computeNodes } from "../support/snapshot.js";
import { completeExample } from "../support/source-example.js";
import { compute } from "../support/study.js";

const EXAMPLES = readdirSync("cells/sources", { recursive: true })
  .map((path) => `cells/sources/${path.replaceAll("\\", "/")}`)
  .filter((path) => /\/examples\/.*\.md$/.test(path));

const loadExample = (path) => completeExample(readFileSync(path, "utf8"));
const estimateRun = (path) => requireValue(computeNodes([runEstimate], loadExample(path)), runEstimate);

test("every source has an example", () => {
  expect(new Set(EXAMPLES.map((path) => estimateRun(path).source))).toEqual(new Set(RUN_SOURCES.map(({ key }) => key)));
});

describe.each(EXAMPLES)("%s", (path) => {
  let run;
  let report;
  beforeAll(async () => {
    const { notebook, files } = loadExample(path);
    run = estimateRun(path);
    report = await compute(notebook, files, ["abundance", "uncertainty", "eggs", "spawners", "aerial"]);
  });
  const listDivisions = () =>
    [run, ...run.groups].flatMap(({ total, divisions }) =>
      divisions.flatMap(({ sizes }) => (sizes ? [{ total, ...sizes }] : [])),
    );

  test("the estimate is plain data, and is the one that the report gives", () => {
    expect(structuredClone(run)).toEqual(run);
    expect(report.results.abundance).toMatchObject({ source: run.source, total: run.total });
  });

  test("the groups, and the strata of each division, sum to their totals", () => {
    const groups = run.groups.length > 0 ? run.groups : [run];
    expect(sum(groups, ({ total }) => total.value)).toBeCloseTo(run.total.value, 6);
    for (const { total, sizes } of listDivisions()) expect(sum(sizes)).toBeCloseTo(total.value, 6);
  });

  test("each covariance is symmetric, has no negative variance, and leaves only the common error of its total", () => {
    const { value, se } = run.total;
    // Goodman's (1960) variance of a product.
    const common = run.commonError.variance;
    expect((run.expansionVariance * (1 - common) + value ** 2 * common) / se ** 2).toBeCloseTo(1, 2);
    for (const { total, covariance } of listDivisions()) {
      const transposed = covariance.map((row, i) => row.map((_, k) => expect.closeTo(covariance[k][i], 4)));
      expect(covariance).toEqual(transposed);
      const { realEigenvalues } = new EigenvalueDecomposition(covariance, { assumeSymmetric: true });
      expect(Math.min(...realEigenvalues)).toBeGreaterThan(-1e-6 * total.se ** 2);
      expect(sum(covariance.flat())).toBeLessThan(1.05 * total.se ** 2);
    }
  });

  test("the divisions that may weight a sample are among the run's", () => {
    for (const { weighting, divisions } of [run, ...run.groups])
      expect(divisions.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.values(weighting).flat()));
  });

  test("the draws have the spread of the SE", () => {
    // The harvest is exact and is subtracted whole, so the spawners vary as the run does. 1,000 draws give an SE to 2%.
    const { se, mean, value } = report.results.uncertainty.spawners;
    expect(se / run.total.se).toBeGreaterThan(0.88);
    expect(se / run.total.se).toBeLessThan(1.12);
    expect(Math.abs(mean - value)).toBeLessThan(0.25 * se);
  });

  test("the run reaches the composition, the spawners, the eggs and the surveys", () => {
    const { composition, spawners, eggs, aerial } = report.results;
    const [females, males] = composition.bySex.map(({ abundance }) => abundance.value);
    expect(females + males).toBeCloseTo(run.total.value, 6);
    expect(spawners.total.value).toBeCloseTo(run.total.value - (run.stage === "entering" ? 300 : 0), 6);
    expect(eggs.total.value).toBeCloseTo(females * (-7940 + 20 * eggs.meanLength.value), 2);
    expect(aerial.factor.value).toBeCloseTo(spawners.total.value / aerial.count, 9);
    expect(aerial.predicted.map(({ year }) => year)).not.toContain(aerial.year);
  });
});
