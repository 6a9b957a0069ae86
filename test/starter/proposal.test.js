// The studies are made up, with exactly their expected counts, and the estimates are worked by hand.
import { expect, test } from "vitest";
import { startDraft } from "../../src/starter/draft.js";
import { writeStarter } from "../../src/starter/index.js";
import { editsToCarry } from "../../src/starter/proposal/index.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { encodeTables, runNotebook } from "../support/study.js";

/** Two tables from lots of fish. Each lot gives its values at release and at recovery, and its three counts. */
function study(columns, lots) {
  const [marks, examined] = [[`tag,${columns}`], [`tag,${columns},count`]];
  for (const [release, recovery, marked, caught, recaptured] of lots) {
    for (let fish = 0; fish < marked; fish++) {
      if (fish < recaptured) examined.push(`${marks.length},${recovery},1`);
      marks.push(`${marks.length},${release}`);
    }
    if (caught > recaptured) examined.push(`,${recovery},${caught - recaptured}`);
  }
  return { "marks.csv": marks.join("\n"), "examined.csv": examined.join("\n") };
}

const weekly = (lots) =>
  lots.map((counts, week) => [`2023-07-${10 + 6 * week}`, `2023-08-${10 + 6 * week}`, ...counts]);
const [HIGH, LOW] = [
  [75, 75, 25],
  [36, 36, 4],
];
// Both crews catch a third of 450 fish, and then a ninth of 648.
const DROP = study("date", weekly([HIGH, HIGH, LOW, LOW]));
const EVEN = study("date", weekly([HIGH, HIGH, HIGH]));

function start(tables, edits) {
  const draft = startDraft(encodeTables(tables));
  return writeStarter(draft, collectQuestions(draft).questions, edits);
}

const abundanceOf = (source, tables) => runNotebook(source, tables, ["abundance"]);
const stored = (tables, keys = "") =>
  abundanceOf(`---\ndata: {marks: marks.csv, examined: examined.csv}\n${keys}\n---\n`, tables);

