// Expected values are those of the same study computed tally by tally, which the pins and the other tests hold.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { composition } from "../../cells/composition/whole-run/index.js";
import { mergesTallies } from "../../cells/composition/whole-run/merging.js";
import { compositionPlan } from "../../cells/composition/whole-run/plan.js";
import { plans } from "../../cells/variants/uncertainty/plans.js";
import { parseIsoDay } from "../../src/common/days.js";
import { replace, variant } from "../../src/graph/variant.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { captureTable } from "../support/simulated-tables.js";
import { runStudy } from "../support/study.js";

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

async function computeBothWays(assumptions, revise = (fish) => fish, cells = ["composition"]) {
  const write = (fish, name) => captureTable(fish.map(revise), parseIsoDay("2024-06-01"), name);
  const tables = { marks: write(marks, "marks"), examined: write(examined, "examined") };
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
    const { merged, unmerged } = await computeBothWays(assumptions, revise);
    const [plan, ofEachTally] = [merged(compositionPlan), unmerged(compositionPlan)];
    expect(plan.value.length.fish.length).toBeLessThan(ofEachTally.value.length.fish.length);
    expect(plan.notes).toEqual(ofEachTally.notes);
    expect(toTenDigits(merged(composition))).toBe(toTenDigits(unmerged(composition)));
  });

  it("leaves the draws every tally, though a section that they can do without has failed", async () => {
    const assumptions = "uncertainty: {draws: 20}\neggs: {intercept: -90000, slope: 1}";
    const { merged, unmerged } = await computeBothWays(assumptions, undefined, ["composition", "uncertainty"]);
    expect(merged(plans).value["sample of known sex"].sample.counts).toEqual(
      unmerged(compositionPlan).value.sex.counts,
    );
  });
});
