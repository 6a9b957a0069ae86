// Expected values are worked by hand.

import { sum } from "d3";
import { expect, test } from "vitest";
import { darrochMoments } from "../../../../src/methods/two-events/darroch/moments.js";
import { CHENA_COUNTS, grid } from "../../../support/counts.js";
import { near } from "../../../support/near.js";

test("a diagonal table gives Petersen's estimate and variance in each stratum", () => {
  // The variances are 2,000·200·800/200² and 4,000·600·800/200².
  const { solution } = darrochMoments({
    recaptures: grid("200 0 / 0 200"),
    released: [400, 800],
    unmarked: [800, 800],
  });
  const petersen = { sizes: near([2000, 4000]), covariance: near(grid("8000 0 / 0 48000")) };
  expect(solution.total).toEqual({ value: near(6000), variance: near(56_000) });
  expect(solution.strata()).toMatchObject({ byRelease: petersen, byRecovery: petersen });
});

test("the quick sizes are those of the strata, and every division's covariance sums to the total's variance", () => {
  const { solution } = darrochMoments(CHENA_COUNTS);
  for (const [name, { sizes, covariance }] of Object.entries(solution.strata())) {
    expect(solution.sizes()[name]).toEqual(near(sizes));
    expect(sum(covariance.flat())).toEqual(near(solution.total.variance));
  }
});

test("an impossible capture probability is refused, with its stratum and its expansion", () => {
  // The expansions solve 8a + 30b = 100 and 20b = 100.
  const { fault } = darrochMoments({ recaptures: grid("8 30 / 0 20"), released: [100, 100], unmarked: [40, 25] });
  expect(fault).toEqual({ kind: "impossible", release: [], recovery: [0], expansions: near([-6.25]) });
});
