import { expect, test } from "vitest";
import { cochranArmitage } from "../../src/stats/cochran-armitage.js";

const RISING = [2, 5, 8].map((successes, x) => ({ x, size: 20, successes }));

// By hand: the score is 8 − 2 = 6, and its variance 40 × 15 × 45 / (60 × 59) = 7.627.
test("the statistic is the score over its hypergeometric SD", () => {
  expect(cochranArmitage([RISING]).statistic).toBeCloseTo(6 / Math.sqrt(27000 / 3540), 10);
});

test("blocks add their scores, and a difference between blocks is no trend", () => {
  const flat = (x, successes) => [x, x + 1].map((at) => ({ x: at, size: 20, successes }));
  expect(cochranArmitage([RISING, RISING]).statistic).toBeCloseTo(12 / Math.sqrt(54000 / 3540), 10);
  expect(cochranArmitage([flat(0, 2), flat(5, 12)]).p).toBeCloseTo(1);
});

test("there is no test where nothing varies", () => {
  expect(cochranArmitage([[{ x: 3, size: 10, successes: 4 }], []])).toBeNull();
});
