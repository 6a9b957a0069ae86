import { expect, test } from "vitest";
import { BUNDLED_DESIGN, runTables, simulateTables } from "../support/simulated.js";
import { GROWN, runJoined } from "../support/single-fish.js";
import { rounded, runStudy } from "../support/study.js";

const TWO_SIZES = {
  marks: "length,count / 500,100 / 800,300",
  examined: "length,sex,count / 500,F,8 / 500,M,72 / 800,F,240 / 800,M,160",
  recaptures: "length,count / 500,10 / 800,100",
};
const BY_LENGTH = "groups: {by: length, breaks: [800]}";
const SIMULATED = simulateTables(BUNDLED_DESIGN);

// From base R: test/reference/single-fish.R.
test("groups are summed, and weight the composition", async () => {
  const { abundance, composition } = (await runStudy(TWO_SIZES, BY_LENGTH)).results;
  expect(rounded(abundance.total, 4)).toEqual([1936.7867, 206.0491]);
  expect(abundance.groups.map(({ name, total }) => [name, total.value])).toEqual([
    ["small", expect.closeTo((101 * 81) / 11 - 1, 8)],
    ["large", expect.closeTo((301 * 401) / 101 - 1, 8)],
  ]);
  const [females] = composition.bySex;
  expect([rounded(females.abundance, 4), rounded(females.proportion, 6)]).toEqual([
    [790.7084, 65.5901],
    [0.408258, 0.036926],
  ]);
});

test("a group gives what the whole report gives for the same fish", async () => {
  const strata = "strata: {by: date, breaks: [2024-07-15]}";
  const [, large] = (await runTables(SIMULATED, `${strata}\ngroups: {by: length, breaks: [650]}`)).results.groups.each;
  const { tallies, samplingBias, matrix, consistency, chapman, darroch, abundance } = (
    await runTables(SIMULATED, `${strata}\ninclude: {length: {min: 650}}`)
  ).results;
  // Only the whole run names the source of its estimate.
  const { source: _, ...estimate } = abundance;
  expect(large).toEqual({
    name: "large",
    label: "650 mm and over",
    tallies,
    samplingBias,
    matrix,
    consistency,
    chapman,
    darroch,
    abundance: estimate,
  });
});

test("each group may have its own strata and estimator, and be divided again", async () => {
  const each =
    "{jacks: {abundance: {estimator: bailey}}, Adults: {strata: {by: date, breaks: [2024-07-15]}, groups: {by: sex}}}";
  const { groups, abundance } = (
    await runTables(SIMULATED, `groups: {by: length, breaks: [650], names: [jacks, adults], each: ${each}}`)
  ).results;
  expect(groups.each.map(({ name, matrix }) => [name, matrix.released.length])).toEqual([
    ["jacks", 1],
    ["adults F", 2],
    ["adults M", 2],
  ]);
  expect([abundance.estimator, abundance.groups[0].estimator]).toEqual(["mixed", "bailey"]);
});

test("groups by sex and length hold every fish once", async () => {
  const { groups, tallies } = (await runTables(SIMULATED, "groups: {by: [sex, length], breaks: [800]}")).results;
  expect(groups.each.map(({ name }) => name)).toEqual(["F small", "F large", "M small", "M large"]);
  for (const name of ["marked", "examined", "recaptured"]) {
    expect(groups.each.reduce((total, group) => total + group.tallies[name], 0)).toBe(tallies[name]);
  }
});

test("Case IV has no estimate, and proposes a break near the true one that gives an estimate", async () => {
  const { results, error } = await runTables(SIMULATED);
  const [proposal, length] = /groups: \{by: length, breaks: \[(\d+)\]\}/.exec(error("abundance"));
  expect([results.samplingBias.length.case, results.abundance]).toEqual(["IV", null]);
  expect(Math.abs(length - 650)).toBeLessThanOrEqual(50);
  const { groups, abundance } = (await runTables(SIMULATED, proposal)).results;
  const scanned = groups.scan.find((tried) => tried.length === Number(length));
  expect([groups.each.map(({ samplingBias }) => samplingBias.length.case), abundance.total.value]).toEqual([
    scanned.cases,
    expect.closeTo(scanned.total, 6),
  ]);
});

