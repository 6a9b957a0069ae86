import { expect, test } from "vitest";
import { recoverableShare } from "../../../src/methods/two-events/allowances.js";
import { near } from "../../support/near.js";

test("without losses every mark is recoverable, and one loss passes on its own error", () => {
  expect(recoverableShare([])).toEqual({ value: 1, variance: 0 });
  expect(recoverableShare([{ value: 0.1, se: 0.02 }])).toEqual({ value: 0.9, variance: near(0.0004) });
});

test("losses compound, with Goodman's variance", () => {
  // 0.9²·0.05² + 0.8²·0.02² − 0.02²·0.05² = 0.002025 + 0.000256 − 0.000001.
  expect(
    recoverableShare([
      { value: 0.1, se: 0.02 },
      { value: 0.2, se: 0.05 },
    ]),
  ).toEqual({ value: near(0.72), variance: near(0.00228) });
});
