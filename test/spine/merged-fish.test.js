// Expected values are those of the same study computed tally by tally, which the pins and the other tests hold.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runClasses } from "../../cells/composition/whole-run/describe.js";
import { composition } from "../../cells/composition/whole-run/index.js";
import { mergesTallies } from "../../cells/composition/whole-run/merging.js";
import { compositionPlan } from "../../cells/composition/whole-run/plan.js";
import { adoptedLine } from "../../cells/escapement/eggs/line.js";
import { plans } from "../../cells/variants/uncertainty/plans.js";
import { parseIsoDay } from "../../src/common/days.js";
import { replace, variant } from "../../src/graph/variant.js";
import { withSettings } from "../../src/notebook/notebook.js";
import { createReporter } from "../../src/notebook/report.js";
import { editedSettings } from "../../src/notebook/trials.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { captureTable } from "../support/simulated-tables.js";
import { encodeTables, runStudy } from "../support/study.js";

const gear = { effort: [{ from: -100, chance: 0.2 }], aged: 0.8, lengthError: 5 };
const { marks, examined } = simulateStudy({
  ...JSON.parse(readFileSync("data/simulated-river/design.json", "utf8")),
  fish: 6000,
  timing: { peak: 30, sd: 12 },
  travel: { mean: 3, sd: 1 },
  marking: gear,
  recovery: gear,
  tagLoss: 0,
});

const STRATA = "strata: {by: date, breaks: [2024-06-25, 2024-07-07]}\nabundance: {estimator: darroch}\n";

function writeTables(revise = (fish) => fish) {
  const write = (fish, name) => captureTable(fish.map(revise), parseIsoDay("2024-06-01"), name);
  return { marks: write(marks, "marks"), examined: write(examined, "examined") };
}

async function computeBothWays(assumptions, tables, cells = ["composition"]) {
  const merged = (await runStudy(tables, STRATA + assumptions, cells)).report.snapshot;
  return { merged, unmerged: variant([composition], [mergesTallies], merged)([replace(mergesTallies, false)]) };
}

const toTenDigits = ({ value }) =>
  JSON.stringify(composition.publish(value), (_, item) => (typeof item === "number" ? +item.toPrecision(10) : item));

describe("merging the like fish of a long table", () => {
  it.each([
    ["as they were sampled", "", undefined],
    ["under an age-length key", "composition: {ageKey: length}", undefined],
    ["under a selectivity by age", "selectivity: {relative: [{age: '1.2', value: 0.5}]}", undefined],
    ["where some were not sexed", "", (fish, row) => (row % 9 === 0 ? { ...fish, sex: null } : fish)],
  ])("changes no result and no note, %s", async (_, assumptions, revise) => {
    const { merged, unmerged } = await computeBothWays(assumptions, writeTables(revise));
    const [plan, ofEachTally] = [merged(compositionPlan), unmerged(compositionPlan)];
    expect(plan.value.length.fish.length).toBeLessThan(ofEachTally.value.length.fish.length);
    expect(plan.notes).toEqual(ofEachTally.notes);
    expect(toTenDigits(merged(composition))).toBe(toTenDigits(unmerged(composition)));
  });

  it("leaves the draws every tally, though a section that they can do without has failed", async () => {
    const tables = { ...writeTables(), fecundity: "length,eggs / 700,many" };
    const cells = ["composition", "eggs", "uncertainty"];
    const { merged, unmerged } = await computeBothWays("uncertainty: {draws: 20}", tables, cells);
    expect(merged(adoptedLine).status).toBe("failed");
    expect(merged(plans).value["sample of known sex"].sample.counts).toEqual(
      unmerged(compositionPlan).value.sex.counts,
    );
  });

  it("gives after a drag what it gives afresh", async () => {
    const tables = writeTables();
    const { notebook } = (await runStudy(tables, STRATA, [])).report;
    const files = encodeTables({ "marks.csv": tables.marks, "examined.csv": tables.examined });
    const compute = createReporter(notebook.cells, files, [composition]);
    const movedTo = (day) =>
      withSettings(notebook, editedSettings(notebook, [{ path: "strata.breaks.1", value: day }]));
    for (const day of ["2024-07-05", "2024-07-06"]) await compute(movedTo(day), [runClasses]);
    const dragged = await compute(movedTo("2024-07-04"));
    const fresh = await runStudy(tables, STRATA.replace("07-07", "07-04"), ["composition"]);
    expect(toTenDigits(dragged.snapshot(composition))).toBe(toTenDigits(fresh.report.snapshot(composition)));
  });
});
