// Unless a test says otherwise, the expected values are those of R's SPAS 2026.4.1.
import { randomLcg, randomPoisson, sum, transpose } from "d3";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { darroch } from "../../src/index.js";
import { profileLikelihood } from "../../src/methods/two-events/darroch/profile.js";
import { schaefer } from "../../src/methods/two-events/schaefer.js";
import {
  CHENA_COUNTS,
  CHICKAMIN_COUNTS,
  CONNE_COUNTS,
  grid,
  SEEDED,
  squareTables,
  tablesSized,
} from "../support/counts.js";
import { KENAI } from "../support/notebooks.js";
import { rounded, runCells, runMatrix } from "../support/study.js";

const LIKELIHOOD = { method: "likelihood" };
const between = (min, max) => fc.integer({ min, max });
const expectSame = (found, wanted) => expect(found / wanted).toBeCloseTo(1, 5);

describe("Conne River", () => {
  const LAST_TWO = "recovery: {levels: [1, 2, 3, 4, [5, 6]]}";
  test.each([
    ["", [71126.5, 2245.7], null],
    ["darroch: {method: likelihood}", [71126.5, 2245.7], null],
    [`strata: {release: {levels: [[1, 2], 3, 4, [5, 6]]}, ${LAST_TWO}}`, [74671.1, 2283.9], [19.59, 1]],
    [`strata: {${LAST_TWO}}\ndarroch: {share: [[1, 2], [3, 4], [5, 6]]}`, [74712.0, 2328.1], [25.19, 2]],
  ])("under %j gives SPAS's estimate and test of fit", async (assumptions, total, fit) => {
    const { darroch } = (await runMatrix(CONNE_COUNTS, assumptions)).results;
    expect(rounded(darroch.total, 1)).toEqual(total);
    expect(darroch.fit && [Number(darroch.fit.statistic.toFixed(2)), darroch.fit.df]).toEqual(fit);
  });

  test("gives SPAS's estimate only if empty cells are free", () => {
    const share = grid("1 2 3 / 4 5 6");
    // The first is from an independent fit with those cells held at zero.
    expect(rounded(darroch(CONNE_COUNTS, { share }).total, 1)).toEqual([73349.8, 2085.7]);
    expect(rounded(darroch(CONNE_COUNTS, { share, emptyCells: "free" }).total, 1)).toEqual([73928.8, 2147.4]);
  });
});

// SPAS stops at the lesser maximum here, and refuses the transposed table, so these come from an independent fit.
test("Chickamin's large fish have a rival maximum and a poor fit, and both draw a warning", () => {
  const fit = darroch(CHICKAMIN_COUNTS);
  expect(fit).toMatchObject({
    total: { value: expect.closeTo(4623.0, 1), se: expect.closeTo(666.1, 1) },
    deviance: expect.closeTo(19.29, 2),
    aic: expect.closeTo(25.29, 2),
    fit: { statistic: expect.closeTo(24.06, 2), df: 5 },
    otherMaxima: [{ value: expect.closeTo(4011, 0), deviance: expect.closeTo(19.85, 2) }],
    unmarkedByRecovery: null,
  });
  expect(fit.warnings.join()).toMatch(/rival maxima.*4,011.*fits poorly/);
  expect(darroch(CHICKAMIN_COUNTS, { emptyCells: "free" }).total.value).toBeCloseTo(6312, 0);
});

test("Kenai with more release than recovery strata is fitted as its transpose", async () => {
  const recovery = "strata.recovery={breaks: [1987-06-15, 1987-07-01]}";
  const { darroch } = (await runCells(["darroch"], KENAI, recovery)).results;
  expect(rounded(darroch.total, 1)).toEqual([68180.2, 6880.6]);
  expect(darroch).toMatchObject({ fit: { statistic: expect.closeTo(0.17, 2), df: 1 }, byRelease: null });
  expectSame(sum(darroch.unmarkedByRecovery, ({ value }) => value) + 3193, darroch.total.value);
  expectSame(
    sum(darroch.byRecovery, ({ value }) => value),
    darroch.total.value,
  );
  expectSame(darroch.fittedCovariance[0][0], darroch.byRecovery[0].se ** 2);
});

