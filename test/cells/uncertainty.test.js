import { expect, test } from "vitest";
import { CHENA, GEARS, KENAI } from "../support/notebooks.js";
import { runCells } from "../support/study.js";

const total = (shares) => Object.values(shares).reduce((sum, share) => sum + share, 0);

test("Chena's females take from the marking the share of their variance that Goodman's formula gives", async () => {
  const { females, eggs, meanFactor } = (await runCells(["uncertainty"], CHENA, "uncertainty=true")).results
    .uncertainty;
  // From Evenson's (1992) figures: (282/3025)² against (1 − p)/(998p), with p = 315/999.
  const [marking, sample] = [(282 / 3025) ** 2, 684 / 315 / 998];
  expect(females.shares.marking).toBeCloseTo(marking / (marking + sample), 1);
  expect(females.se / 99).toBeCloseTo(1, 1);
  expect(total(eggs.shares)).toBeCloseTo(1, 9);
  expect(meanFactor.shares.survey).toBeGreaterThan(0.9);
});

test("a fitted selectivity, a fecundity line, a prediction and a harvest each have a share", async () => {
  const regression = "eggs.regression={n: 50, meanLength: 850, sumOfSquares: 250000, mse: 2000000}";
  const { eggs } = (await runCells(["uncertainty"], GEARS, "uncertainty={draws: 100}", regression)).results.uncertainty;
  expect(Object.keys(eggs.shares).sort()).toEqual(["fecundity", "runSize", "sample", "selectivity"]);
  const { spawners } = (await runCells(["uncertainty"], KENAI, "uncertainty={draws: 200}")).results.uncertainty;
  expect(Object.keys(spawners.shares)).toEqual(expect.arrayContaining(["marking", "prediction", "harvest"]));
});
