import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed, formatPercent } from "../../../src/common/numbers.js";
import { defineNode } from "../../../src/graph/node.js";
import { planAgeSample } from "../../../src/methods/planning/age-sample.js";
import { listEffortChoices, type MarkingEffort, planEffort } from "../../../src/methods/planning/marking-effort.js";
import { poolingBias } from "../../../src/methods/planning/pooling-bias.js";
import { expectedCounts, powerOfTests } from "../../../src/methods/planning/power.js";
import { FEWEST_RECAPTURES } from "../../../src/methods/two-events/chapman.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { seededRandom } from "../../../src/stats/random.js";
import { alpha, INTERVAL_CONTROLS, intervalRule, seed } from "../../common/assumptions.js";
import { type PlanningSettings, planningSettings } from "./assumption.js";
import { type Planning, SIMULATED_STUDIES } from "./result.js";
import { planningSection } from "./section.js";

const plan = defineNode({
  name: "plan",
  inputs: { settings: planningSettings },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings }) => settings as PlanningSettings,
});

export const planning = defineCell({
  name: "planning",
  title: "Planning a study",
  needs: "the expected run under planning, as planning: {fish: 10000}",
  isAlwaysPlaced: true,
  inputs: { plan, intervalRule, alpha, seed },
  compute: ({ plan, intervalRule: { confidence }, alpha, seed }, notes): Planning => {
    const precision = { within: plan.within, confidence };
    const effort = planEffort(plan.fish, precision, { marked: plan.marked, examined: plan.examined });
    noteShortfall(effort, confidence, notes);
    const ages = planAgeSample(plan.fish, plan.ages, confidence);
    if (ages.sampledInThisRun > plan.fish)
      notes.warn(
        "sample-above-run",
        "The age sample would take more fish than the run has. Widen planning.ages.within.",
      );
    return {
      ...effort,
      choices: listEffortChoices(plan.fish, precision),
      ages,
      power: simulatePower(plan, effort, alpha, seed, notes),
    };
  },
  section: (result, { plan, intervalRule, alpha }) => planningSection(result, plan, intervalRule.confidence, alpha),
  controls: () => [
    ...planningSettings.controls.map((control) => ({
      ...control,
      advanced: control.path.startsWith("planning.tests"),
    })),
    ...[...INTERVAL_CONTROLS.slice(0, 1), ...alpha.controls].map((control) => ({ ...control, advanced: true })),
  ],
});

// Recaptures are whole, so the exact chance wavers by a point or two about the one planned for.
const TOLERATED_SHORTFALL = 0.02;

function noteShortfall({ recaptures, chance }: MarkingEffort, confidence: number, notes: Notes): void {
  if (chance < confidence - TOLERATED_SHORTFALL)
    notes.warn(
      "precision-unlikely",
      `This effort meets the precision in only ${formatPercent(chance)} of studies. Mark or examine more fish.`,
    );
  if (recaptures < FEWEST_RECAPTURES)
    notes.warn(
      "few-expected-recaptures",
      `Only ${formatFixed(recaptures, 1)} recaptures are to be expected. Plan for at least ${formatCount(FEWEST_RECAPTURES)}, or the estimate will be biased.`,
    );
}

function simulatePower(
  { fish, tests }: PlanningSettings,
  { marked, examined }: MarkingEffort,
  alpha: number,
  seed: number,
  notes: Notes,
): Planning["power"] {
  const expected = expectedCounts({ fish, marked, examined, ...tests });
  if (!expected) {
    notes.warn(
      "no-power",
      "With so much of the run handled, capture cannot be as uneven as planning.tests has it, so no power is given. Bring its ratios nearer 1.",
    );
    return null;
  }
  return {
    ...powerOfTests(expected, fish, { alpha, studies: SIMULATED_STUDIES, random: seededRandom(seed) }),
    bias: poolingBias(expected, fish),
  };
}
