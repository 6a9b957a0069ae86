import { randomBinomial, randomLcg } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { darroch } from "../../src/index.js";
import { fitDarroch } from "../../src/methods/two-events/darroch/fit.js";
import { CHENA_COUNTS, SEEDED, squareTables } from "../support/counts.js";
import { rounded } from "../support/study.js";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test("Chena's matrix gives the total of Evenson (1992), and no estimate for a stratum below its own marks", () => {
  const fit = darroch(CHENA_COUNTS);
  expect(rounded(fit.total)).toEqual([3172, 575]);
  expect(fit.byRelease.map((stratum) => stratum && Math.round(stratum.value))).toEqual([1916, null, 1078]);
});

test("the unmarked fish have Seber's covariance, as worked in test/reference/values.R", () => {
  const expected = [
    145487.77286, -79624.48853, 64441.88205, -79624.48853, 88598.52952, -87697.76786, 64441.88205, -87697.76786, 302220,
  ];
  expect(darroch(CHENA_COUNTS).covariance.unmarkedByRecovery.flat()).toEqual(
    expected.map((entry) => expect.closeTo(entry, 3)),
  );
});

test("the Yukon chum of 1997 give Tables 13 and 14 of Underwood and others (2000)", () => {
  const fit = darroch({
    recaptures: [
      "81 8 0 0 0 2 0 0 0",
      "0 111 22 2 0 0 0 0 0",
      "0 0 50 16 5 1 0 0 0",
      "0 0 0 182 26 6 0 0 0",
      "0 0 0 0 173 46 1 0 0",
      "0 0 0 0 0 266 15 3 0",
      "0 0 0 0 0 0 253 10 1",
      "0 0 0 0 0 0 0 315 6",
      "0 0 0 0 0 0 0 0 258",
    ].map((row) => row.split(" ").map(Number)),
    released: [1095, 2168, 1246, 2384, 2455, 2458, 2514, 2319, 1701],
    unmarked: [1224, 1729, 746, 5803, 4830, 6211, 6383, 5707, 2622],
  });
  expect(rounded(fit.total)).toEqual([369547, 8682]);
  expect(fit.byRelease.map(({ value }) => Math.round(value))).toEqual([
    17642, 33577, 11894, 76226, 58962, 47992, 62950, 42154, 18150,
  ]);
});

test.each([
  [
    "a probability above one",
    [
      [10, 5],
      [2, 12],
    ],
    [15, 120],
    /comes to .* in recovery stratum 1/,
  ],
  [
    "proportional rows",
    [
      [10, 5],
      [20, 10],
    ],
    [100, 120],
    /singular/,
  ],
  [
    "a release stratum with no recaptures",
    [
      [10, 5],
      [0, 0],
    ],
    [100, 120],
    /no recaptures for release stratum 2/,
  ],
  [
    "more rows than columns",
    [
      [10, 5],
      [2, 12],
      [1, 9],
    ],
    [100, 120, 90],
    /square/,
  ],
])("a table with %s is not admissible, and says why", (_, recaptures, released, reason) => {
  expect(darroch({ recaptures, released, unmarked: [100, 150] }, { method: "moments" })).toMatchObject({
    admissible: false,
    total: null,
    reason: expect.stringMatching(reason),
  });
});

test.each([
  [{ ...CHENA_COUNTS, released: [260, 279] }, {}],
  [{ ...CHENA_COUNTS, released: [41, 279, 73] }, {}],
  [{ ...CHENA_COUNTS, unmarked: [121, -1, 60] }, {}],
  [CHENA_COUNTS, { method: "guess" }],
])("impossible counts or an unknown option throw a RangeError (%#)", (counts, options) => {
  expect(() => darroch(counts, options)).toThrow(RangeError);
});

test("the strata of either event add to the same total and variance", () => {
  const property = fc.property(squareTables, (counts) => {
    const judgement = fitDarroch(counts);
    fc.pre(judgement.admissible);
    const { byRelease, byRecovery, unmarkedByRecovery } = judgement.solution.strata();
    const total = sum(unmarkedByRecovery.sizes) + sum(counts.released);
    const variance = sum(unmarkedByRecovery.covariance.flat());
    for (const { sizes, covariance } of [byRelease, byRecovery]) {
      expect(sum(sizes) / total).toBeCloseTo(1, 7);
      expect((sum(covariance.flat()) + 1) / (variance + 1)).toBeCloseTo(1, 5);
    }
  });
  fc.assert(property, SEEDED);
});

test("in a simulation of known truth, each stratum's SE is that of its errors", () => {
  const binomial = randomBinomial.source(randomLcg(0.1987));
  const [sizes, marking, staying, recovery] = [
    [20000, 30000],
    [0.1, 0.05],
    [0.7, 0.2],
    [0.15, 0.3],
  ];
  const studies = Array.from({ length: 4000 }, () => {
    const released = sizes.map((size, i) => binomial(size, marking[i])());
    const move = (fish) => fish.map((n, i) => [binomial(n, staying[i])(), n]).map(([first, n]) => [first, n - first]);
    const [marked, plain] = [move(released), move(sizes.map((size, i) => size - released[i]))];
    const byColumn = (moved) => [0, 1].map((j) => moved[0][j] + moved[1][j]);
    const caught = (row) => row.map((n, j) => binomial(n, recovery[j])());
    const fit = darroch({ recaptures: marked.map(caught), released, unmarked: caught(byColumn(plain)) });
    const truths = [
      ...sizes,
      ...byColumn(plain),
      ...byColumn(plain).map((n, j) => n + byColumn(marked)[j]),
      sum(sizes),
    ];
    const estimates = [...fit.byRelease, ...fit.unmarkedByRecovery, ...fit.byRecovery, fit.total];
    return estimates.map(({ value, se }, k) => ({ error: (value - truths[k]) ** 2, variance: se ** 2 }));
  });
  const ratios = studies[0].map((_, k) =>
    Math.sqrt(sum(studies.map((s) => s[k].variance)) / sum(studies.map((s) => s[k].error))),
  );
  expect(ratios).toEqual(ratios.map(() => expect.closeTo(1, 1)));
});
