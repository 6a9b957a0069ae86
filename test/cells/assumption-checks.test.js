// The studies are made up, and each expected value is worked by hand from Chapman's formula, (M + 1)(C + 1)/(R + 1) − 1.
import { describe, expect, test } from "vitest";
import { acceptEdits } from "../../cells/overview/checks/acceptance.js";
import { listDoubts, listLapsed } from "../../cells/overview/checks/doubts.js";
import { findRemedies } from "../../cells/overview/checks/effects.js";
import { countDoubts, listChecks } from "../../cells/overview/checks/index.js";
import { reportText } from "../../src/cli/report-text.js";
import { WARNING_CODES } from "../../src/common/note-codes.js";
import { withSettings } from "../../src/notebook/notebook.js";
import { files } from "../../src/notebook/report.js";
import { editedSettings } from "../../src/notebook/trials.js";
import { writeYaml } from "../../src/notebook/yaml.js";
import { CHENA_COUNTS, studyBySex } from "../support/counts.js";
import { compute, runMatrix, runNotebook, runStudy } from "../support/study.js";

const checkOf = ({ report }, subject) => listChecks(report).find((check) => check.subject === subject);
const verdictOf = (run, subject) => `${checkOf(run, subject)?.status}: ${checkOf(run, subject)?.word}`;

function remediesOf(run, subject) {
  const { failures, doubts } = checkOf(run, subject);
  return findRemedies(run.report, [...failures, ...doubts][0] ?? { untested: subject });
}

/** Computes a report afresh under edits, as the page does when a button is pressed. */
function press({ report: { notebook, snapshot } }, edits) {
  return compute(withSettings(notebook, editedSettings(notebook, edits)), snapshot(files).value);
}

const EVEN = studyBySex([300, 300], [200, 200], [40, 40]);
const BOTH_SELECTIVE = studyBySex([200, 400], [160, 710], [60, 10]);

test("no code is under two checks", () => {
  const codes = Object.values(WARNING_CODES).flat();
  expect(codes).toEqual([...new Set(codes)]);
});

describe("a verdict", () => {
  test("passes only what was tested, and sound data draws no doubt", async () => {
    const { report } = await runStudy(EVEN);
    expect(listChecks(report).map(({ subject, status }) => `${subject} ${status}`)).toEqual([
      "time untested",
      "sex passed",
      "size untested",
      "tags untested",
      "closure untested",
      "entries passed",
    ]);
    expect(countDoubts(report)).toBe(0);
  });

  test("says nothing of marks for samples alone", async () => {
    const { report } = await runStudy({ samples: "sex,count / F,200 / M,300" });
    expect(listChecks(report).map(({ subject, status }) => `${subject} ${status}`)).toEqual([
      "samples untested",
      "entries passed",
    ]);
  });

  test.each([
    ["few recaptures make a weak test", studyBySex([300, 300], [200, 200], [6, 6]), "", "untested: weak test"],
    ["one even event is enough", studyBySex([300, 300], [300, 100], [60, 20]), "", "passed: one event"],
    ["Case IV bars an estimate", BOTH_SELECTIVE, "", "failed: no result"],
    ["Case IV fails an estimate that is named", BOTH_SELECTIVE, "abundance: {estimator: chapman}", "failed: failed"],
    ["groups allow for Case IV", BOTH_SELECTIVE, "groups: {by: sex}", "passed: allowed for"],
    ["so do strata", BOTH_SELECTIVE, "strata: {by: sex}", "passed: allowed for"],
  ])("on sex: %s", async (_, study, keys, verdict) => {
    const run = await runStudy(study, keys);
    expect([verdictOf(run, "sex"), checkOf(run, "time").status]).toEqual([verdict, "untested"]);
  });

  test("on time follows the estimator that is adopted, and a fit that is not adopted raises no doubt", async () => {
    const strong = {
      recaptures: [
        [80, 20],
        [10, 40],
      ],
      released: [500, 600],
      unmarked: [300, 900],
    };
    expect(verdictOf(await runMatrix(strong), "time")).toBe("passed: allowed for");
    const pooled = await runMatrix(CHENA_COUNTS, "abundance: {estimator: chapman}");
    expect(verdictOf(pooled, "time")).toBe("failed: failed");
    expect(
      checkOf(pooled, "time")
        .doubts.filter(({ isAside }) => isAside)
        .map(({ cell }) => cell.id),
    ).toEqual(["darroch", "darroch"]);
  });
});

