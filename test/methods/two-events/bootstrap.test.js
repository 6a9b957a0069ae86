import { sum } from "d3";
import { expect, test } from "vitest";
import { bootstrapHistories } from "../../../src/methods/two-events/bootstrap.js";
import { CHENA_COUNTS, grid } from "../../support/counts.js";
import { finish } from "../../support/generators.js";
import { within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const model = { method: "auto", emptyCells: "zero", share: [] };
const resample = (table, draws, seed = 1) =>
  finish(bootstrapHistories({ table, model, draws, seed, confidence: 0.95 }));

test("Chapman's estimate for the Chena has the bootstrap mean 3,060 (SE 273) of Evenson (1992), who made 500 draws", () => {
  const { chapman } = resample(CHENA_COUNTS, 2000);
  expect(chapman).toMatchObject({ value: within(0.5, 3025), mean: within(30, 3060), se: within(20, 273), failed: 0 });
  expect(sum(chapman.histogram.bins, ({ count }) => count) + chapman.histogram.beyond).toBe(2000);
});

test("Darroch's failed draws are told apart, and are left out of the strata and of the difference", () => {
  const { darroch, difference, byRelease, byRecovery } = resample(CHENA_COUNTS, 2000);
  // A draw is singular when it misses all 4 recaptures of the last release stratum, which has the chance e⁻⁴.
  expect(darroch.singular / 2000).toEqual(within(0.009, Math.exp(-4)));
  expect(darroch.notAdmissible).toBeGreaterThan(0);
  expect(darroch.singular + darroch.notAdmissible).toBe(darroch.failed);
  expect(difference).toMatchObject({ value: within(1, 3172 - 3025), failed: darroch.failed });
  for (const strata of [byRelease, byRecovery]) expect(sum(strata, ({ mean }) => mean)).toEqual(near(darroch.mean));
});

test("the posterior for the Chickamin's medium fish has the SE 201 of Weller, Reed and Freeman (2007)", () => {
  const { posterior } = resample({ recaptures: [[8]], released: [44], unmarked: [116] }, 3000);
  expect(posterior).toMatchObject({ value: 624, se: withinPercent(8, 201) });
});

test("a table that Darroch's model cannot fit still has Chapman's draws, and no others", () => {
  const result = resample({ recaptures: grid("10 5 / 20 10"), released: [100, 100], unmarked: [90, 80] }, 50);
  expect(result.chapman).toMatchObject({ value: near((201 * 216) / 46 - 1), failed: 0 });
  const none = { value: null, mean: null, se: null, ci: [null, null], histogram: { bins: [] } };
  expect(result).toMatchObject({ darroch: none, difference: none, byRelease: null, byRecovery: null });
});

test("the seed fixes the draws", () => {
  expect(resample(CHENA_COUNTS, 20, 5)).toEqual(resample(CHENA_COUNTS, 20, 5));
  expect(resample(CHENA_COUNTS, 20, 6).chapman.mean).not.toBe(resample(CHENA_COUNTS, 20, 5).chapman.mean);
});
