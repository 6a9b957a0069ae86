import { expect, test } from "vitest";
import { compareCrews, findCrewDifferences, groupIntoTeams } from "../../../src/methods/checks/crews.js";

const set = (day, crew, fish, tide = "flood") => ({ day, crew, tide, minutes: 10, catch: fish });

test("tides are grouped by the crews that fished them, with the smallest teams first", () => {
  const sets = [set(1, "B", 0), set(1, "A", 0), set(1, "A", 0, "ebb"), set(2, "A", 0), set(2, "B", 0)];
  expect(groupIntoTeams(sets).map(({ crews, tides }) => [crews, tides.length])).toEqual([
    [["A"], 1],
    [["A", "B"], 2],
  ]);
});

// On day k, crew A catches 1 and 3 fish, and crew B catches k more in each set.
const TWO_CREWS = {
  crews: ["A", "B"],
  tides: [1, 2, 3, 4, 5].map((k) => [set(k, "A", 1), set(k, "A", 3), set(k, "B", 1 + k), set(k, "B", 3 + k)]),
};
const rowFor = (rows, name) => rows.find(({ statistic }) => statistic === name);

// By hand: the mean square within cells is 20 / 10. The squares are 20 × 1.5² = 45 for crews, and 10 each for tides
// and for the interaction.
test("the catch rates of single sets are compared by analysis of variance", () => {
  expect(rowFor(compareCrews(TWO_CREWS).bySet, "CPUE")).toMatchObject({
    crew: { statistic: expect.closeTo(22.5, 6), df: 1, residualDf: 10 },
    tide: { statistic: expect.closeTo(1.25, 6), df: 4 },
    interaction: { statistic: expect.closeTo(1.25, 6), df: 4 },
  });
});

// Crew B leads on all five tides, so P is 2 / 2⁵, as scipy's wilcoxon([2, 4, 6, 8, 10]) also gives.
test("two crews' whole tides are compared by Wilcoxon's test, unless they never differ", () => {
  const { byTide } = compareCrews(TWO_CREWS);
  expect(rowFor(byTide, "TOTCAT").test).toMatchObject({ name: "V", p: 0.0625 });
  expect(rowFor(byTide, "TOTEFF").test).toBeNull();
});

test("three crews' whole tides are compared by Quade's F", () => {
  const tides = TWO_CREWS.tides.map((tide, k) => [...tide, set(k + 1, "C", 3 * k)]);
  const { byTide } = compareCrews({ crews: ["A", "B", "C"], tides });
  expect(rowFor(byTide, "TOTCAT").test).toMatchObject({ name: "F", df: 2, residualDf: 8 });
});

// Three tests of crews were made, so each is judged at 0.05 / 3.
test("a difference must pass Bonferroni's rule, in which only the tests of crews count", () => {
  const comparison = {
    bySet: [{ statistic: "CPUE", crew: { p: 0.016 }, tide: { p: 0 }, interaction: { p: 0 } }],
    byTide: [
      { statistic: "TOTCAT", test: { p: 0.017 } },
      { statistic: "TOTSETS", test: { p: 0.5 } },
      { statistic: "TOTEFF", test: null },
    ],
  };
  expect(findCrewDifferences([comparison], 0.05)).toEqual({ testCount: 3, differing: ["CPUE"] });
});
