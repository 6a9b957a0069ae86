import { sum } from "d3";
import { expect, test } from "vitest";
import { darroch } from "../../src/index.js";
import { CHICKAMIN } from "../support/notebooks.js";
import { rounded, runBundled, runStudy } from "../support/study.js";

const MIXED = "strata: {by: site}\ndarroch: {unknownRelease: mix}";

const study = (unknown, known = "A,A,30 / B,A,10 / B,B,40") => ({
  marks: "site,count / A,2000 / B,3000",
  examined: "site,count / A,1500 / B,1800",
  recaptures: `release_site,site,count / ${known} / ${unknown}`,
});

test("Chickamin's 18 candidates mix to the figures of an independent fit, and carry into the report", async () => {
  const { results, warning } = await runBundled(CHICKAMIN);
  const { total, mixing } = results.groups.each[1].darroch;
  expect([rounded(total, 1), mixing.candidates.length, mixing.fish]).toEqual([[4243.9, 615.7], 18, 5]);
  expect(results.composition.bySex[0].abundance.value).toBeCloseTo(1828.3, 1);
  expect(results.aerial.meanFactor.value).toBeCloseTo(4.7518, 4);
  expect(results.aerial).toMatchObject({ precision: { meetsStandard: true }, goal: { standing: "above" } });
  expect(warning("groups")).toMatch(/large: the likelihood has rival maxima.*large: the model fits poorly/s);
});

test("two fish make three candidates, with binomial weights and the variance of a mixture", async () => {
  const { total, mixing, byRelease } = (await runStudy(study(",A,2"), MIXED)).results.darroch;
  const weights = [9 / 16, 6 / 16, 1 / 16];
  const fits = [2, 1, 0].map(
    (toA) =>
      darroch({
        recaptures: [
          [30 + toA, 0],
          [12 - toA, 40],
        ],
        released: [2000, 3000],
        unmarked: [1458, 1760],
      }).total,
  );
  const mean = sum(fits, ({ value }, k) => weights[k] * value);
  expect(mixing.candidates.map(({ weight }) => weight)).toEqual(weights.map((weight) => expect.closeTo(weight, 12)));
  expect(total.value).toBeCloseTo(mean, 6);
  expect(total.se ** 2).toBeCloseTo(
    sum(fits, ({ value, se }, k) => weights[k] * (se ** 2 + (value - mean) ** 2)),
    2,
  );
  expect(sum(byRelease, ({ value }) => value)).toBeCloseTo(mean, 6);
});

test("too many assignments are sampled, and the seed fixes the sample", async () => {
  const many = study(",A,30 / ,B,30", "A,A,60 / B,A,20 / A,B,15 / B,B,80");
  const [first, again, next] = await Promise.all(
    [1, 1, 2].map(async (seed) => (await runStudy(many, `${MIXED}\nseed: ${seed}`)).results.darroch),
  );
  expect(first.mixing).toMatchObject({ sampled: true, ways: 31 * 31 });
  expect(sum(first.mixing.candidates, ({ weight }) => weight)).toBeCloseTo(1, 9);
  expect(again.total).toEqual(first.total);
  expect(next.total.value).not.toBe(first.total.value);
  expect(first.total.value / first.mixing.shared.value).toBeCloseTo(1, 2);
});

test("assignments without an estimate are left out, with a warning", async () => {
  // With both fish from A, the rows are (4, 4) and (3, 3).
  const { results, warning } = await runStudy(
    { ...study(",A,2", "A,A,2 / A,B,4 / B,A,3 / B,B,3"), marks: "site,count / A,2000 / B,2000" },
    MIXED,
  );
  expect(results.darroch.mixing.candidates.filter(({ total }) => total === null).map(({ weight }) => weight)).toEqual([
    expect.closeTo(0.16, 9),
  ]);
  expect(warning("darroch")).toMatch(/16.0% of the weight have no estimate/);
});

test("with nothing to assign, mixing changes nothing", async () => {
  expect((await runStudy(study("A,B,1"), MIXED)).results.darroch).toMatchObject({ admissible: true, mixing: null });
});
