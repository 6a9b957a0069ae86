// A small part of `npm run coverage`. The limits are the targets, less two SEs of so few studies.
import { expect, test } from "vitest";
import { STARTER_DESIGNS, scoreStarters, summariseScores } from "../support/starter-studies.js";

const STUDIES = 30;

test.each([
  "even capture",
  "both efforts drop 3.6-fold in a day",
  "tagging by date, recovery by tributary",
  "both gears favour large fish",
])(
  "what new writes covers the truth: %s",
  async (name) => {
    const summary = summariseScores(await scoreStarters(STARTER_DESIGNS[name], STUDIES));
    expect(summary.withheld).toBe(0);
    expect(summary.warned).toBeLessThanOrEqual(0.28);
    expect(summary.runCovered).toBeGreaterThanOrEqual(0.79);
    expect(summary.agesCovered).toBeGreaterThanOrEqual(0.79);
    expect(Math.abs(summary.runBias)).toBeLessThan(0.1);
  },
  60_000,
);
