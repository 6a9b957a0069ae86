// Expected values are from scipy 1.17 (chi2_contingency without correction), or are worked by hand.
import { expect, test } from "vitest";
import { compareSharing } from "../../../src/methods/two-events/darroch/model-comparison.js";

const model = { method: "auto", emptyCells: "zero", share: [] };

// With 4 and 9 unmarked fish to each mark, the unmarked catches are 20·4 + 5·9 and 5·4 + 20·9.
const counts = {
  recaptures: [
    [20, 5],
    [5, 20],
  ],
  released: [100, 200],
  unmarked: [125, 200],
};

test("a probability for each stratum fits a square table exactly", () => {
  const [separate] = compareSharing(counts, model);
  expect(separate).toMatchObject({ sharing: "none", probabilities: 2, fit: null });
  expect(separate.total.value).toBeCloseTo(100 * 5 + 200 * 10, 3);
  expect(separate.aic).toBeCloseTo(2 * 2, 6);
});

test("one probability for all gives Petersen's estimate, and the test of equal marked fractions", () => {
  const [, pooled] = compareSharing(counts, model);
  expect(pooled).toMatchObject({ sharing: "all", probabilities: 1 });
  expect(pooled.total.value).toBeCloseTo((300 * 375) / 50, 3);
  // These are Pearson's statistic and G² of [[25, 25], [125, 200]].
  expect(pooled.fit.statistic).toBeCloseTo(2.403846, 5);
  expect(pooled.deviance).toBeCloseTo(2.363045, 5);
});

test("a given model that is one of the two extremes is not listed twice", () => {
  expect(compareSharing(counts, { ...model, share: [[0, 1]] }).map(({ sharing }) => sharing)).toEqual(["none", "all"]);
});

test("a model with more probabilities than recovery strata is left out", () => {
  const tall = {
    ...counts,
    recaptures: [
      [20, 5],
      [2, 10],
      [3, 10],
    ],
    released: [100, 100, 100],
  };
  expect(compareSharing(tall, { ...model, share: [[1, 2]] }).map(({ sharing }) => sharing)).toEqual(["given", "all"]);
});
