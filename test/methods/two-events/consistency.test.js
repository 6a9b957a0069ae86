// Expected values are from R (test/reference/methods.R), or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { consistencyTests } from "../../../src/methods/two-events/consistency.js";
import { homogeneityTest } from "../../../src/methods/two-events/darroch/homogeneity.js";
import { near } from "../../support/near.js";

const COUNTS = {
  recaptures: [
    [20, 5, 1],
    [4, 30, 6],
    [0, 7, 15],
  ],
  released: [200, 300, 250],
  unmarked: [180, 400, 150],
};

test("Seber's three tests are R's chi-square tests of the three tables", () => {
  expect(consistencyTests(COUNTS)).toMatchObject({
    mixing: { test: { statistic: near(70.7804894), df: 6, p: near(2.828002579e-13, 6) } },
    markedFraction: { test: { statistic: near(1.6815642475), df: 2, p: near(0.4313730044, 6) } },
    recoveryRate: { test: { statistic: near(3.128433123), df: 2, p: near(0.209251885, 6) } },
  });
});

test("the test of a pooling adds up the tests within its pools, and there is none without a pool", () => {
  const pooled = homogeneityTest(COUNTS, { release: [0, 0, 1], recovery: [0, 1, 1] });
  expect(pooled).toMatchObject({ statistic: near(0.01163710841 + 1.4340193408), df: 2 });
  expect(homogeneityTest(COUNTS, { release: [0, 1, 2], recovery: [0, 1, 2] })).toBeNull();
});
