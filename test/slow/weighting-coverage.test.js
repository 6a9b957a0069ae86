// Simulated studies of known truth. With 40 studies, a sound interval misses more than 7 in fewer than 1 run in 1,000.
import { expect, test } from "vitest";
import { SAMPLED_DESIGNS, scoreSampledStudies, summariseScores } from "../support/sampled-study.js";

test.each(["scales by date and by length", "uneven marking, without strata"])(
  "%s gives a share of young fish that is unbiased and covered",
  async (name) => {
    const { coverage, bias } = summariseScores(await scoreSampledStudies(SAMPLED_DESIGNS[name], 40), "young");
    expect(coverage).toBeGreaterThan(0.8);
    expect(Math.abs(bias)).toBeLessThan(0.04);
  },
  120_000,
);
