// Expected values are from base R: test/reference/single-fish.R.
import { expect, test } from "vitest";
import { studyBySex } from "../support/counts.js";
import { eventCounts, GROWN, runJoined } from "../support/single-fish.js";
import { rounded, runStudy } from "../support/study.js";

const near = (statistic, p) => ({ statistic: expect.closeTo(statistic, 8), p: expect.closeTo(p, 6) });

test("the three tests of length give the case, and the case gives the composition its event", async () => {
  const { samplingBias, composition } = (await runStudy(GROWN)).results;
  expect(samplingBias).toMatchObject({
    sex: null,
    length: {
      markedVsRecaptured: near(0.308333333333, 0.002825747147),
      examinedVsRecaptured: near(0.1196581197, 0.6125337334),
      markedVsExamined: near(0.2333333333333, 0.0006138612035),
      case: "II",
    },
  });
  expect(composition.basis.length).toEqual({ n: 120, effective: 120, from: ["marks"] });
});

test("with its own lengths, each event is tested on what it measured", async () => {
  expect((await runStudy(GROWN, "recaptureLength: own")).results.samplingBias.length).toMatchObject({
    markedVsRecaptured: near(0.308333333333, 0.002825747147),
    examinedVsRecaptured: near(0.1641025641, 0.2433919566),
  });
});

test("a recapture whose tag was lost is set against the marks by its own length", async () => {
  const { results } = await runJoined(GROWN.marks, `${GROWN.examined}\nTL,505`, {
    onExamined: "codes: {tag: {TL: lost}}",
  });
  // D is from ks_2samp in scipy 1.17.
  expect(results.samplingBias.length).toMatchObject({
    markedVsRecaptured: { statistic: expect.closeTo(0.290942029, 8) },
    counts: { recaptured: 46 },
  });
});

test("the chi-square by length class sets the recaptures against the rest of each event", async () => {
  const { byClass } = (await runStudy(GROWN, "samplingBias: {lengthClasses: [700, 800]}")).results.samplingBias.length;
  expect([byClass.markedVsRecaptured, byClass.examinedVsRecaptured]).toMatchObject([
    { statistic: expect.closeTo(27.880439671, 7), df: 2 },
    { statistic: expect.closeTo(3.770645113, 7), df: 2 },
  ]);
});

test("a sexed sample that cannot hold the recaptures is compared with them by Welch's t", async () => {
  const { marks, examined, recaptures } = studyBySex([200, 200], [20, 30], [30, 10]);
  const { sex } = (await runStudy({ marks, examined: ["count / 600", examined], recaptures })).results.samplingBias;
  expect(sex).toMatchObject({
    sampled: true,
    case: "IV",
    examinedVsRecaptured: { ...near(3.552676784, 0.000618487), df: expect.closeTo(87.04008744, 6) },
  });
});

test("where only some marks were sexed, a recapture counts for the marks only if it was one of those", async () => {
  const marks = "tag,sex / 1,F / 2,F / 3,M / 4,M / 5, / 6,";
  const { sex } = (await runJoined(marks, "tag,sex / 1,F / 5,M / 6,M / ,F / ,M")).results.samplingBias;
  // By hand, for [[1, 0], [1, 2]]: 4 × (1×2 − 0×1)² / (1 × 3 × 2 × 2).
  expect(sex.markedVsRecaptured.statistic).toBeCloseTo(4 / 3, 10);
});

test("growth has a paired test and a line", async () => {
  const { n, mean, test: paired, regression } = (await runStudy(GROWN)).results.growth;
  expect([n, rounded(mean, 6), paired.df, paired.statistic, paired.p * 1e34]).toEqual([
    45,
    [13.933333, 0.393636],
    44,
    expect.closeTo(35.3964693, 6),
    expect.closeTo(5.712845955, 5),
  ]);
  expect([rounded(regression.intercept, 6), rounded(regression.slope, 6)]).toEqual([
    [-17.423108, 3.042066],
    [1.004516, 0.003904],
  ]);
});

test("the correction moves second-event fish across a limit", async () => {
  const unmarked = async (more) => {
    const [, examined, recaptured] = eventCounts(await runStudy(GROWN, `include: {length: {min: 700}}\n${more}`));
    return examined - recaptured;
  };
  expect([await unmarked(""), await unmarked("growth: {correction: regression}")]).toEqual([97, 89]);
});

test("a correction that has too few pairs is refused", async () => {
  const { error } = await runJoined("tag,length / 1,600", "tag,length / 1,610 / ,700", {
    assume: "growth: {correction: regression}",
  });
  expect(error("data")).toMatch(/at least three recaptures/);
});

test.each([
  ["release", [2, 3, 2]],
  ["own", [2, 3, 1]],
])("with recaptureLength: %s, fish that cross a cut give %j", async (choice, counts) => {
  const [marks, examined] = ["tag,length / 1,575 / 2,585 / 3,700", "tag,length / 1,590 / 2,570 / 3,705 / ,650"];
  const assume = `include: {length: {min: 580}}\nrecaptureLength: ${choice}`;
  expect(eventCounts(await runJoined(marks, examined, { assume }))).toEqual(counts);
});

test("a fish aged only at its recovery still counts once for age", async () => {
  const { composition } = (await runJoined("tag,age / 1, / 2,1.3 / 3,1.4", "tag,age / 1,1.2 / 2,1.3 / ,1.4")).results;
  expect(composition.byAge.map(({ age, n }) => [age, n])).toEqual([
    ["1.2", 1],
    ["1.3", 1],
    ["1.4", 2],
  ]);
});

test("Bailey's estimate counts every sighting", async () => {
  const counts = { marks: "count / 612", examined: "count / 389", recaptures: "count / 78" };
  const { total, estimator } = (await runStudy(counts, "abundance: {estimator: bailey}")).results.abundance;
  // Seber (1982), section 3.2.
  expect([estimator, total.value, total.se ** 2]).toEqual([
    "bailey",
    expect.closeTo((612 * 390) / 79, 8),
    expect.closeTo((612 ** 2 * 390 * 311) / (79 ** 2 * 80), 6),
  ]);
});

test("where only some of the second event were measured, its recaptures are not filled in from their release", async () => {
  const marks = "tag,length / 1,900 / 2,910 / 3,920";
  const measured = async (examined) =>
    (await runJoined(marks, `date,tag,length${examined.map((row) => ` / 2024-08-01,${row}`).join("")}`)).results
      .samplingBias.length.counts;
  expect(await measured(["1,", "2,912", ",600", ",", ",", ","])).toMatchObject({ examined: 2 });
  expect(await measured(["1,", "2,912", ",600", ",610", ",620", ",630"])).toMatchObject({ examined: 6 });
});

test("a limit that many fish cannot be held to is a warning", async () => {
  const { warning } = await runStudy({ samples: "length,count / 700,50 / ?,50" }, "include: {length: {min: 600}}");
  expect(warning("data")).toMatch(/50 of the sampled fish is unknown.*bias/);
});
