// Expected values are published, or worked by hand where a comment shows how.

import { expect, test } from "vitest";
import { addMarks, applyEstimator } from "../../../src/methods/two-events/estimators.js";
import { CHENA_COUNTS, grid } from "../../support/counts.js";
import { within } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const MODEL = { method: "auto", emptyCells: "zero", share: [] };
const table = (recaptures, released = [100, 100]) => ({ recaptures: grid(recaptures), released, unmarked: [40, 25] });

test.each([
  ["chapman", 3025, 282],
  ["darroch", 3172, 575],
])("%s gives the total that Evenson (1992) has for the Chena", (estimator, value, se) => {
  const { total } = applyEstimator(estimator, CHENA_COUNTS, MODEL);
  expect([total.value, Math.sqrt(total.variance)]).toEqual(within(0.5, [value, se]));
});

test("the unstratified estimators pool the table, and give no strata", () => {
  expect(applyEstimator("bailey", CHENA_COUNTS, MODEL)).toMatchObject({
    total: { value: near((612 * 390) / 79) },
    sizes: null,
  });
  expect(applyEstimator("chapman", CHENA_COUNTS, MODEL).sizes).toBeNull();
});

test("Darroch's estimate divides one total in three ways", () => {
  // The expansions 10 and 5 solve 8a + 4b = 100 and 20b = 100. The odds 5 and 0.25 solve 8x = 40 and 4x + 20y = 25.
  const { total, sizes } = applyEstimator("darroch", table("8 4 / 0 20"), MODEL);
  expect(total.value).toEqual(near(725));
  expect(sizes).toEqual({
    release: near([100 * 6, 100 * 1.25]),
    recovery: near([48 * 10, 49 * 5]),
    unmarkedPlusMarks: near([40 * 10 + 100, 25 * 5 + 100]),
  });
});

test("Chapman's estimates by stratum are summed, and divide the run in one way", () => {
  // The sizes are 100·50/10 − 1 and 20·30/5 − 1, and the variances 500·90·40/(10·11) and 120·15·25/(5·6).
  expect(applyEstimator("chapmanByStratum", table("9 0 / 0 4", [99, 19]), MODEL)).toEqual({
    total: { value: 618, variance: near(180_000 / 11 + 1500) },
    sizes: { release: [499, 119], recovery: [499, 119], unmarkedPlusMarks: [499, 119] },
  });
});

test.each([
  ...["chapman", "bailey", "darroch", "chapmanByStratum"].map((estimator) => [estimator, "0 0 / 0 0", "noRecaptures"]),
  ["chapmanByStratum", "9 0 / 0 0", "emptyStrata"],
  ["darroch", "9 0 / 0 0", "emptyStrata"],
  ["darroch", "4 2 / 8 4", "singular"],
  // The first expansion is (100 − 30·5)/8, which is negative.
  ["darroch", "8 30 / 0 20", "impossible"],
])("%s on the recaptures %s gives the fault %s", (estimator, recaptures, fault) => {
  expect(applyEstimator(estimator, table(recaptures), MODEL)).toBe(fault);
});

test("a recovery stratum with no matching release stratum gains no marks", () => {
  expect(addMarks([400, 125, 60], [100, 50])).toEqual([500, 175, 60]);
});