test("Chena's middle section is on the boundary, and is named", async () => {
  const { results, warning } = await runMatrix(CHENA_COUNTS, "darroch: {method: likelihood}");
  expect(rounded(results.darroch.total, 2)).toEqual([3186.98, 557.46]);
  expect(results.darroch.boundary).toEqual({ release: ["2"], recovery: [] });
  expect(warning("darroch")).toMatch(/boundary.*every fish marked in release stratum 2/);
  expect(rounded((await runMatrix(CHENA_COUNTS)).results.darroch.byLikelihood, 2)).toEqual([3186.98, 557.46]);
});

test("a square table with a recovery probability above 1 has an estimate by likelihood, with a warning", () => {
  const fit = darroch({ recaptures: grid("10 5 / 2 12"), released: [15, 120], unmarked: [100, 150] }, LIKELIHOOD);
  expect(rounded(fit.total, 2)).toEqual([1348.64, 410.52]);
  expect(fit.warnings.join()).toMatch(/closed form refuses.*recovery stratum 1/);
});

test.each([
  ["10 5 3 / 0 0 0", {}, /no recaptures for release stratum 2/],
  ["10 5 3 / 0 0 0", { emptyCells: "free" }, /no recaptures for release stratum 2/],
  ["10 5 0 / 2 9 0", {}, /no recaptures for recovery stratum 3/],
  ["10 5 / 0 0 / 2 9", {}, /no recaptures for release stratum 2/],
  ["4 2 6 0 / 1 0 0 9 / 2 1 3 0", {}, /cannot tell release stratum 1 and release stratum 3 apart/],
  ["4 2 / 2 1 / 6 3", {}, /cannot tell recovery stratum 1 and recovery stratum 2 apart/],
])("the table %s under %j is not identified, and the strata at fault are named", (text, options, reason) => {
  const recaptures = grid(text);
  const counts = { recaptures, released: recaptures.map(() => 100), unmarked: recaptures[0].map(() => 100) };
  expect(darroch(counts, options)).toMatchObject({
    admissible: false,
    total: null,
    reason: expect.stringMatching(reason),
  });
});

test("a stratum without recaptures can share a probability, and a free cell can fill a column that has none", () => {
  // By hand: one probability for all is Petersen's 250 × 318 / 18.
  const counts = { recaptures: grid("10 5 3 / 0 0 0"), released: [200, 50], unmarked: [100, 100, 100] };
  expectSame(darroch(counts, { share: [[1, 2]] }).total.value, (250 * 318) / 18);
  const bare = { recaptures: grid("10 8 0"), released: [250], unmarked: [100, 100, 100] };
  expectSame(darroch(bare, { emptyCells: "free" }).total.value, (250 * 318) / 18);
});

test.each([
  [{ share: [[1, 4]] }, /"4", which is no release stratum/],
  [{ share: [[0, 1]] }, /"0", which is no release stratum/],
  [{ share: grid("1 2 / 2 3") }, /stratum 2 in two sets/],
  [{ share: [1, 2] }, /list of lists/],
  [{ share: [[1, 2]], method: "moments" }, /needs the likelihood/],
  [{ emptyCells: "none" }, /zero or free/],
  [{ emptycells: "free" }, /Did you mean "emptyCells"/],
])("the options %j throw a RangeError", (options, message) => {
  expect(() => darroch(CHENA_COUNTS, options)).toThrow(
    expect.objectContaining({ name: "RangeError", message: expect.stringMatching(message) }),
  );
});

test("rows that are nearly alike draw a warning from the library too", () => {
  const fit = darroch({ recaptures: grid("13 12 13 / 12 12 11"), released: [235, 775], unmarked: [472, 424, 449] });
  expect(fit.warnings.join()).toMatch(/says little/);
});

test("Schaefer's estimate is the sum worked by hand, and is withheld if a stratum has no recaptures", () => {
  const counts = { recaptures: grid("20 5 / 0 30"), released: [200, 300], unmarked: [180, 400] };
  expect(schaefer(counts)).toBeCloseTo(1600 + 3480 / 7 + 26100 / 7, 8);
  expect(schaefer({ ...counts, recaptures: grid("20 5 / 0 0") })).toBeNull();
});

