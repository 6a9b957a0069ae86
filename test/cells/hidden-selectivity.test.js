// The studies are made up, and the expected values are worked by hand.
import { expect, test } from "vitest";
import { runJoined } from "../support/single-fish.js";
import { runStudy } from "../support/study.js";

const bySize = (small, large) => `length,count / 520,${small} / 810,${large}`;

test("a recapture whose tag was shed is tested by its own length, beside those that are traced", async () => {
  const { results, error } = await runJoined(
    "tag,length,count / 1,500,200 / 2,800,300",
    "tag,length,count / 1,510,4 / TL,500,6 / 2,790,30 / TL,800,60 / ,500,290 / ,800,210",
    { onExamined: "codes: {tag: {TL: lost}}" },
  );
  const { byClass, markedVsRecaptured } = results.samplingBias.length;
  expect(byClass.recovered).toEqual([10, 90]);
  // Of the marks 40% are small, and of the recaptures 10%.
  expect(markedVsRecaptured.statistic).toBeCloseTo(0.3, 9);
  expect(error("abundance")).toMatch(/Case IV/);
});

test.each([
  ["II", { marks: bySize(300, 500), examined: bySize(90, 910), recaptures: bySize(14, 76) }],
  ["I", { marks: bySize(190, 810), examined: bySize(180, 820), recaptures: bySize(8, 92) }],
])("Case %s keeps its estimate and is warned of, where both events' classes differ", async (verdict, tables) => {
  const { results, warning } = await runStudy(tables);
  expect([results.samplingBias.length.case, results.abundance.estimator]).toEqual([verdict, "chapman"]);
  expect(warning("abundance")).toMatch(
    /both events were selective for length.*groups: \{by: length, breaks: \[\d+\]\}/,
  );
});

test("one selective event draws no such warning", async () => {
  const tables = { marks: bySize(300, 500), examined: bySize(100, 900), recaptures: bySize(10, 90) };
  expect((await runStudy(tables)).warning("abundance")).toBe("");
});

const sexedTwice = (femaleToMale, maleToFemale) => ({
  marks: `sex,count / F,${10 * (30 + femaleToMale)} / M,${10 * (70 + maleToFemale)}`,
  examined: `sex,count / F,${8 * (30 + maleToFemale)} / M,${8 * (70 + femaleToMale)}`,
  recaptures: `release_sex,sex,count / F,F,30 / M,M,70 / F,M,${femaleToMale} / M,F,${maleToFemale}`,
});

test.each([
  [8, 0, 2 / 2 ** 8, true],
  [2, 1, 1, false],
  [9, 9, 1, true],
])("%i changes of sex one way and %i the other have the sign test's P", async (toMale, toFemale, p, misjudged) => {
  const { results } = await runStudy(sexedTwice(toMale, toFemale));
  expect(results.samplingBias.sex.changes).toMatchObject({ p: expect.closeTo(p, 7), misjudged });
  expect(results.samplingBias.sex.rule).toBeNull();
  expect(results.agreement.verdict.includes("unreliable")).toBe(misjudged);
});

test("misjudged sex is taken from the examined fish, and groups by sex are warned of", async () => {
  const { results } = await runStudy(sexedTwice(8, 0));
  expect(results.composition.bySex[0].proportion.value).toBeCloseTo(30 / 108, 9);
  const grouped = await runStudy(sexedTwice(8, 0), "groups: {by: sex}");
  expect(grouped.warning("groups")).toMatch(/misjudged at marking.*strata: \{by: sex\}/);
});

test("one untraced recapture of a sex that no mark had leaves the estimate standing", async () => {
  const { results } = await runJoined("tag,sex,count / 1,M,99", "tag,sex,count / 1,M,18 / TL,F,1 / ,M,180", {
    onExamined: "codes: {tag: {TL: lost}}",
  });
  expect(results.abundance.total.value).toBeCloseTo((100 * 200) / 20 - 1, 9);
});