describe("a remedy", () => {
  test("gives its effect, which is what pressing it gives", async () => {
    // Pooled, 601 × 871 / 71 − 1 = 7,371.8. By sex, (201 × 161 / 61 − 1) + (401 × 711 / 11 − 1) = 26,447.7.
    const run = await runStudy(BOTH_SELECTIVE, "abundance: {estimator: chapman}");
    const [{ label, effect, edits }] = remediesOf(run, "sex");
    expect([label, effect]).toEqual(["Split by sex", "Split by sex, the abundance would be 26,448, 259% more."]);
    const mended = await press(run, edits);
    expect([mended.results.abundance.total.value, verdictOf(mended, "sex")]).toEqual([
      expect.closeTo(26447.7, 1),
      "passed: allowed for",
    ]);
  });

  test("is not offered if it would leave no estimate", async () => {
    const run = await runMatrix(
      {
        recaptures: [
          [10, 30],
          [40, 20],
        ],
        released: [500, 100],
        unmarked: [900, 20],
      },
      "abundance: {estimator: chapman}",
    );
    expect([run.results.darroch.admissible, checkOf(run, "time").doubts[0].code]).toEqual([
      false,
      "pooled-despite-tests",
    ]);
    expect(remediesOf(run, "time").map(({ label }) => label)).not.toContain("Use the stratified estimate");
  });

  test("allows for the tag loss that a check found", async () => {
    // 601 × 401 / 81 − 1 = 2,974.3, and nine tenths of that is 2,676.9.
    const run = await runStudy({ ...EVEN, tagChecks: "site,examined,marked,lost / Weir,900,200,20" });
    const [{ effect, edits }] = remediesOf(run, "tags");
    expect([verdictOf(run, "tags"), effect]).toEqual([
      "doubtful: 1 to review",
      expect.stringContaining("2,677, 10% less"),
    ]);
    expect(verdictOf(await press(run, edits), "tags")).toBe("passed: allowed for");
  });

  test("takes the composition from the event that was even", async () => {
    // The marks are 50% female, and the examined fish 75%.
    const run = await runStudy(studyBySex([300, 300], [300, 100], [60, 20]), "composition: {from: examined}");
    expect(remediesOf(run, "samples")[0].effect).toMatch(/share of females would be 50.0%, and not 75.0%/);
  });

  test("removes a key that has no effect", async () => {
    const run = await runStudy(EVEN, "aerial: {year: 2020}");
    const [{ effect, edits }] = remediesOf(run, "settings");
    expect([effect, checkOf(await press(run, edits), "settings")]).toEqual([
      expect.stringContaining("would stay at 2,974"),
      undefined,
    ]);
  });
});

describe("an acceptance", () => {
  const lengths = (...odd) => ["length", ...odd, ...Array.from({ length: 60 }, (_, row) => 600 + row)].join("\n");
  const run = (path, table, keys = "") =>
    runNotebook(`---\ndata: {samples: ${path}}\n${keys}\n---\n`, { [path]: table });

  async function acceptSlip() {
    const open = await run("field data/fish.csv", lengths(7100));
    const [{ value }] = acceptEdits(open.report.notebook, listDoubts(open.report)[0], "It is as the form has it.");
    return { open, keys: `accepted: ${writeYaml(value)}` };
  }

  test("is printed, changes no result, and survives the tables' move into one folder", async () => {
    const { open, keys } = await acceptSlip();
    const accepted = await run("field data/fish.csv", lengths(7100), keys);
    expect([countDoubts(open.report), countDoubts(accepted.report), verdictOf(accepted, "entries")]).toEqual([
      1,
      0,
      "doubtful: accepted",
    ]);
    expect([accepted.results, accepted.warning("data")]).toEqual([open.results, open.warning("data")]);
    expect(reportText(accepted.report).replace(/\s+/g, " ")).toMatch(
      /Accepted doubts.*implausible length.*as the form has it/,
    );
    expect(countDoubts((await run("fish.csv", lengths(7100), keys)).report)).toBe(0);
  });

  test("covers no other doubt of its kind, and is harmless once its own has gone", async () => {
    const { keys } = await acceptSlip();
    for (const table of [lengths(7100, 6500), lengths(710, 6500)])
      expect(countDoubts((await run("fish.csv", table, keys)).report)).toBe(1);
    const { report } = await run("fish.csv", lengths(710), keys);
    expect([countDoubts(report), listLapsed(report).length, reportText(report).includes("Accepted")]).toEqual([
      0,
      1,
      false,
    ]);
  });
});
