import fc from "fast-check";
import { expect, test } from "vitest";
import { chainDesigns, writeChainStudy } from "../support/chain-study.js";
import { lendDocument } from "../support/document.js";
import { findExplanationFaults } from "../support/explanations.js";
import { drawTips } from "../support/figure-tips.js";
import { CHENA, CHICKAMIN, FEW_DRAWS, KENAI, LESSONS, STUDIES, WHEELS } from "../support/notebooks.js";
import { runBundled, runNotebook } from "../support/study.js";

// Each formula's TeX is worked out apart from the product, and must give the result that the cells hold.

const ALLOWANCES = "allowances={handlingDeaths: {value: 0.05, se: 0.02}, leftRiver: {value: 0.1, se: 0}}";

const REPORTS = [
  ...[...STUDIES, ...LESSONS].map((path) => [path]),
  [CHENA, ...FEW_DRAWS, "sensitivity=true"],
  [CHENA, "abundance.estimator=bailey", ALLOWANCES, "interval=normal"],
  [CHENA, "abundance.estimator=darroch", "darroch.method=likelihood", "composition.ages=gilbert-rich"],
  [CHICKAMIN, ALLOWANCES, "darroch.unknownRelease=share"],
  [KENAI, "abundance.estimator=chapman", "periods.breaks=[1987-06-20]"],
  [KENAI, "prediction.curve={model: power, statistic: CAT/CD, a: 12.5, b: 1.4, se: 9000}"],
  [WHEELS, "abundance.estimator=chapman"],
].map((run) => [run.join(" "), run]);

test.each(REPORTS)("every number of %s has a plain name, and a formula that gives it", async (_, run) => {
  expect(findExplanationFaults((await runBundled(...run)).report)).toEqual([]);
});

test("the formulas give their results on simulated studies of every design", async () => {
  const property = fc.asyncProperty(chainDesigns, async (design) => {
    const { source, tables } = writeChainStudy(design);
    expect(findExplanationFaults((await runNotebook(source, tables)).report)).toEqual([]);
  });
  await fc.assert(property, { seed: 1991, numRuns: 12, endOnFailure: true });
});

test("every figure has tips, in plain words, that lie within its chart", async () => {
  const reports = await Promise.all(
    REPORTS.slice(0, STUDIES.length + LESSONS.length + 1).map(([, run]) => runBundled(...run)),
  );
  lendDocument();
  const faults = reports.flatMap(({ report }) =>
    drawTips(report, 358).flatMap(({ caption, chart, tips }) => {
      const [width, height] = ["width", "height"].map((side) => Number(chart.getAttribute(side)));
      const isInside = ({ x, y }) => x[0] >= 0 && x[1] <= width && y[0] >= 0 && y[1] <= height;
      const wrong = tips.filter((tip) => !isInside(tip) || /NaN|undefined|null|\.\d{6}/.test(tip.lines.join()));
      return tips.length === 0 || wrong.length > 0 ? [[caption, wrong[0]]] : [];
    }),
  );
  expect(faults).toEqual([]);
});
