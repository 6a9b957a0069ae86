import { expect, test } from "vitest";
import { findMaxima, onLogScale } from "../../../../src/methods/two-events/darroch/maxima.js";
import { profileLikelihood } from "../../../../src/methods/two-events/darroch/profile.js";
import { grid } from "../../../support/counts.js";
import { near } from "../../../support/near.js";

const maximaOf = (recaptures, unmarked) =>
  findMaxima(profileLikelihood(recaptures, unmarked, "zero"), recaptures, unmarked);

test("a square table has one maximum, at the odds that fit it exactly", () => {
  // The odds solve 8x = 40 and 4x + 20y = 25.
  expect(maximaOf(grid("8 4 / 0 20"), [40, 25])).toEqual([
    { odds: near([5, 0.25], 6), deviance: near(0), converged: true },
  ]);
});

test("odds that would be negative are held at exactly zero", () => {
  // With no unmarked fish from the second row, the first has 50 of them for its 12 recaptures.
  const [{ odds, deviance }] = maximaOf(grid("8 4 / 0 20"), [40, 10]);
  expect(odds).toEqual([near(50 / 12, 6), 0]);
  expect(deviance).toBeGreaterThan(0);
});

test("the log scale carries the derivatives over by the chain rule", () => {
  // For f = ab at 1 + a = 2 and 1 + b = 4, the slopes are 2b and 4a, each its own second derivative, and the cross term is 2·4.
  const product = ([a, b]) => ({ value: a * b, derivatives: () => ({ gradient: [b, a], hessian: grid("0 1 / 1 0") }) });
  const { value, derivatives } = onLogScale(product)([Math.log(2), Math.log(4)]);
  expect([value, derivatives()]).toEqual([near(3), { gradient: near([6, 4]), hessian: near(grid("6 8 / 8 4")) }]);
});
