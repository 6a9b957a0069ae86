import { expect, test } from "vitest";
import { chapmanByStratum, isDiagonal } from "../../../src/methods/two-events/chapman-by-stratum.js";
import { CHENA_COUNTS, grid } from "../../support/counts.js";
import { near } from "../../support/near.js";

const DIAGONAL = { recaptures: grid("9 0 / 0 4"), released: [99, 19], unmarked: [40, 25] };

test("a table is diagonal only if it is square and no recapture changed stratum", () => {
  const oblong = { recaptures: grid("9 0 0 / 0 4 0"), released: [99, 19], unmarked: [40, 25, 3] };
  const strayed = { ...DIAGONAL, recaptures: grid("9 0 / 1 4") };
  expect([DIAGONAL, CHENA_COUNTS, oblong, strayed].map(isDiagonal)).toEqual([true, false, false, false]);
});

test("each stratum has Chapman's estimate and variance, and is independent of the others", () => {
  // The sizes are 100·50/10 − 1 and 20·30/5 − 1, and the variances 500·90·40/(10·11) and 120·15·25/(5·6).
  expect(chapmanByStratum(DIAGONAL)).toEqual({
    sizes: [499, 119],
    covariance: near([
      [180_000 / 11, 0],
      [0, 1500],
    ]),
  });
});
