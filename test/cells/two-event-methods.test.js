// The studies are made up, apart from the Chickamin's.
import { expect, test } from "vitest";
import { reportText } from "../../src/cli/report-text.js";
import { grid } from "../support/counts.js";
import { CHICKAMIN } from "../support/notebooks.js";
import { runBundled, runMatrix, runStudy } from "../support/study.js";

const textOf = ({ results }) => results.methods.passages.map(({ text }) => text).join("\n");

const STUDY = {
  marks: "gear,site,count / net,A,900 / wheel,B,500",
  examined: "site,count / A,1000 / B,450",
  recaptures: "release_gear,release_site,site,count / net,A,A,150 / net,A,B,12 / wheel,B,A,14 / wheel,B,B,20 / ,,A,3",
};

test("Methods describes the sharing of unknown releases, and the mixture only if the estimate is one", async () => {
  const mixed = "strata: {by: site}\ndarroch: {unknownRelease: mix}";
  expect(textOf(await runStudy(STUDY, mixed))).toMatch(/3 recaptures was unknown.*a mixture.*each of the 4 ways/);
  for (const assumptions of ["strata: {by: site}", `${mixed}\nabundance: {estimator: chapman}`]) {
    const text = textOf(await runStudy(STUDY, assumptions));
    expect([/shared among the possible strata/.test(text), /mixture/.test(text)]).toEqual([true, false]);
  }
});

test("Methods names the tests that were made, in each group, and no others", async () => {
  expect(textOf(await runBundled(CHICKAMIN))).toMatch(/group large.*Chi-square tests of complete mixing.*a mixture/);
  const text = textOf(await runStudy(STUDY, "strata: {recovery: {by: site}}"));
  expect(text).toMatch(/A chi-square test of equal marked fractions judged/);
  expect(textOf(await runStudy(STUDY))).not.toMatch(/Tests were made/);
});

test("Methods says which probabilities the likelihood fitted, and which were shared", async () => {
  const tall = { recaptures: grid("30 4 / 12 14 / 3 40"), released: [300, 250, 420], unmarked: [500, 700] };
  const named = "abundance: {estimator: darroch}";
  expect(textOf(await runMatrix(tall, named))).toMatch(/probabilities of recovery were fitted/);
  expect(textOf(await runMatrix(tall, `${named}\ndarroch: {share: [[1, 2]]}`))).toMatch(
    /shared by the release strata 1 and 2.*For each mark/s,
  );
});

test.each([
  ["{by: site}", true],
  ["{release: {by: gear}, recovery: {by: site}}", false],
])("a diagonal is spoken of only if both events have the same strata: %s", async (strata, isSame) => {
  const { report, results } = await runStudy(STUDY, `strata: ${strata}`);
  const text = reportText(report);
  expect([/diagonal/.test(text), /Unmarked \+/.test(text)]).toEqual([isSame, isSame]);
  expect(results.darroch.unmarkedPlusMarks).toHaveLength(2);
});
