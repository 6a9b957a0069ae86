import { randomLcg, sum } from "d3";
import { expect, test } from "vitest";
import { misplacedShare, trySampleSizes } from "../../../src/methods/planning/gillnet-samples.js";
import { within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const trials = (source, truth, sizes, repeats = 2000) =>
  trySampleSizes(source, truth, sizes, { repeats, alpha: 0.05, random: randomLcg(0.25) });

test("a fish that must change class is counted once", () => {
  expect(misplacedShare([0.5, 0.3, 0.2], [0.2, 0.4, 0.4])).toEqual(near(0.3));
});

test("an unselective gear is rejected at the test's level, and misplaces the half-normal's mean", () => {
  const truth = [0.2, 0.3, 0.5];
  const [{ rejected, misplaced }] = trials(truth, truth, [200]);
  expect(rejected).toEqual(within(0.015, 0.05));
  const meanDeviation = (share) => Math.sqrt((2 * share * (1 - share)) / (Math.PI * 200));
  expect(misplaced).toEqual(withinPercent(4, sum(truth, meanDeviation) / 2));
});

test("a selective gear is rejected with the binomial's power", () => {
  // The test rejects 40 or fewer of 100, and 60 or more. At a chance of 0.6, R's pbinom gives those 0.5433.
  expect(trials([0.6, 0.4], [0.5, 0.5], [100])[0].rejected).toEqual(within(0.035, 0.5433));
});

test("each sample extends the last, and one too small for two cells has no test", () => {
  const [small, large] = trials([0.5, 0.5], [0.5, 0.5], [8, 50], 5);
  expect([sum(small.example), sum(large.example), small.rejected]).toEqual([8, 50, null]);
  expect(large.example.every((count, k) => count >= small.example[k])).toBe(true);
});
