import fc from "fast-check";
import { expect, test } from "vitest";
import { chapman } from "../../src/index.js";
import { SEEDED } from "../support/counts.js";

test("Chena's counts give the estimate of Evenson (1992), with Sadinle's interval as worked in R", () => {
  expect(chapman({ marked: 612, examined: 389, recaptured: 78 })).toEqual({
    value: expect.closeTo(3025.2025, 3),
    se: expect.closeTo(281.9949, 3),
    ci: [expect.closeTo(2549.6, 1), expect.closeTo(3687.3, 1)],
  });
});

test("with no recaptures there is only the lower limit that R's dhyper gives", () => {
  expect(chapman({ marked: 50, examined: 50, recaptured: 0 })).toEqual({ value: null, se: null, ci: [885, null] });
});

test.each([
  [{ marked: 50, examined: 10, recaptured: 12 }, /recaptures \(12\) than fish examined \(10\)/],
  [{ marked: 5, examined: 100, recaptured: 12 }, /recaptures \(12\) than marked fish \(5\)/],
  [{ marked: -1, examined: 10, recaptured: 0 }, /marked must be/],
  [{ marked: 10, examined: Number.NaN, recaptured: 0 }, /examined must be/],
  [{ marked: "10", examined: 10, recaptured: 1 }, /marked must be/],
  [{ marked: 10, examined: 10 }, /recaptured must be/],
])("the impossible counts %j throw a RangeError that names them", (counts, message) => {
  expect(() => chapman(counts)).toThrow(RangeError);
  expect(() => chapman(counts)).toThrow(message);
});

test("the interval never goes below the fish seen, and holds the estimate", () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 500 }),
    fc.nat(5000),
    fc.nat(5000),
    (recaptured, firstOnly, secondOnly) => {
      const { value, ci } = chapman({ marked: recaptured + firstOnly, examined: recaptured + secondOnly, recaptured });
      expect(ci[0]).toBeGreaterThanOrEqual(recaptured + firstOnly + secondOnly);
      expect(ci[1]).toBeGreaterThanOrEqual(value - 1e-9);
    },
  );
  fc.assert(property, SEEDED);
});
