import { expect, test } from "vitest";
import { CONNE_COUNTS, DATED } from "../support/counts.js";
import { CHENA, CHICKAMIN, CHUM, KENAI, WHEELS } from "../support/notebooks.js";
import { rounded, runCells, runMatrix, runStudy } from "../support/study.js";

const runScan = (path, ...sets) => runCells(["sensitivity"], path, "sensitivity=true", ...sets);

const setting = (path, strata) => `${path}=${JSON.stringify(strata)}`;

test("Kenai's 52,394 stratifications give the figures of an independent enumeration", async () => {
  const { tried, sampled, admissible, median, middle, range, current } = (await runScan(KENAI)).results.sensitivity;
  expect([tried, sampled, admissible]).toEqual([52394, false, 12755]);
  expect([median, ...middle, ...range, current.value].map(Math.round)).toEqual([
    68058, 64614, 78691, 60672, 94325, 68974,
  ]);
});

test.each([
  ["undated tags", KENAI, ["strata.breaks=[1987-06-12, 1987-07-01]"]],
  ["a lag and corrections", WHEELS, ["alternatives=[]", "strata={by: date, breaks: [2024-08-04], lag: 1}"]],
  ["weekly tallies", CHUM, ["strata={by: date, breaks: [1997-08-11, 1997-09-01], lag: 1}"]],
  ["each event apart", KENAI, ["strata={by: date, release: {breaks: [1987-06-15]}, recovery: {breaks: [1987-06-20]}}"]],
  ["the likelihood", KENAI, ["strata.breaks=[1987-06-12, 1987-07-01]", "darroch.method=likelihood"]],
  ["sites", CHENA, ["strata.levels=[Upper, [Middle, Lower]]"]],
])("with %s, adopting a stratification gives the figure that the scan found", async (_, notebook, sets) => {
  const { sensitivity, darroch } = (await runCells(["sensitivity", "darroch"], notebook, ...sets, "sensitivity=true"))
    .results;
  expect(rounded(sensitivity.current, 4)).toEqual(rounded(darroch.total, 4));
  expect(sensitivity.landmarks).toHaveLength(4);
  for (const landmark of sensitivity.landmarks) {
    const { results } = await runCells(["darroch"], notebook, ...sets, setting("strata", landmark.strata));
    expect(rounded(results.darroch.total, 4)).toEqual(rounded(landmark, 4));
  }
});

test("sites are grouped in every way, and a matrix's strata only in runs", async () => {
  const possible = async (running) => (await running).results.sensitivity.possible;
  // Three things fall into two groups in 3 ways, and six in a row into three runs in C(5, 2).
  expect(await possible(runScan(CHENA, "strata.levels=[Upper, [Middle, Lower]]"))).toBe(3);
  expect(await possible(runMatrix(CONNE_COUNTS, "strata: {levels: [[1, 2], [3, 4], [5, 6]]}\nsensitivity: true"))).toBe(
    10,
  );
  expect(await possible(runStudy(DATED, "sensitivity: true"))).toBe(1);
});

test("over 200,000 are sampled, and the seed fixes the sample", async () => {
  const scan = async (seed) =>
    (await runScan(KENAI, "strata.breaks.3=1987-07-16", "sensitivity={draws: 1500}", `seed=${seed}`)).results
      .sensitivity;
  const [first, again, next] = [await scan(1), await scan(1), await scan(2)];
  // C(69, 4).
  expect(first).toMatchObject({ possible: 864501, sampled: true, tried: 1500, current: null });
  expect(again).toEqual(first);
  expect(next.median).not.toBe(first.median);
});

test("with groups, the scan is of the group that is named, or warns that it is not of the estimate adopted", async () => {
  // Nine sites fall into eight groups in C(9, 2) ways.
  const { sensitivity } = (await runScan(CHICKAMIN, "sensitivity={group: large}")).results;
  expect([sensitivity.possible, Math.round(sensitivity.current.value)]).toEqual([36, 4622]);
  expect((await runScan(CHICKAMIN)).warning("sensitivity")).toMatch(/not the estimate adopted/);
  expect((await runScan(CHICKAMIN, "sensitivity={group: larg}")).error("sensitivity")).toMatch(/Did you mean "large"/);
});

test.each([
  ["sensitivity: maybe", /give true, false, or keys/],
  ["sensitivity: {draws: 0}", /sensitivity.draws: give a whole number from 1/],
  ["alternatives: [{strata: {}}]", /alternatives.0.name: this is missing/],
  ["alternatives: [{name: a}, {name: A}]", /same name/],
  ["alternatives: [{name: a, strata: {evry: 2}}]", /alternatives.0.strata.evry.*Did you mean "every"/],
])("%s is refused", (assumption, message) => {
  expect(() => runStudy(DATED, assumption)).toThrow(message);
});

test("an alternative takes what it does not replace, and one without an estimate fails nothing else", async () => {
  const alternatives =
    "alternatives: [{name: Bailey, abundance: {estimator: bailey}}, {name: Empty, strata: {by: date, breaks: [2025-01-01]}}]";
  const { results, error } = await runStudy(DATED, `${alternatives}\nallowances: {leftRiver: {value: 0.1, se: 0}}`);
  // By hand from Bailey's formula.
  expect(results.alternatives.each[0].total.value).toBeCloseTo((0.9 * 800 * 501) / 61, 6);
  expect(results.alternatives.each[1]).toMatchObject({ total: null, problem: expect.stringMatching(/is empty/) });
  expect(error("alternatives")).toBe("");
});

test("the scan says where its model is not the notebook's, and Adopt takes away any sharing", async () => {
  const model = "darroch={share: [[1, 2]], unknownRelease: mix}";
  const { report, results, warning } = await runScan(KENAI, "strata.breaks=[1987-06-15, 1987-07-01]", model);
  // Conrad's (1988) three periods, with no sharing.
  expect(rounded(results.sensitivity.current)).toEqual([67966, 6849]);
  expect(warning("sensitivity")).toMatch(/share no marking probabilities.*notebook mixes/s);
  const { actions } = report.sections
    .find(({ cell }) => cell.id === "sensitivity")
    .blocks()
    .at(-1);
  expect(actions[0].edits).toContainEqual({ path: "darroch.share", value: null });
});
