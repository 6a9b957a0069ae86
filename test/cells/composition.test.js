// The studies are made up. Expected values are worked by hand, or in test/reference/values.R where that is said.
import { expect, test } from "vitest";
import { studyBySex } from "../support/counts.js";
import { rounded, runStudy } from "../support/study.js";

const shares = (rows) => rows.map(({ proportion }) => proportion.value);
const near = (values) => values.map((value) => expect.closeTo(value, 10));

test.each([
  ["II", studyBySex([300, 300], [450, 150], [90, 30]), "marks", 0.5],
  ["III", studyBySex([450, 150], [300, 300], [90, 30]), "examined", 0.5],
])("Case %s takes its composition from the event that was not selective", async (name, study, event, share) => {
  const { samplingBias, composition } = (await runStudy(study)).results;
  expect([samplingBias.sex.case, composition.basis.sex.from, composition.bySex[0].proportion.value]).toEqual([
    name,
    [event],
    share,
  ]);
});

test("naming a selective event draws a warning", async () => {
  const { warning } = await runStudy(studyBySex([300, 300], [450, 150], [90, 30]), "composition: {from: both}");
  expect(warning("composition")).toMatch(/examined fish to be selective for sex \(Case II\)/);
});

test("recaptures that cannot be taken out are never silently counted twice", async () => {
  const study = { ...studyBySex([100, 100], [90, 110], []), recaptures: "count / 20" };
  const { results, warning } = await runStudy(study);
  expect([results.composition.basis.sex, warning("composition")]).toEqual([
    { n: 200, effective: 200, from: ["examined"] },
    expect.stringMatching(/examined fish alone/),
  ]);
  expect((await runStudy(study, "composition: {from: both}")).error("composition")).toMatch(/not tallied by sex/);
});

const TWO_SITES = {
  marks: "site,sex,count / A,F,150 / A,M,50 / B,F,100 / B,M,300",
  examined: "site,count / A,342 / B,524",
  recaptures: "release_site,site,count / A,A,40 / A,B,4 / B,A,2 / B,B,20",
};

test("under Darroch a sample is weighted by its event's strata, with their covariance (R)", async () => {
  const [females] = (await runStudy(TWO_SITES, "strata: {by: site}")).results.composition.bySex;
  expect(rounded(females.abundance, 4)).toEqual([3570.7071, 564.627]);
  expect(rounded(females.proportion, 7)).toEqual([0.3143899, 0.0263101]);
});

const sexedAtSites = (sexes) =>
  runStudy({ ...TWO_SITES, marks: ["site,count / A,200 / B,400", sexes] }, "strata: {by: site}");

test("a sample that cannot be placed in the strata is pooled, with a warning", async () => {
  const { results, warning } = await sexedAtSites("sex,count / F,101 / M,300");
  expect(results.composition.bySex[0].proportion.value).toBeCloseTo(101 / 401, 10);
  expect(warning("composition")).toMatch(/do not place every sampled fish/);
});

test("a stratum with one sampled fish borrows the others', with a warning", async () => {
  const { results, warning } = await sexedAtSites("site,sex,count / A,F,1 / B,F,100 / B,M,300");
  const [first, second] = results.darroch.byRelease.map(({ value }) => value);
  expect(results.composition.bySex[0].abundance.value).toBeCloseTo((first * 101) / 401 + second / 4, 8);
  expect(warning("composition")).toMatch(/stratum A has fewer than two fish.*like those of the other strata/);
});

const SAMPLES = {
  samples:
    "sex,age,length,year,count / F,1.3,710,2024,10 / F,2.2,749,2024,10 / F,1.10,800,2024,5 / F,2.x,750,2024,15 / M,1.2,600,2024,60",
};

test("samples alone give proportions and no abundance, and an unaged fish counts for sex and length", async () => {
  const { composition, abundance } = (await runStudy(SAMPLES)).results;
  expect(abundance).toBeUndefined();
  expect(composition.bySex[0]).toMatchObject({
    n: 40,
    abundance: null,
    proportion: { se: expect.closeTo(Math.sqrt(0.24 / 99), 10) },
  });
  expect(composition.byAge.map(({ age, n }) => [age, n])).toEqual([
    ["1.2", 60],
    ["1.3", 10],
    ["1.10", 5],
    ["2.2", 10],
  ]);
  expect(composition.byLength.map(({ length, n }) => [length, n])).toEqual([
    [600, 60],
    [700, 20],
    [750, 15],
    [800, 5],
  ]);
});

