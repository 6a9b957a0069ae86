// Unless a test says otherwise, the study is made up and the expected values are worked by hand.
import { deviation, mean, range } from "d3";
import { expect, test } from "vitest";
import { fishInSeason, runWheels, WHEEL_DESIGN } from "../support/simulated.js";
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

test("in simulated runs, groups and corrections each remove a bias, and have the SE of their errors", async () => {
  const selectivity = [{ sex: "F", value: 0.5 }];
  const rules = `strata: {by: date, every: 14, lag: 1}\nabundance: {estimator: darroch}\ngroups: {by: sex, unmeasured: share}
corrections: {start: travel, end: travel, firstCaptures: tags}\nalternatives: [{name: Uncorrected, corrections: {}}]`;
  const draws = [];
  for (const seed of range(30)) {
    const [marking, recovery] = [
      { ...WHEEL_DESIGN.marking, selectivity },
      { ...WHEEL_DESIGN.recovery, selectivity, measured: 0.08 },
    ];
    const design = { ...WHEEL_DESIGN, seed, fish: 16000, marking, recovery };
    const [{ abundance, darroch, alternatives }, fish] = [
      (await runWheels(design, rules)).results,
      fishInSeason(design),
    ];
    if (!abundance) continue;
    const females = abundance.groups[0].total;
    draws.push({
      total: abundance.total.value - fish.length,
      pooled: darroch.total.value - fish.length,
      uncorrected: alternatives.each[0].total.value - fish.length,
      z: (females.value - fish.filter(({ sex }) => sex === "F").length) / females.se,
    });
  }
  // Each bias is in SEs of its own mean.
  const bias = (name) =>
    mean(draws, (one) => one[name]) / (deviation(draws, (one) => one[name]) / Math.sqrt(draws.length));
  expect(Math.abs(bias("total"))).toBeLessThan(3);
  expect(bias("pooled")).toBeLessThan(-3);
  expect(bias("uncorrected")).toBeGreaterThan(3);
  expect(Math.abs(deviation(draws, ({ z }) => z) - 1)).toBeLessThan(0.3);
});

test("a group with strata of its own takes its share within those, and cannot be scanned", async () => {
  const tables = study({ examined: "date,count / 2024-07-02,440 / 2024-07-09,540", samples: SAMPLE });
  const rules = "groups: {by: sex, unmeasured: share, each: {F: {strata: {by: date, breaks: [2024-07-08]}}}}";
  const { results, error } = await runStudy(tables, `${rules}\nsensitivity: {group: F}`);
  // The males have one stratum, and so 50 in 90 of its 900 unmarked fish.
  expect(results.groups.each.map(({ matrix }) => matrix.unmarked.map(Math.round))).toEqual([[100, 300], [500]]);
  expect(error("sensitivity")).toMatch(/cannot go with groups.unmeasured/);
});
