// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { expect, test } from "vitest";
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
  expect((await runStudy(tables, "groups: {by: sex}")).warning("groups")).toMatch(/groups.unmeasured: share/);
});

test("a group with strata of its own takes its share within those, and cannot be scanned", async () => {
  const tables = study({ examined: "date,count / 2024-07-02,440 / 2024-07-09,540", samples: SAMPLE });
  const rules = "groups: {by: sex, unmeasured: share, each: {F: {strata: {by: date, breaks: [2024-07-08]}}}}";
  const { results, error } = await runStudy(tables, `${rules}\nsensitivity: {group: F}`);
  // The males have one stratum, and so 50 in 90 of its 900 unmarked fish.
  expect(results.groups.each.map(({ matrix }) => matrix.unmarked.map(Math.round))).toEqual([[100, 300], [500]]);
  expect(error("sensitivity")).toMatch(/cannot go with groups.unmeasured/);
});
