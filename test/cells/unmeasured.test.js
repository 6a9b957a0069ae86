// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { expect, test } from "vitest";
import { runJoined } from "../support/single-fish.js";
import { runStudy } from "../support/study.js";

const MARKS = "date,sex,count / 2024-07-01,F,200 / 2024-07-01,M,200 / 2024-07-08,F,200 / 2024-07-08,M,200";
const RECAPTURES =
  "release_date,date,release_sex,count / 2024-07-01,2024-07-02,F,10 / 2024-07-01,2024-07-02,M,30 / 2024-07-08,2024-07-09,F,20 / 2024-07-08,2024-07-09,M,20";
const SAMPLE = "date,sex,count / 2024-07-02,F,10 / 2024-07-02,M,30 / 2024-07-09,F,30 / 2024-07-09,M,20";
const RULES = "strata: {by: date, breaks: [2024-07-08]}\ngroups: {by: sex, unmeasured: share}";
const study = (more) => ({ marks: MARKS, recaptures: RECAPTURES, ...more });

test.each([
  ["within the examined fish", { examined: `${SAMPLE} / 2024-07-02,,400 / 2024-07-09,,490` }],
  ["in a table of its own", { examined: "date,count / 2024-07-02,440 / 2024-07-09,540", samples: SAMPLE }],
])("groups share each stratum's unmarked fish as a sample %s", async (_, tables) => {
  const { groups } = (await runStudy(study(tables), RULES)).results;
  expect(groups.each.map(({ matrix }) => matrix.unmarked.map(Math.round))).toEqual([
    [100, 300],
    [300, 200],
  ]);
});

test("groups name a stratum that has no sample, and are proposed where fish would be left out", async () => {
  const tables = study({
    examined: "date,sex,count / 2024-07-02,F,20 / 2024-07-02,M,40 / 2024-07-02,,380 / 2024-07-09,,540",
  });
  expect((await runStudy(tables, RULES)).error("groups")).toMatch(/recovery stratum 8–9 Jul has a known sex/);
  expect((await runStudy(tables, "groups: {by: sex, unmeasured: omit}")).warning("groups")).toMatch(
    /groups.unmeasured: share/,
  );
});

test("a group with strata of its own takes its share within those, and cannot be scanned", async () => {
  const tables = study({ examined: "date,count / 2024-07-02,440 / 2024-07-09,540", samples: SAMPLE });
  const rules = "groups: {by: sex, unmeasured: share, each: {F: {strata: {by: date, breaks: [2024-07-08]}}}}";
  const { results, error } = await runStudy(tables, `${rules}\nsensitivity: {group: F}`);
  // The males have one stratum, and so 50 in 90 of its 900 unmarked fish.
  expect(results.groups.each.map(({ matrix }) => matrix.unmarked.map(Math.round))).toEqual([[100, 300], [500]]);
  expect(error("sensitivity")).toMatch(/cannot go with groups.unmeasured/);
});

// Of 500 small and 1,000 large marks, 50 and 200 are recaptured among 300 and 900 fish examined.
const IN_FULL = (501 * 301) / 51 - 1 + (1001 * 901) / 201 - 1;
const BY_SIZE = "groups: {by: length, breaks: [700]}";
const SIZED = {
  marks: "length,count / 550,500 / 850,1000",
  examined: "length,count / 550,300 / 850,900",
  recaptures: "length,count / 550,50 / 850,200",
};
const FEW_UNMEASURED = {
  ...SIZED,
  examined: "length,count / 550,282 / 850,846 / ,72",
  recaptures: "release_length,length,count / 550,550,47 / 550,,3 / 850,850,188 / 850,,12",
};
const SOME_MARKS = "length,count / 550,400 / 850,800 / ,300";
const bySex = (tables) =>
  Object.fromEntries(
    Object.entries(tables).map(([role, table]) => [
      role,
      table.replaceAll("length", "sex").replaceAll("550", "F").replaceAll("850", "M"),
    ]),
  );

test.each([
  ["a few examined fish are unmeasured", FEW_UNMEASURED, BY_SIZE],
  ["a few examined fish are unsexed", bySex(FEW_UNMEASURED), "groups: {by: sex}"],
  [
    "every recapture but only half the rest is measured",
    { ...SIZED, examined: "length,count / 550,175 / 850,550 / ,475" },
    BY_SIZE,
  ],
  [
    "the recaptures have only a release length",
    { ...FEW_UNMEASURED, recaptures: `release_${SIZED.recaptures}` },
    BY_SIZE,
  ],
  ["some marks are unmeasured, and no recapture is traced", { ...SIZED, marks: SOME_MARKS }, BY_SIZE],
  ["both events have unmeasured fish", { ...FEW_UNMEASURED, marks: SOME_MARKS }, BY_SIZE],
])("by default groups give the estimate of a full measuring where %s", async (_, tables, rule) => {
  const { results, warning } = await runStudy(tables, rule);
  expect([results.abundance.total.value, warning("groups")]).toEqual([expect.closeTo(IN_FULL, 6), ""]);
});

test("unmeasured marks are shared where some tags were shed, and left out where every recapture is traced", async () => {
  const total = async (recaptures) => {
    const { results } = await runJoined(
      "tag,length,count / 1,550,400 / 2,850,800 / 3,,300",
      `tag,length,count / ${recaptures} / ,550,250 / ,850,700`,
      { onExamined: "codes: {tag: {TL: lost}}", assume: BY_SIZE },
    );
    return results.abundance.total.value;
  };
  expect(await total("1,550,20 / 3,550,5 / TL,550,25 / 2,850,80 / 3,850,20 / TL,850,100")).toBeCloseTo(IN_FULL, 6);
  expect(await total("1,550,40 / 3,550,10 / 2,850,160 / 3,850,40")).toBeCloseTo(
    (401 * 301) / 41 - 1 + (801 * 901) / 161 - 1,
    6,
  );
});

test("the ages of marks that are shared out do not describe a group", async () => {
  const marks = "length,age,count / 550,1.2,400 / 850,1.3,800 / ,1.2,100 / ,1.3,200";
  const { results } = await runStudy({ ...SIZED, marks }, BY_SIZE);
  expect(results.composition.byAge[0].proportion.value).toBeCloseTo(((501 * 301) / 51 - 1) / IN_FULL, 9);
});

test("unmeasured fish are still left out where recaptures went unmeasured at the same rate", async () => {
  const examined = "length,count / 550,240 / 850,720 / ,240";
  const { results } = await runStudy(
    { ...SIZED, examined, recaptures: "length,count / 550,40 / 850,160 / ,50" },
    BY_SIZE,
  );
  expect(results.abundance.total.value).toBeCloseTo((501 * 241) / 41 - 1 + (1001 * 721) / 161 - 1, 6);
});

test("unmeasured: omit leaves them out regardless, and states the bias and its remedy", async () => {
  const { results, warning } = await runStudy(FEW_UNMEASURED, "groups: {by: length, breaks: [700], unmeasured: omit}");
  expect(results.abundance.total.value).toBeCloseTo((501 * 286) / 51 - 1 + (1001 * 859) / 201 - 1, 6);
  expect(warning("groups")).toMatch(/lowers the total by about 5%\. Set groups.unmeasured: share/);
});
