import { expect, test } from "vitest";
import { rankEffortCurves } from "../../../src/methods/run/effort-curves.js";

const points = [110, 190, 420, 790, 1620].map((y, k) => ({ x: k + 1, y }));
const relation = (statistic, r) => ({ statistic, points, r });
const statisticsTried = (relations, statistic = "auto") =>
  rankEffortCurves(relations, { statistic, model: "exponential" }).models.map((model) => model.statistic);

// The curves are scipy's curve_fit, with the chi-square summed from its predictions. Its line, 362x − 460, is negative at x = 1.
test("curves are ranked by chi-square, and one that predicts no fish for a stratum is passed over", () => {
  const { models, unfitted } = rankEffortCurves([relation("CPUE", 0.9)], { statistic: "auto", model: "auto" });
  expect(models).toMatchObject([
    {
      kind: "exponential",
      a: expect.closeTo(49.7687, 3),
      b: expect.closeTo(0.696077, 5),
      chiSquare: expect.closeTo(2.7121, 3),
    },
    {
      kind: "power",
      a: expect.closeTo(19.926, 3),
      b: expect.closeTo(2.72122, 4),
      chiSquare: expect.closeTo(442.06, 1),
    },
  ]);
  expect(unfitted).toEqual([{ statistic: "CPUE", kind: "linear" }]);
});

test("a total, or a catch that falls as the fish rise, is fitted only when it is named", () => {
  const relations = [
    relation("TOTCAT", 0.99),
    relation("MNCAT", -0.9),
    relation("MNDUR", -0.8),
    relation("CPUE", null),
  ];
  expect(statisticsTried(relations)).toEqual(["MNDUR"]);
  expect(statisticsTried(relations, "TOTCAT")).toEqual(["TOTCAT"]);
  expect(statisticsTried(relations, "CPUE")).toEqual([]);
});

test("only the nine statistics that correlate most are tried, as in Conrad (1988)", () => {
  const weakestFirst = "MNDUR MNCAT CPUE MNCPUE MNLNCPUE MNDUR=0 %EFF>0 %SETS>0 MNDUR>0 CAT/CD".split(" ");
  const tried = statisticsTried(weakestFirst.map((name, k) => relation(name, (k + 1) / 11)));
  expect(tried.toSorted()).toEqual(weakestFirst.slice(1).toSorted());
});
