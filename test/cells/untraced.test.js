// The studies are made up, and the expected counts worked by hand.
import { expect, test } from "vitest";
import { runStudy } from "../support/study.js";

// Of 72 recaptures, 42 are traced to the net, 18 to the wheel, and 12 have lost their tags.
const STUDY = {
  marks: "date,gear,count / 2023-06-10,net,700 / 2023-07-20,wheel,300",
  examined: "date,site,count / 2023-08-01,Upper,500 / 2023-08-01,Lower,400",
  recaptures:
    "release_date,release_gear,date,site,tag_lost,count / 2023-06-10,net,2023-08-01,Upper,no,36 / " +
    "2023-06-10,net,2023-08-01,Lower,no,6 / 2023-07-20,wheel,2023-08-01,Upper,no,4 / " +
    "2023-07-20,wheel,2023-08-01,Lower,no,14 / ,,2023-08-01,Upper,yes,2 / ,,2023-08-01,Lower,yes,10",
};
const NET = "include: {marks: {gear: net}}";
const recaptured = async (study, assumptions) => (await runStudy(study, assumptions)).results.tallies.recaptured;

test.each(["gear: net", "date: {max: 2023-06-30}", "date: 2023-06-10"])(
  "under %s, recaptures without tags are shared as the traced ones fall",
  async (condition) => {
    const { results, warning, info } = await runStudy(STUDY, `include: {marks: {${condition}}}`);
    // 42 + 12 × 42/60 = 50.4, of which 8.4 lost their tags.
    expect(results.abundance.total.value).toBeCloseTo((701 * 901) / 51.4 - 1, 6);
    expect([results.tagLoss.proportion.value, results.matrix.unmarked[0]]).toEqual([
      expect.closeTo(1 / 6, 9),
      expect.closeTo(849.6, 9),
    ]);
    expect([warning("data"), info("data")]).toEqual(["", expect.stringMatching(/keeps 8.40 of them/)]);
    expect(results.methods.passages[0].text).toMatch(/12 recaptures was unknown, so they were shared/);
  },
);

test("they are shared within each recovery stratum, and among the examined fish that are kept", async () => {
  // Upper: 36 + 2 × 36/40. Lower: 6 + 10 × 6/20.
  const { matrix } = (await runStudy(STUDY, `${NET}\nstrata: {recovery: {by: site, levels: [Upper, Lower]}}`)).results;
  expect(matrix.recaptures).toEqual([[expect.closeTo(37.8, 9), expect.closeTo(9, 9)]]);
  expect(await recaptured(STUDY, "include: {marks: {gear: net}, examined: {site: Lower}}")).toBeCloseTo(9, 9);
});

test("none goes to a batch that was released after its recovery", async () => {
  const study = {
    ...STUDY,
    examined: `${STUDY.examined} / 2023-07-01,Upper,300`,
    recaptures: `${STUDY.recaptures} / 2023-06-10,net,2023-07-01,Upper,no,20 / ,,2023-07-01,Upper,yes,4`,
  };
  expect(await recaptured(study, NET)).toBeCloseTo(50.4 + 24, 9);
  expect(await recaptured(study, "include: {marks: {gear: wheel}}")).toBeCloseTo(72 - 50.4, 9);
});

test("a second mark that tells the batch settles a condition on another column", async () => {
  const study = {
    ...STUDY,
    recaptures: STUDY.recaptures.replace(",,2023-08-01,Lower", "2023-07-20,,2023-08-01,Lower"),
  };
  expect(await recaptured(study, NET)).toBeCloseTo(42 + 2 * 0.7, 9);
});

test("an alternative's condition shares them, and every tally of the recaptures keeps as many", async () => {
  const study = { ...STUDY, recaptures: [STUDY.recaptures, "release_gear,count / net,40 / wheel,18"] };
  const { alternatives } = (await runStudy(study, `alternatives: [{name: Net, ${NET}}]`)).results;
  expect(alternatives.each[0].total.value).toBeCloseTo((701 * 901) / 51.4 - 1, 6);
  const { data } = (
    await runStudy({ ...study, recaptures: [study.recaptures[0], "release_gear,count / net,42 / wheel,18 / ,12"] }, NET)
  ).results;
  expect(data.tables.slice(2).map(({ fish }) => fish)).toEqual([expect.closeTo(50.4, 9), expect.closeTo(50.4, 9)]);
});

const SEXED = {
  marks: "gear,sex,count / net,F,400 / wheel,F,100 / net,M,100 / wheel,M,400",
  examined: "sex,count / F,500 / M,500",
  recaptures: "release_gear,sex,count / net,F,40 / wheel,F,10 / ,F,10 / net,M,10 / wheel,M,40 / ,M,5",
};

test.each([
  [`${NET}\ngroups: {by: sex}`, [48, 11]],
  [`groups: {by: sex, each: {M: {${NET}}}}`, [60, 11]],
])("each group shares them by its own traced fish: %s", async (assumptions, expected) => {
  const { groups } = (await runStudy(SEXED, assumptions)).results;
  expect(groups.each.map(({ tallies }) => tallies.recaptured)).toEqual(expected.map((n) => expect.closeTo(n, 9)));
});

test("a trait that the recapture shows needs no sharing", async () => {
  expect(await recaptured(SEXED, "include: {marks: {sex: F}}")).toBe(60);
});

test("a recapture traced to a mark of unknown gear is left out with that mark", async () => {
  const study = {
    marks: "gear,count / net,400 / ,300",
    examined: "count / 500",
    recaptures: "release_gear,count / net,40 / ,30",
  };
  expect(await recaptured(study, NET)).toBe(40);
});

test("sharing out more than a fifth of the recaptures draws a warning", async () => {
  const many = { ...STUDY, recaptures: STUDY.recaptures.replace("yes,10", "yes,18") };
  const byGear = "strata: {release: {by: gear}, recovery: {by: site}}";
  expect((await runStudy(many, NET)).warning("data")).toMatch(/shares out 25% of the recaptures/);
  expect((await runStudy(many, byGear)).warning("matrix")).toMatch(/25% are of unknown release/);
  expect((await runStudy(STUDY, byGear)).warning("matrix")).toBe("");
});
