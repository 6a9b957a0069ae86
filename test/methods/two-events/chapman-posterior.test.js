import { deviation, mean, range } from "d3";
import { expect, test } from "vitest";
import { chapmanPosterior } from "../../../src/methods/two-events/chapman-posterior.js";
import { seededRandom } from "../../../src/stats/random.js";

test("with many recaptures, the posterior is near the 3,025 (SE 282) of Chapman's formulas for the Chena", () => {
  const draws = range(4000).map(chapmanPosterior({ marked: 612, examined: 389, recaptured: 78 }, seededRandom(1)));
  expect(Math.abs(mean(draws) / 3025 - 1)).toBeLessThan(0.02);
  expect(Math.abs(deviation(draws) / 282 - 1)).toBeLessThan(0.07);
});
