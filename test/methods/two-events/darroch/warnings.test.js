// Expected values are worked by hand.

import { expect, test } from "vitest";
import { describeFault } from "../../../../src/methods/two-events/darroch/faults.js";
import { fitDarroch } from "../../../../src/methods/two-events/darroch/fit.js";
import { closeRivals, fitWarnings, lacksFit } from "../../../../src/methods/two-events/darroch/warnings.js";

const NAMES = { release: ["May", "June"], recovery: ["Upper", "Lower"] };
const MODEL = { method: "auto", emptyCells: "zero", share: [] };

function warningsFor(counts) {
  const { total, likelihood, strata } = fitDarroch(counts).solution;
  return fitWarnings({ counts, names: NAMES, model: MODEL, likelihood, strata: strata(), total }, 0.05);
}

test("a stratum needs seven recaptures to pass without a warning", () => {
  const withRecaptures = (count) => ({
    recaptures: [
      [count, 0],
      [0, 30],
    ],
    released: [50, 300],
    unmarked: [40, 400],
  });
  expect(warningsFor(withRecaptures(7))).toEqual([]);
  expect(warningsFor(withRecaptures(6))).toEqual([
    expect.stringMatching(/release stratum May and recovery stratum Upper/),
  ]);
});

test("a stratum that comes to fewer fish than its marks is named", () => {
  // May's odds are 200/20, so June's are (70 − 10·10)/30 = −1, and it comes to no fish.
  const counts = {
    recaptures: [
      [20, 10],
      [0, 30],
    ],
    released: [300, 300],
    unmarked: [200, 70],
  };
  expect(warningsFor(counts)).toContainEqual(expect.stringMatching(/June comes to 0.0 fish, fewer than its 300 marks/));
});

test("an impossible capture probability is given with its stratum", () => {
  // The expansions are 300/30 = 10 in Lower, and (90 − 10·10)/20 = −0.5 in Upper.
  const { fault } = fitDarroch({
    recaptures: [
      [20, 10],
      [0, 30],
    ],
    released: [90, 300],
    unmarked: [200, 400],
  });
  expect(describeFault(fault, NAMES)).toMatch(/[−-]2.00 in recovery stratum Upper/);
});

test("a rival maximum is close within 4 of the deviance, and a fit is poor below alpha", () => {
  const likelihood = { deviance: 10, fit: { p: 0.03 }, otherMaxima: [{ deviance: 14 }, { deviance: 14.1 }] };
  expect(closeRivals(likelihood)).toEqual([{ deviance: 14 }]);
  expect([0.05, 0.01].map((alpha) => lacksFit({ likelihood }, alpha))).toEqual([true, false]);
});