test("ages 1.3 and 2.2 share a total age and a brood year", async () => {
  const { bySexTotalAge } = (await runStudy(SAMPLES)).results.composition;
  expect(bySexTotalAge.map(({ sex, age, broodYear, n }) => [sex, age, broodYear, n])).toEqual([
    ["F", "5", 2019, 20],
    ["F", "12", 2012, 5],
    ["M", "4", 2020, 60],
  ]);
});

test("length at age is the mean of the fish that have both", async () => {
  const { lengthAtAge } = (await runStudy(SAMPLES)).results.composition;
  expect(lengthAtAge.find(({ sex, age }) => sex === "F" && age === null)).toMatchObject({
    n: 25,
    min: 710,
    max: 800,
    mean: { value: expect.closeTo(743.6, 8) },
  });
});

test.each([
  ["{sex: male, value: 2}", 40 / 70],
  ["{length: {below: 700}, value: 3}", 40 / 60],
  ["{sex: M, value: 2}, {age: 1.2, value: 3}", 40 / 50],
  // The 15 unaged females take the mean weight of the aged ones, (10 × 2 + 15) / 25.
  ["{sex: F, age: 1.3, value: 0.5}", 56 / 116],
])("the selectivity %s weights each fish by its inverse", async (rules, females) => {
  const { composition } = (await runStudy(SAMPLES, `selectivity: {relative: [${rules}]}`)).results;
  expect(shares(composition.bySex)).toEqual(near([females, 1 - females]));
});

test("a selectivity that covers no fish draws a warning", async () => {
  expect((await runStudy(SAMPLES, "selectivity: {relative: [{age: 1.1, value: 2}]}")).warning("selectivity")).toMatch(
    /covers no fish/,
  );
});

test("one sampled fish gives no SE, and says so", async () => {
  const { results, warning } = await runStudy({ samples: "sex / F" });
  expect([results.composition.bySex[0].proportion.se, warning("composition")]).toEqual([
    null,
    expect.stringMatching(/has no SE/),
  ]);
});

const UNSEXED = { marks: "count / 499", examined: "count / 399", recaptures: "count / 49" };

test("a separate sample of females alone does not make the whole run female", async () => {
  const { results, warning } = await runStudy(
    { ...UNSEXED, samples: "sex,length,count / F,700,40" },
    "eggs: {intercept: 0, slope: 9}",
  );
  expect(results).toMatchObject({ composition: { bySex: [], byLength: [], bySexLength: [] }, eggs: null });
  expect(warning("composition")).toMatch(/give no sex ratio/);
});

test("when only one sex of an event was aged, its ages are expanded to that sex", async () => {
  const examined = "sex,age,count / F,1.3,100 / F,1.4,100 / M,,199";
  const { bySexAge, byAge } = (await runStudy({ ...UNSEXED, examined })).results.composition;
  expect([shares(bySexAge), byAge]).toEqual([near([100 / 399, 100 / 399]), []]);
});

test("an aged sample whose sex ratio is not the run's is weighted to it", async () => {
  const { results, info } = await runStudy({ ...UNSEXED, examined: "sex,age,count / F,1.3,200 / M,1.2,20 / M,,179" });
  expect(shares(results.composition.byAge)).toEqual(near([199 / 399, 200 / 399]));
  expect(info("composition")).toMatch(/Females are 90.9% of the fish of known age but 50.1%/);
});

test("a few aged marks do not displace many aged recaptures", async () => {
  const study = {
    marks: "age,count / 1.3,1 / ,599",
    examined: "age,count / 1.3,400",
    recaptures: "age,count / 1.3,150",
  };
  expect((await runStudy(study)).results.composition.basis.age).toEqual({ n: 400, effective: 400, from: ["examined"] });
});

test("recaptures left unsexed in their own table are not counted twice, and give no recovery rate", async () => {
  const study = { ...studyBySex([300, 300], [200, 200], []), recaptures: "sex,count / F,1 / M,1 / ,148" };
  const { composition, samplingBias } = (await runStudy(study)).results;
  expect([composition.basis.sex.n, samplingBias.sex.recoveryRate]).toEqual([400, { F: null, M: null }]);
});
