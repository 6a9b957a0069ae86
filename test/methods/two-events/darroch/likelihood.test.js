import { expect, test } from "vitest";
import {
  darrochLikelihood,
  fittedSide,
  pooledRows,
  probabilityClasses,
} from "../../../../src/methods/two-events/darroch/likelihood.js";
import { grid } from "../../../support/counts.js";
import { near } from "../../../support/near.js";

const TALL = { recaptures: grid("8 4 / 0 20 / 1 2"), released: [100, 100, 30], unmarked: [40, 25] };

test("strata that share a probability form one class, whose rows are added", () => {
  const classOf = probabilityClasses(3, [[0, 2]]);
  expect(classOf).toEqual([0, 1, 0]);
  expect(pooledRows(TALL.recaptures, classOf)).toEqual(grid("9 6 / 0 20"));
});

test("the first event is fitted unless it has more probabilities than there are recovery strata", () => {
  expect([fittedSide(TALL, []), fittedSide(TALL, [[0, 2]])]).toEqual(["recovery", "release"]);
});

test("one recovery stratum gives Petersen's estimate and variance, whatever the release strata", () => {
  // The estimate is 400·1,000/200, with the variance 2,000·200·800/200².
  const counts = { recaptures: [[150], [50]], released: [250, 150], unmarked: [800] };
  const { solution } = darrochLikelihood(counts, { emptyCells: "zero", share: [] });
  expect(solution.total).toEqual({ value: near(2000, 6), variance: near(8000, 5) });
});
