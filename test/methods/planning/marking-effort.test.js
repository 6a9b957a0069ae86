// Sample sizes are from Robson and Regier's (1964) formula, rounded up, with D = 69.8337 as solved by scipy's brentq.
import { expect, test } from "vitest";
import { listEffortChoices, planEffort } from "../../../src/methods/planning/marking-effort.js";

const PRECISION = { within: 0.25, confidence: 0.95 };

test("with neither sample chosen the two are equal", () => {
  expect(planEffort(10_000, PRECISION)).toMatchObject({ marked: 772, examined: 772, handled: 1544 });
});

test("either sample is made to match the other", () => {
  expect(planEffort(10_000, PRECISION, { marked: 1000 })).toMatchObject({ marked: 1000, examined: 592 });
  expect(planEffort(10_000, PRECISION, { examined: 1000 })).toMatchObject({ marked: 592, examined: 1000 });
});

// The chance is the sum of scipy's hypergeom.pmf(r, 1000, 200, 200) over the r that put Chapman's estimate within 250.
test("two chosen samples are kept, and given their exact chance of meeting the precision", () => {
  expect(planEffort(1000, PRECISION, { marked: 200, examined: 200 })).toEqual({
    marked: 200,
    examined: 200,
    handled: 400,
    recaptures: 40,
    chance: expect.closeTo(0.9481017, 6),
  });
});

test("the choices run from a quarter to four times the equal sample, but never mark the whole run", () => {
  const choices = listEffortChoices(10_000, PRECISION);
  expect(choices.map(({ marked }) => marked)).toEqual([193, 386, 772, 1544, 3088]);
  expect(choices[0].examined).toBe(2620);
  // In a run of 100 the equal sample is 46.
  expect(listEffortChoices(100, PRECISION).map(({ marked }) => marked)).toEqual([12, 23, 46, 92]);
});
