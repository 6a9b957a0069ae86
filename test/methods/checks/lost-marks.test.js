import { expect, test } from "vitest";
import { biasFromLostMarks, estimateTagLoss } from "../../../src/methods/checks/lost-marks.js";

// By hand: 100 of 1,000 fish are marked, and 20 lose their tags. Among 500 examined, 40 then show a tag, so
// Petersen's estimate is 100 × 500 / 40 = 1,250.
test("losing a fifth of the marks raises the estimate by a quarter", () => {
  expect(biasFromLostMarks(20, 100)).toBe(0.25);
  expect(biasFromLostMarks(0.2)).toBeCloseTo(0.25, 12);
});

// By the rule of three, none lost in 100 leaves room for a loss of about 3%.
test("with no tag lost the interval still has width, even when normal intervals are asked for", () => {
  const { value, ci } = estimateTagLoss(0, 100, { confidence: 0.95, interval: "normal" });
  expect(value).toBe(0);
  expect(ci[1]).toBeGreaterThan(0.029);
  expect(ci[1]).toBeLessThan(0.04);
});

test("with no fish checked there is no estimate", () => {
  expect(estimateTagLoss(0, 0, { confidence: 0.95, interval: "auto" })).toBeNull();
});