describe("properties", () => {
  test("the likelihood and the closed form agree on square tables with positive odds", () => {
    const property = fc.property(squareTables, fc.constantFrom("zero", "free"), (counts, emptyCells) => {
      const closed = darroch(counts, { method: "moments" });
      fc.pre(closed.admissible && closed.markingProbabilities.every((chance) => chance !== null && chance < 0.999));
      const { total } = darroch(counts, { ...LIKELIHOOD, emptyCells });
      expectSame(total.value, closed.total.value);
      expectSame(total.se, closed.total.se);
    });
    fc.assert(property, SEEDED);
  });

  test("a table and its transpose give one total", () => {
    const property = fc.property(tablesSized(between(1, 4), between(1, 4)), (counts) => {
      const { recaptures, released, unmarked } = counts;
      const exchanged = {
        recaptures: transpose(recaptures),
        released: transpose(recaptures).map((column, j) => sum(column) + unmarked[j]),
        unmarked: recaptures.map((row, i) => released[i] - sum(row)),
      };
      const [fit, other] = [counts, exchanged].map((table) => darroch(table, LIKELIHOOD));
      // A square table bounds the probabilities of one event only, so its two fits part where a bound is met.
      const isBound = ({ boundary }) => released.length === unmarked.length && boundary.release.length > 0;
      fc.pre(fit.admissible && !isBound(fit) && !isBound(other));
      expectSame(other.total.value, fit.total.value);
      expectSame(other.total.se, fit.total.se);
    });
    fc.assert(property, SEEDED);
  });

  test("one stratum in either event, or one shared probability, gives Petersen's estimate", () => {
    const shapes = fc.oneof(
      tablesSized(between(1, 1), between(1, 5)),
      tablesSized(between(1, 5), between(1, 1)),
      tablesSized(between(2, 4), between(2, 4)),
    );
    const property = fc.property(shapes, (counts) => {
      const isSingle = Math.min(counts.released.length, counts.unmarked.length) === 1;
      const { total } = darroch(counts, isSingle ? {} : { share: [counts.released.map((_, i) => i + 1)] });
      const [marked, recaptured] = [sum(counts.released), sum(counts.recaptures.flat())];
      const examined = recaptured + sum(counts.unmarked);
      expectSame(total.value, (marked * examined) / recaptured);
      // Sekar and Deming's variance.
      expectSame(
        total.se ** 2,
        (marked * examined * (marked - recaptured) * (examined - recaptured)) / recaptured ** 3,
      );
    });
    fc.assert(property, SEEDED);
  });

  test("no point of a grid beats the maximum that is found", () => {
    const steps = Array.from({ length: 45 }, (_, step) => Math.expm1(step / 7));
    const property = fc.property(
      tablesSized(between(2, 2), between(3, 6)),
      fc.constantFrom("zero", "free"),
      (counts, emptyCells) => {
        const fit = darroch(counts, { emptyCells });
        fc.pre(fit.admissible);
        const profileAt = profileLikelihood(counts.recaptures, counts.unmarked, emptyCells);
        const least = Math.min(...steps.flatMap((a) => steps.map((b) => -2 * profileAt([a, b]).value)));
        expect(fit.deviance).toBeLessThanOrEqual(least + 1e-6);
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 25 });
  });

  test("in a simulation of known truth, an oblong table's SE is that of its errors", () => {
    const poisson = randomPoisson.source(randomLcg(0.2005));
    const [caught, odds, unseen] = [grid("60 30 10 0 / 5 25 50 40"), [8, 20], [900, 700]];
    const truth = sum(caught, (row, i) => (sum(row) + unseen[i]) * (1 + odds[i]));
    const fits = Array.from({ length: 400 }, () => {
      const recaptures = caught.map((row) => row.map((mean) => poisson(mean)()));
      return darroch({
        recaptures,
        released: recaptures.map((row, i) => sum(row) + poisson(unseen[i])()),
        unmarked: transpose(caught).map((column) => poisson(sum(column, (mean, i) => mean * odds[i]))()),
      }).total;
    });
    expect(Math.sqrt(sum(fits, ({ se }) => se ** 2) / sum(fits, ({ value }) => (value - truth) ** 2))).toBeCloseTo(
      1,
      0.7,
    );
  });
});
