// Simulated studies of known truth. With 40 studies, a sound interval misses more than 7 in fewer than 1 run in 1,000.
// The mean of 40 estimates with a CV of 10% is within 5% of the truth, at three standard errors.
import { expect, test } from "vitest";
import { DESIGNS, scoreJackStudies } from "../support/jack-study.js";

test("with jacks that are seldom aged left out, the run, the spawners and the eggs are unbiased and covered", async () => {
  const { estimated, results } = await scoreJackStudies(DESIGNS["jacks seldom aged"], 40);
  expect(estimated).toBeGreaterThan(35);
  for (const { coverage, bias } of results) {
    expect(coverage).toBeGreaterThan(0.8);
    expect(Math.abs(bias)).toBeLessThan(0.05);
  }
}, 120_000);
