// Expected values are worked by hand.
import { sum } from "d3";
import { expect, test } from "vitest";
import { fitDarroch } from "../../../src/methods/two-events/darroch/fit.js";
import { mixDarroch } from "../../../src/methods/two-events/darroch/mixture.js";
import { assignUnknownReleases } from "../../../src/methods/two-events/release-assignments.js";
import { createPooler, isPossible, tabulate } from "../../../src/methods/two-events/stratified-recaptures.js";
import { shareUnknownRelease } from "../../../src/methods/two-events/unknown-release.js";
import { near } from "../../support/near.js";

// Two recaptures of the second recovery stratum lost their tags. The others there came from the two releases as 1 to 3.
const STUDY = {
  released: [200, 300],
  examined: [50, 80],
  exact: [
    [0, 0, 5],
    [1, 0, 1],
    [0, 1, 1],
    [1, 1, 3],
  ].map(([release, recovery, count]) => ({ release, recovery, count })),
  inexact: [{ count: 2, possible: [200, 300], recovered: [0, 1] }],
  deducted: null,
};

test("a fish of unknown release is shared by the known recaptures that could be its fellows, or else by the marks", () => {
  expect(shareUnknownRelease([0, 100, 100], [5, 1, 3])).toEqual([0, 0.25, 0.75]);
  expect(shareUnknownRelease([0, 100, 400], [5, 0, 0])).toEqual([0, 0.2, 0.8]);
});

test("the matrix holds the uncertain recaptures in shares", () => {
  expect(tabulate(STUDY)).toMatchObject({
    recaptures: [
      [5, 1.5],
      [1, 4.5],
    ],
    released: [200, 300],
    unmarked: [44, 74],
  });
});

test("pooling the releases removes the uncertainty, and pools the deductions before they are rounded", () => {
  const deducted = { released: [10.3, 20.4], unmarked: [4, 0], round: true };
  const pooled = createPooler({ ...STUDY, deducted })({ release: [0, 0], recovery: [0, 1] });
  expect(tabulate(pooled)).toEqual({ recaptures: [[6, 6]], released: [469], unmarked: [40, 74], uncertain: [] });
});

test("a table with more recaptures than marks, or than fish examined, is not possible", () => {
  const studies = [STUDY, { ...STUDY, released: [6, 300] }, { ...STUDY, examined: [5, 80] }];
  expect(studies.map((study) => isPossible(tabulate(study)))).toEqual([true, false, false]);
});

test("two uncertain fish can be assigned in three ways, with binomial chances", () => {
  const { tables, ...summary } = assignUnknownReleases(tabulate(STUDY), 1);
  expect(summary).toEqual({ fish: 2, ways: 3, sampled: false });
  expect(tables.map(({ weight, recaptures }) => [weight, ...recaptures.flat()])).toEqual([
    [9 / 16, 5, 1, 1, 5],
    [6 / 16, 5, 2, 1, 4],
    [1 / 16, 5, 3, 1, 3],
  ]);
});

test("too many assignments are sampled, about their binomial mean", () => {
  const many = {
    ...STUDY,
    released: [2000, 3000],
    examined: [50, 900],
    inexact: [{ ...STUDY.inexact[0], count: 400 }],
  };
  const { tables, ways, sampled } = assignUnknownReleases(tabulate(many), 1);
  expect([ways, sampled, sum(tables, ({ weight }) => weight)]).toEqual([401, true, near(1)]);
  // The SE of the mean of 400 draws is √(400 · ¼ · ¾ / 400), or 0.43.
  expect(Math.abs(sum(tables, ({ weight, assigned }) => weight * assigned[0][1]) - 100)).toBeLessThan(1.5);
});

test("the mixture weights the estimates of the assignments, and leaves out the one that has none", () => {
  const [table, model] = [tabulate(STUDY), { method: "auto", emptyCells: "zero", share: [] }];
  const { fit, failed } = mixDarroch(table, fitDarroch(table).solution, model, 1);
  // By Cramer's rule the expansions are (700, 1300)/24 and (200, 1300)/18. The third table has a negative one.
  const totals = [(50 * 700 + 80 * 1300) / 24, (50 * 200 + 80 * 1300) / 18];
  expect([fit.solution.total.value, failed]).toEqual(near([(9 * totals[0] + 6 * totals[1]) / 15, 1 / 16]));
});
