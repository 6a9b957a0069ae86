import { expect, test } from "vitest";
import { compareStratumLengths } from "../../../src/methods/composition/length-tests.js";

const stratum = (name, ...lengths) => ({ name, lengths: lengths.map((value) => ({ value, count: 1 })) });
const pairsAmong = (names) =>
  compareStratumLengths([...names].map((name) => stratum(name, 600))).map(({ between }) => between.join(""));

test("strata whose lengths do not overlap differ as far as they can", () => {
  // By hand: of the 20 ways to divide six fish into two threes, 2 keep them wholly apart.
  const [{ test: result }] = compareStratumLengths([stratum("A", 500, 510, 520), stratum("B", 700, 710, 720)]);
  expect(result.statistic).toBe(1);
  expect(result.p).toBeCloseTo(2 / 20, 12);
});

test("up to six strata are compared in every pair, and more only with their neighbours", () => {
  expect(pairsAmong("ABC")).toEqual(["AB", "AC", "BC"]);
  expect(pairsAmong("ABCDEF")).toHaveLength((6 * 5) / 2);
  expect(pairsAmong("ABCDEFG")).toEqual(["AB", "BC", "CD", "DE", "EF", "FG"]);
});

test("a stratum with no measured fish has no test", () => {
  expect(compareStratumLengths([stratum("A", 500), stratum("B")])).toEqual([{ between: ["A", "B"], test: null }]);
});