test("a drop in both efforts gets strata at the drop, lagged at recovery, and their reason", async () => {
  const { source } = start(DROP);
  expect(source).toMatch(/# Escapement proposes 2 strata by date, because the share of marks recovered differs/);
  expect(source).toContain("{release: {by: date, breaks: [2023-07-22]}, recovery: {by: date, breaks: [2023-08-22]}}");
  const { results, warning } = await abundanceOf(source, DROP);
  expect(results.abundance.total.value).toBeCloseTo(151 ** 2 / 51 - 1 + 73 ** 2 / 9 - 1);
  expect(warning("abundance")).toBe("");
});

test("even capture is pooled, and the notebook says so", () => {
  const { source, proposal } = start(EVEN);
  expect(proposal.settings).toEqual({});
  expect(source).toMatch(/# No strata or groups are proposed, since at least one event/);
});

test("groups that no test calls for are said to be a precaution, with the way to pool", () => {
  const { proposal } = start(
    study("length", [
      ["500", "500", 60, 60, 12],
      ["800", "800", 60, 60, 18],
    ]),
  );
  expect(proposal.reason).toMatch(/by length as a precaution.*only 30 recaptures it is too weak.*--set groups=/);
});

test("tributaries are pooled by their run timing, and Darroch's estimator is named with a reason", async () => {
  const tables = study("date,site", [
    ["2023-07-01,Wheel", "2023-09-01,Ash", 75, 75, 25],
    ["2023-07-01,Wheel", "2023-09-01,Elm", 75, 75, 25],
    ["2023-07-01,Wheel", "2023-09-01,Bay", 18, 6, 2],
    ["2023-07-20,Wheel", "2023-09-01,Bay", 72, 72, 8],
  ]);
  const { source, proposal } = start(tables);
  expect(proposal.settings.strata.recovery).toEqual({ by: "site", levels: [["Ash", "Elm"], "Bay"] });
  expect(proposal.settings.abundance).toMatchObject({ estimator: "darroch", reason: /differs by recovery site/ });
  // The chances at recovery are a third and a ninth, so the run is 3 × 150 + 9 × 78.
  expect((await abundanceOf(source, tables)).results.abundance.total.value).toBeCloseTo(1152);
});

test.each([
  ["length", "500", "800", { by: "length", breaks: ["800"] }],
  ["sex", "M", "F", { by: "sex" }],
])("Case IV for %s gets groups and an estimate", async (column, missed, favoured, groups) => {
  const tables = study(column, [
    [missed, missed, 120, 120, 10],
    [favoured, favoured, 120, 120, 50],
  ]);
  const { source, proposal } = start(tables);
  expect(proposal.settings).toEqual({ groups });
  expect((await abundanceOf(source, tables)).results.abundance.total.value).toBeCloseTo(
    121 ** 2 / 11 + 121 ** 2 / 51 - 2,
  );
});

test("Case IV that can bear no groups is pooled with a warning, and not refused", async () => {
  const tables = study("sex", [
    ["M", "M", 100, 100, 2],
    ["F", "F", 100, 100, 30],
  ]);
  const { results, warning } = await abundanceOf(start(tables).source, tables);
  expect(results.abundance.total.value).toBeCloseTo(201 ** 2 / 33 - 1);
  expect(warning("abundance")).toMatch(/Both events were selective for sex/);
});

test.each([
  ["strata", null],
  ["strata", { by: "date", every: 7 }],
  ["abundance.estimator", "chapman"],
])("the user's %s: %j leaves nothing to collide with", (path, value) => {
  expect(start(DROP, [{ path, value }]).proposal?.settings ?? {}).toEqual({});
});

test("an edit to part of a proposal is carried whole", () => {
  const settings = { strata: { by: "date", breaks: ["2023-07-20"] }, alpha: "0.1" };
  const changes = [{ path: "strata.breaks" }, { path: "alpha", after: "0.1" }];
  expect(editsToCarry(changes, settings)).toEqual([
    { path: "alpha", value: "0.1" },
    { path: "groups", value: null },
    { path: "strata", value: settings.strata },
    { path: "abundance", value: null },
  ]);
});

test("a stray word in question does not stop a proposal, and stays open", () => {
  const { source, proposal } = start({ ...DROP, "examined.csv": `${DROP["examined.csv"]}\nTL,2023-08-10,1` });
  expect(proposal.settings).toHaveProperty("strata");
  expect(source).toMatch(/FILL IN.*\n +TL:\n/s);
});

test("a fish with no date leaves the study pooled, and both the notebook and the report say what was found", async () => {
  const tables = { ...DROP, "examined.csv": `${DROP["examined.csv"]}\n,,3` };
  const { source, proposal } = start(tables);
  expect(proposal.reason).toMatch(/No strata or groups are proposed. Although the share of marks recovered differs/);
  expect((await abundanceOf(source, tables)).warning("abundance")).toMatch(/a known date or site for every fish/);
});

test("a stored notebook keeps its pooled estimate, and is warned with keys that give what the warning says", async () => {
  const { results, warning } = await stored(DROP);
  expect(results.abundance.total.value).toBeCloseTo(223 ** 2 / 59 - 1);
  expect(results.abundance.reasons.join()).toMatch(/assumed and not tested/);
  const [, strata, abundance] = warning("abundance").match(
    /Set (.*) and (abundance: .*}), which give about 1,098 fish/,
  );
  const mended = await stored(DROP, `${strata}\n${abundance}`);
  expect([Math.round(mended.results.abundance.total.value), mended.warning("abundance")]).toEqual([1098, ""]);
});

test("strata that hide the unevenness from the rule do not hide it from the warning", async () => {
  const tables = study("date", weekly([HIGH, LOW, LOW, HIGH]));
  const { results, warning } = await stored(tables, "strata: {by: date, breaks: [2023-07-22], lag: 31}");
  expect(results.abundance.estimator).toBe("chapman");
  expect(warning("abundance")).toMatch(/unstratified estimate adopted here may be biased/);
});

test("pooling draws no warning where one event is even, or where the marks mix", async () => {
  const oneEven = study(
    "date",
    weekly([
      [150, 75, 50],
      [24, 75, 8],
    ]),
  );
  const mixed = study("date", [
    ["2023-07-01", "2023-08-01", 90, 120, 40],
    ["2023-07-01", "2023-08-20", 90, 120, 8],
    ["2023-07-20", "2023-08-01", 90, 30, 10],
    ["2023-07-20", "2023-08-20", 90, 30, 2],
  ]);
  for (const tables of [EVEN, oneEven, mixed]) expect((await stored(tables)).warning("abundance")).toBe("");
});
