import { expect, test } from "vitest";
import {
  coversTruth,
  relativeError,
  summarisePerformance,
} from "../../../src/methods/planning/estimator-performance.js";

// Every expected value is worked by hand.
const trial = (truth, value, se) => ({ truth, estimate: { value, se, ci: [value - 2 * se, value + 2 * se] } });

test("bias, precision and coverage are measured against each study's own truth", () => {
  // The errors are −0.1, 0.1 and 0.3, with mean 0.1 and SD 0.2. The stated CVs are 0.1, 0.15 and 0.05.
  // The intervals are 70 to 110, 160 to 280 and 360 to 420, so the third misses.
  const result = summarisePerformance([trial(100, 90, 10), trial(200, 220, 30), trial(300, 390, 15)]);
  expect(result).toMatchObject({ truth: 200, estimated: 3, statedCv: 0.1 });
  expect(result.mean).toBeCloseTo(700 / 3, 10);
  expect(result.bias).toBeCloseTo(0.1, 12);
  expect(result.cv).toBeCloseTo(0.2, 12);
  expect(result.biasSe).toBeCloseTo(0.2 / Math.sqrt(3), 12);
  expect(result.coverage).toBeCloseTo(2 / 3, 12);
});

test("a study that gives no estimate counts only toward the mean truth", () => {
  const result = summarisePerformance([trial(100, 125, 20), { truth: 300, estimate: null }]);
  expect(result).toMatchObject({
    truth: 200,
    estimated: 1,
    mean: 125,
    bias: 0.25,
    cv: null,
    biasSe: null,
    coverage: 1,
  });
});

test("a truth of zero gives no relative error", () => {
  expect(relativeError(trial(0, 5, 1))).toBeNull();
  expect(summarisePerformance([trial(0, 5, 1)])).toMatchObject({ estimated: 1, bias: null, coverage: 0 });
});

test("an interval with no upper limit covers any truth above its lower, and one with no limits is not judged", () => {
  const withLimits = (ci) => ({ truth: 500, estimate: { value: null, se: null, ci } });
  expect(coversTruth(withLimits([400, null]))).toBe(true);
  expect(coversTruth(withLimits([600, null]))).toBe(false);
  expect(coversTruth(withLimits([null, null]))).toBeNull();
});
