// The spread of the repeated studies is compared with each estimator's variance, worked by hand.

import { deviation, mean, randomLcg } from "d3";
import { expect, test } from "vitest";
import { studySampler } from "../../../src/methods/two-events/repeat-study.js";
import { grid } from "../../support/counts.js";
import { drawMany, within, withinPercent } from "../../support/monte-carlo.js";
import { near } from "../../support/near.js";

const model = { method: "auto", emptyCells: "zero", share: [] };
const repeat = (estimator, table, { mixture = null, draws = 2000 } = {}) =>
  drawMany(draws, studySampler({ estimator, table, model, mixture }, randomLcg(0.8)));
const totalOf = ({ total }) => total;

// Half of the run is examined, so sampling with replacement and without it differ plainly.
const POOLED = { recaptures: [[200]], released: [400], unmarked: [800] };
// Petersen's estimates are 2,000 and 4,000, with the variances 2,000·200·800/200² and 4,000·600·800/200².
const DIAGONAL = { recaptures: grid("200 0 / 0 200"), released: [400, 800], unmarked: [800, 800] };
const [FIRST_VARIANCE, SECOND_VARIANCE] = [8000, 48_000];

test.each([
  ["chapman", Math.sqrt((200 * 800) / (200 * 400 * 1000))],
  ["bailey", Math.sqrt(800 / (200 * 1000))],
])("repeats of a study by %s centre on its estimate, with its CV", (estimator, cv) => {
  const studies = repeat(estimator, POOLED);
  expect(mean(studies, totalOf)).toEqual(within(0.01, 1));
  expect(deviation(studies, totalOf)).toEqual(withinPercent(6, cv));
  expect(studies[0].divisions).toEqual({ release: null, recovery: null, unmarkedPlusMarks: null });
});

test.each(["darroch", "chapmanByStratum"])(
  "repeats by %s give the total the sum of its strata's variances",
  (estimator) => {
    const cv = Math.sqrt(FIRST_VARIANCE + SECOND_VARIANCE) / 6000;
    expect(deviation(repeat(estimator, DIAGONAL), totalOf)).toEqual(withinPercent(6, cv));
  },
);

test("each stratum of a lightly sampled run varies by its own CV", () => {
  const studies = repeat("darroch", {
    recaptures: grid("200 0 / 0 400"),
    released: [4000, 8000],
    unmarked: [3800, 3600],
  });
  const squaredCvs = [(3800 * 3800) / (200 * 4000 * 4000), (7600 * 3600) / (400 * 8000 * 4000)];
  expect([0, 1].map((stratum) => deviation(studies, ({ divisions }) => divisions.release[stratum]))).toEqual(
    withinPercent(6, squaredCvs.map(Math.sqrt)),
  );
});

test("a mixture's wider error is added to Darroch's, and the strata still sum to the total", () => {
  const studies = repeat("darroch", DIAGONAL, { mixture: { value: 6000, se: 600 } });
  expect(deviation(studies, totalOf)).toEqual(withinPercent(6, 0.1));
  const [{ total, divisions }] = studies;
  for (const [first, second] of Object.values(divisions))
    expect(2000 * first + 4000 * second).toEqual(near(6000 * total));
});

test("a mixture adds nothing if it is narrower than Darroch's error, or if another estimator is adopted", () => {
  const draws = 5;
  expect(repeat("darroch", DIAGONAL, { draws, mixture: { value: 6000, se: 10 } })).toEqual(
    repeat("darroch", DIAGONAL, { draws }),
  );
  expect(repeat("chapman", DIAGONAL, { draws, mixture: { value: 6000, se: 600 } })).toEqual(
    repeat("chapman", DIAGONAL, { draws }),
  );
});

test("a repeat without recaptures gives no total, as often as the Poisson law has it", () => {
  const studies = repeat("chapman", { recaptures: [[1]], released: [50], unmarked: [49] });
  expect(mean(studies, ({ total }) => Number(Number.isNaN(total)))).toEqual(within(0.035, Math.exp(-1)));
});

test("a study that has no estimate cannot be repeated", () => {
  expect(() => repeat("chapman", { ...POOLED, recaptures: [[0]] })).toThrow(RangeError);
});
