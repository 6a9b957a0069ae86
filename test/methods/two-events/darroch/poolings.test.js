// The tables are diagonal, so each total is a sum of Petersen's estimates, worked by hand.

import { expect, test } from "vitest";
import { nearestPoolings } from "../../../../src/methods/two-events/darroch/poolings.js";
import { fitStratification, scanStratifications } from "../../../../src/methods/two-events/darroch/stratifications.js";
import { near } from "../../../support/near.js";

const MODEL = { method: "auto", emptyCells: "zero", share: [] };

const studyWith = (recaptures) => ({
  released: [100, 200, 300],
  examined: [50, 60, 90],
  exact: recaptures.map((count, stratum) => ({ release: stratum, recovery: stratum, count })),
  inexact: [],
  deducted: null,
});

function scanIntoTwo(study, isOrdered) {
  const scan = scanStratifications({
    listing: study,
    release: { strata: 2, isOrdered },
    recovery: null,
    model: MODEL,
    draws: 0,
    seed: 1,
  });
  for (;;) {
    const { done, value } = scan.next();
    if (done) return value;
  }
}

test("a stratification has an estimate only if every stratum has recaptures", () => {
  expect(fitStratification(studyWith([10, 20, 15]), MODEL).total.value).toEqual(near(500 + 600 + 1800));
  expect(fitStratification(studyWith([10, 0, 15]), MODEL)).toBeUndefined();
});

test("a stratum without recaptures may be pooled with either neighbour", () => {
  const search = { model: MODEL, alpha: 0.05, isOrdered: { release: true, recovery: true }, isAlike: true };
  const poolings = nearestPoolings(studyWith([10, 0, 15]), search);
  expect(
    Object.fromEntries(poolings.map(({ pooling, solution }) => [pooling.release.join(""), solution.total.value])),
  ).toEqual({
    "001": near((300 * 110) / 10 + 1800),
    "011": near(500 + (500 * 150) / 15),
  });
});

test("a scan fits each cut of ordered strata, and each grouping of unordered ones", () => {
  const study = studyWith([10, 20, 15]);
  const [firstAlone, lastAlone, middleAlone] = [
    500 + (500 * 150) / 35,
    (300 * 110) / 30 + 1800,
    600 + (400 * 140) / 25,
  ];
  expect(scanIntoTwo(study, true)).toMatchObject({ possible: 2, values: near([firstAlone, lastAlone]) });
  expect(scanIntoTwo(study, false)).toMatchObject({
    possible: 3,
    values: near([firstAlone, middleAlone, lastAlone]),
    landmarks: { median: { pooling: { release: [0, 1, 0] } } },
  });
});

test("a scan counts a stratification that has no estimate as tried", () => {
  expect(scanIntoTwo(studyWith([0, 20, 15]), true)).toMatchObject({ tried: 2, admissible: 1 });
});
