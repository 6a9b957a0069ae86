import { expect, test } from "vitest";
import { planAgeSample } from "../../../src/methods/planning/age-sample.js";

// Thompson's (1987) sample is 510, as Evenson (1992) cites it. The rest is by hand: 510 / 0.85 is exactly 600,
// a run of 1,000 needs 510 / (1 + 509 / 1000) = 338, and 338 / 0.85 = 397.6.
test("Thompson's sample is raised for unreadable scales, and lowered for a small run", () => {
  expect(planAgeSample(1000, { within: 0.05, unreadable: 0.15 }, 0.95)).toEqual({
    aged: 510,
    sampled: 600,
    agedInThisRun: 338,
    sampledInThisRun: 398,
  });
});
