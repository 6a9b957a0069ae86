// The studies are made up, and the expected values worked by hand from Chapman's formula.
import fc from "fast-check";
import { expect, test } from "vitest";
import { reportText } from "../../src/cli/report-text.js";
import { SEEDED, squareTables, studyBySex } from "../support/counts.js";
import { runMatrix, runStudy } from "../support/study.js";

test("one condition that stands is enough for Chapman", async () => {
  const { abundance } = (
    await runMatrix({
      recaptures: [
        [30, 0],
        [0, 30],
      ],
      released: [300, 300],
      unmarked: [100, 700],
    })
  ).results;
  expect(abundance).toMatchObject({ estimator: "chapman", total: { value: expect.closeTo((601 * 861) / 61 - 1, 8) } });
  expect(abundance.reasons[0]).toMatch(/do not reject equal recovery rates/);
});

test("with all three rejected, a diagonal matrix takes the sum of each stratum's Chapman", async () => {
  const { abundance } = (
    await runMatrix({
      recaptures: [
        [60, 0],
        [0, 10],
      ],
      released: [200, 400],
      unmarked: [100, 700],
    })
  ).results;
  expect(abundance.estimator).toBe("chapmanByStratum");
  expect(abundance.total.value).toBeCloseTo((201 * 161) / 61 + (401 * 711) / 11 - 2, 8);
});

test("a singular matrix under a named Darroch never falls back to Chapman", async () => {
  const counts = {
    recaptures: [
      [10, 5],
      [20, 10],
    ],
    released: [100, 120],
    unmarked: [100, 150],
  };
  const { results, error } = await runMatrix(counts, "abundance: {estimator: darroch}");
  expect(results.abundance).toBeNull();
  expect(error("abundance")).toMatch(/singular/);
});

test("strata that can test only one condition, and reject it, draw a warning", async () => {
  const { warning } = await runMatrix({ recaptures: [[60, 10]], released: [600], unmarked: [100, 700] });
  expect(warning("abundance")).toMatch(/may be biased/);
});

test("fewer than seven recaptures draw a warning on the headline", async () => {
  expect((await runMatrix({ recaptures: [[6]], released: [60], unmarked: [70] })).warning("abundance")).toMatch(
    /only 6 recaptures/,
  );
});

const BOTH_SELECTIVE = studyBySex([200, 400], [160, 710], [60, 10]);

test("Case IV has no automatic estimate, and a named one warns", async () => {
  expect((await runStudy(BOTH_SELECTIVE)).error("abundance")).toMatch(/Case IV.*groups: \{by: sex\}/);
  expect((await runStudy(BOTH_SELECTIVE, "abundance: {estimator: chapman}")).warning("abundance")).toMatch(/Case IV/);
});

test.each(["groups", "strata"])("in Case IV, %s by sex estimate each sex apart", async (key) => {
  const { composition } = (await runStudy(BOTH_SELECTIVE, `${key}: {by: sex}`)).results;
  const expected = [(201 * 161) / 61 - 1, (401 * 711) / 11 - 1];
  expect(composition.bySex.map(({ abundance }) => abundance.value)).toEqual(
    expected.map((fish) => expect.closeTo(fish, 6)),
  );
});

test("any possible matrix gives a finite estimate or a reason, and never a NaN or a fault of ours", async () => {
  const property = fc.asyncProperty(squareTables, fc.constantFrom("auto", "darroch"), async (counts, estimator) => {
    const { report, results, error } = await runMatrix(counts, `abundance: {estimator: ${estimator}}`);
    const numbers = [];
    JSON.stringify(results, (_, value) => (typeof value === "number" ? numbers.push(value) : value));
    expect(numbers.every(Number.isFinite)).toBe(true);
    expect(results.abundance === null).toBe(error("abundance") !== "");
    expect(reportText(report)).not.toMatch(/NaN|undefined|Infinity|went wrong/);
  });
  await fc.assert(property, SEEDED);
});

test("a named estimator in Case IV is shown as an override", async () => {
  const { abundance } = (await runStudy(BOTH_SELECTIVE, "abundance: {estimator: chapman}")).results;
  expect([abundance.rule, abundance.reasons.join(" ")]).toEqual([
    null,
    expect.stringMatching(/rule gives no estimate.*overrides/),
  ]);
});

test("more recaptures of a sex than marks of it leave no estimate", async () => {
  const { results, error } = await runStudy(studyBySex([30, 470], [200, 200], [80, 5]));
  expect([results.abundance, error("samplingBias")]).toEqual([
    null,
    expect.stringMatching(/\(80\) than marked fish \(30\)/),
  ]);
});

test("a second event with no unmarked fish draws a warning", async () => {
  expect((await runMatrix({ recaptures: [[50]], released: [500], unmarked: [0] })).warning("tallies")).toMatch(
    /Every fish examined was marked/,
  );
});
