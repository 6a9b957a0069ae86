// Expected values are the reports' own where they are right, and otherwise from R on their printed tables.
import { describe, expect, test } from "vitest";
import { CHENA, KENAI } from "../support/notebooks.js";
import { rounded, runBundled, runCells } from "../support/study.js";

describe("Chena 1991", () => {
  test("the tests find no bias by sex and reject all three conditions for pooling", async () => {
    const { consistency, samplingBias } = (await runBundled(CHENA)).results;
    const pairs = Object.values(consistency).map(({ statistic, df }) => [Number(statistic.toFixed(4)), df]);
    expect(pairs).toEqual([
      [43.8084, 6],
      [12.4839, 2],
      [6.5901, 2],
    ]);
    expect(samplingBias.sex).toMatchObject({
      case: "I",
      markedVsRecaptured: { statistic: expect.closeTo(0.312, 3) },
      examinedVsRecaptured: { statistic: expect.closeTo(0.5943210806, 8) },
      markedVsExamined: { statistic: expect.closeTo(0.08027614351, 8) },
    });
  });

  test("Chapman's estimate is adopted, with the reason beside what the rule said", async () => {
    const { results, warning } = await runBundled(CHENA);
    expect(results.abundance).toMatchObject({ estimator: "chapman", rule: "darroch" });
    expect(results.abundance.reasons.join(" ")).toMatch(/rule calls for Darroch.*overrides the rule.*Evenson/);
    expect(warning("darroch")).toMatch(/Middle comes to 178.3 fish, fewer than its 279 marks/);
    expect(rounded((await runBundled(CHENA, "abundance.estimator=auto")).results.abundance.total, 2)).toEqual([
      3172.22, 574.93,
    ]);
  });

  test("tag loss, composition, eggs and the aerial survey follow from it", async () => {
    const { tagLoss, composition, eggs, aerial } = (await runBundled(CHENA)).results;
    expect(rounded(tagLoss.proportion, 5)).toEqual([0.03846, 0.02192]);
    expect(rounded(composition.bySex[0].abundance, 2)).toEqual([953.89, 99.34]);
    expect(rounded(composition.bySexAge.find(({ sex, age }) => sex === "F" && age === "1.4").abundance, 2)).toEqual([
      597.9, 85.81,
    ]);
    expect(rounded(eggs.total)).toEqual([8462426, 884031]);
    expect(aerial.proportion.value).toBeCloseTo(0.4218, 4);
    expect(rounded(aerial.meanFactor, 5)).toEqual([3.57528, 1.21471]);
  });

  test("counted once, 288 of 921 fish are female", async () => {
    const { bySex, basis } = (await runBundled(CHENA, "composition.recaptures=once")).results.composition;
    expect([bySex[0].n, basis.sex.n, ...rounded(bySex[0].abundance, 2)]).toEqual([288, 921, 945.99, 99.47]);
  });

  test("a carcass survey that finds females twice as readily halves their weight there alone", async () => {
    const { composition, eggs } = (await runBundled(CHENA, "selectivity.relative.0.value=2")).results;
    expect(rounded(composition.bySex[0].proportion, 8)).toEqual([0.2715655, 0.01388552]);
    // The aged carcasses, 54 females to 231 males as weighted, now differ from the run, and are brought to its sex ratio.
    expect(composition.bySexAge[1].proportion.value).toBeCloseTo((0.2715655 * 67) / 108, 7);
    expect(eggs.total.value / 8462426).toBeCloseTo(0.2715655 / (315 / 999), 6);
  });

  test("a selectivity by length is refused, since no male was measured and only females would be reweighted", async () => {
    const { results, error } = await runBundled(CHENA, "selectivity.relative=[{length: {min: 800}, value: 2}]");
    expect([results.composition, results.eggs]).toEqual([null, null]);
    expect(error("composition")).toMatch(/cannot be applied to the males among the marked fish/);
  });

  test("lengths of females alone are expanded to the females, and not to the run", async () => {
    const { byLength, bySexLength } = (await runBundled(CHENA)).results.composition;
    expect(byLength).toEqual([]);
    expect(bySexLength.reduce((fish, { abundance }) => fish + abundance.value, 0)).toBeCloseTo(953.89, 2);
  });
});

describe("Kenai 1987", () => {
  const setBreaks = (days) => `strata.breaks=[${days.split(" ").map((day) => `1987-${day}`)}]`;
  const withBreaks = (days) => runBundled(KENAI, setBreaks(days));

  test.each([
    ["06-04 06-15 07-01", 2, 68973.56, 7289.29],
    ["06-01 06-15 07-01", 0, 72652, 19679],
    ["06-04 06-15 07-16", 0, 72698, 9375],
    ["06-15 07-01", 0, 67966, 6849],
    ["06-12 06-20 06-29", 1, 68911.7, 7008.8],
    ["06-12 06-20 07-16", 1, 72207.1, 9168.7],
    ["06-06 06-15 06-25 07-09", 1, 65224.3, 6781.8],
  ])("breaks at %s", async (days, decimals, value, se) => {
    const { results } = await runCells(["abundance"], KENAI, setBreaks(days));
    expect(rounded(results.abundance.total, decimals)).toEqual([value, se]);
  });

  test("the strata by release have their own SEs", async () => {
    const { darroch } = (await runBundled(KENAI)).results;
    expect(darroch.byRelease.map((stratum) => rounded(stratum))).toEqual([
      [15426, 5704],
      [3670, 5143],
      [10441, 3480],
      [39437, 6065],
    ]);
  });

  test("a break at 16 July leaves no estimate, and the poolings proposed are those that Conrad found admissible", async () => {
    const { results, error } = await withBreaks("06-04 06-15 07-01 07-16");
    expect(results).toMatchObject({ abundance: null, darroch: { admissible: false, total: null } });
    expect(error("abundance")).toMatch(
      /−0.07 in recovery stratum 1–15 Jul.*\(15–30 Jun \+ 1–15 Jul\); or \(1–15 Jul \+ 16–28 Jul\)/,
    );
    expect(results.chapman.total.value).toBeCloseTo((3194 * 2301) / 115 - 1, 6);
  });

  test("cells that have no data are absent, even when abundance fails", async () => {
    const { results } = await withBreaks("06-04 06-15 07-01 07-16");
    for (const cell of ["tagLoss", "eggs", "aerial", "effort", "crews", "bankMixing", "recaptureModel"])
      expect(results).not.toHaveProperty(cell);
    expect([results.spawners, results.travel.all.n]).toEqual([null, 109]);
  });
});