test("Case IV within a group is a warning", async () => {
  const { results, warning } = await runTables(SIMULATED, "groups: {by: length, breaks: [900]}");
  expect([results.abundance.groups.length, warning("groups")]).toEqual([
    2,
    expect.stringMatching(/group small: both events were selective for length \(Case IV\)/),
  ]);
});

test("a recapture whose sex changed stays in the group where it was marked", async () => {
  const { results } = await runJoined("tag,sex / 1,F / 2,F / 3,M / 4,M", "tag,sex / 1,M / 3,M / ,F / ,M", {
    assume: "groups: {by: sex}",
  });
  expect(results.groups.each.map(({ tallies }) => [tallies.examined, tallies.recaptured])).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

test("with unmeasured: omit, fish in no group are left out with a warning", async () => {
  const unknown = await runStudy(
    { ...TWO_SIZES, marks: `${TWO_SIZES.marks} / ?,7` },
    "groups: {by: length, breaks: [800], unmeasured: omit}",
  );
  expect([rounded(unknown.results.abundance.total, 4)[0], unknown.warning("groups")]).toEqual([
    1936.7867,
    expect.stringMatching(/7 of the 407 marked fish/),
  ]);
  const crossed = await runStudy(GROWN, "groups: {by: length, breaks: [750]}\nrecaptureLength: own");
  expect(crossed.warning("groups")).toMatch(/in one group at release and another at recovery/);
});

test.each([
  ["groups: {by: length, breaks: [950]}", /group large \(950 mm and over\) cannot be estimated.*holds no fish/],
  ["groups: {by: length, breaks: [800], names: [a, b, c]}", /names has 3, but there are 2 groups/],
  [
    "groups: {by: length, breaks: [800], each: {larg: {alpha: 0.1}}}",
    /"larg", which is no group's name. Did you mean "large"/,
  ],
  ["groups: {by: sex}", /needs a column "sex", which data.marks/],
])("%s gives no estimate, and says why", async (assumption, message) => {
  const { results, error } = await runStudy(TWO_SIZES, assumption);
  expect([results.abundance, error("abundance")]).toEqual([null, expect.stringMatching(message)]);
});

test.each([
  ["groups: {by: length}", /need breaks/],
  ["groups: {by: site}", /give length, sex/],
  ["groups: {by: sex, each: {F: {egs: 1}}}", /groups.each.F.egs: there is no such key/],
])("%s is refused", (assumption, message) => {
  expect(() => runStudy(TWO_SIZES, assumption)).toThrow(message);
});

test("the variance of the eggs is the sum of each group's", async () => {
  const { total } = (await runStudy(TWO_SIZES, `${BY_LENGTH}\neggs: {intercept: 0, slope: 10}`)).results.eggs;
  expect(rounded(total)).toEqual([6102849, 488422]);
});

test("a sexed sample gives the total, and one that favours recaptures says how far it lowers it", async () => {
  const study = { marks: "sex,count / F,100 / M,100", examined: "sex,count / F,100 / M,100 / ?,200" };
  const fair = await runStudy(
    { ...study, recaptures: "release_sex,sex,count / F,F,10 / M,M,10 / F,?,10 / M,?,10" },
    "groups: {by: sex}",
  );
  expect([fair.results.abundance.total.value, fair.warning("groups")]).toEqual([
    expect.closeTo(2 * ((101 * 101) / 11 - 1), 8),
    expect.not.stringContaining("lowers"),
  ]);
  const unfair = await runStudy(
    { ...study, recaptures: "sex,count / F,20 / M,20" },
    "groups: {by: sex, unmeasured: omit}",
  );
  expect(unfair.warning("groups")).toMatch(/lowers the total by about 50%/);
});

test("a group that two traits make and no fish is in is left out", async () => {
  const tally = (fish) => `sex,length,count / F,800,${fish} / M,800,${fish} / M,500,${fish}`;
  const { results } = await runStudy(
    { marks: tally(99), examined: tally(99), recaptures: tally(9) },
    "groups: {by: [sex, length], breaks: [650]}",
  );
  expect([results.abundance.groups.map(({ name }) => name), results.abundance.total.value]).toEqual([
    ["F large", "M small", "M large"],
    3 * 999,
  ]);
});
