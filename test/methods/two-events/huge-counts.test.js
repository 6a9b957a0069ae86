import { expect, test } from "vitest";
import { chapmanEstimate } from "../../../src/methods/two-events/chapman.js";
import { assignUnknownReleases } from "../../../src/methods/two-events/release-assignments.js";

const lowerLimit = (marked, examined, interval = "auto") =>
  chapmanEstimate({ marked, examined, recaptured: 0 }, { confidence: 0.95, interval }).ci[0];

// By hand: in so large a run the recaptures are Poisson, so exp(−MC/N) = 0.05 gives N = MC / ln 20.
test.each([
  [2e9, 7e8, "auto"],
  [3e15, 1e15, "normal"],
])("%d marks and %d examined, with no recaptures, have a lower limit", (marked, examined, interval) => {
  expect(lowerLimit(marked, examined, interval) / ((marked * examined) / Math.log(20))).toBeCloseTo(1, 7);
});

test("the limit for thousands of fish is the first run that the hypergeometric law allows", () => {
  const [marked, examined] = [9100, 6437];
  const chanceOfNone = (run) => {
    let chance = 1;
    for (let drawn = 0; drawn < examined; drawn++) chance *= (run - marked - drawn) / (run - drawn);
    return chance;
  };
  const limit = lowerLimit(marked, examined);
  expect([chanceOfNone(limit - 1) < 0.05, chanceOfNone(limit) >= 0.05]).toEqual([true, true]);
});

test("a billion recaptures of unknown release are assigned, in their shares", () => {
  const uncertain = [{ recovery: 0, shares: [0.25, 0.75], count: 1e9 }];
  const { tables } = assignUnknownReleases({ recaptures: [[2.5e8], [7.5e8]], uncertain }, 1);
  // The binomial SD is √(1e9 × 0.25 × 0.75), about 13,700.
  for (const { assigned } of tables) {
    expect(assigned[0][0] + assigned[1][0]).toBe(1e9);
    expect(Math.abs(assigned[0][0] - 2.5e8)).toBeLessThan(5 * 13_700);
  }
});
