import { sum, unique } from "../../../src/common/lists.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatCount, formatFixed, formatPercent } from "../../../src/common/numbers.js";
import { defineNode } from "../../../src/graph/node.js";
import { expectedCounts, powerOfTests } from "../../../src/methods/planning/power.js";
import {
  chanceWithin,
  equalSamples,
  fishToExamine,
  type Precision,
} from "../../../src/methods/planning/robson-regier.js";
import { fishToAge } from "../../../src/methods/planning/thompson.js";
import { pooledCounts } from "../../../src/methods/two-events/capture-histories.js";
import { FEWEST_RECAPTURES } from "../../../src/methods/two-events/chapman.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { seededRandom } from "../../../src/stats/random.js";
import { alpha, INTERVAL_CONTROLS, intervalRule, seed } from "../../common/assumptions.js";
import { type Plan, planningSettings } from "./assumption.js";
import type { Effort, Planning } from "./result.js";
import { planningSection, SIMULATED_STUDIES } from "./section.js";

const plan = defineNode({
  name: "plan",
  inputs: { settings: planningSettings },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings }) => settings as Plan,
});

export const planning = defineCell({
  name: "planning",
  title: "Planning a study",
  needs: "the expected run under planning, as planning: {fish: 10000}",
  isAlwaysPlaced: true,
  inputs: { plan, intervalRule, alpha, seed },
  compute: ({ plan, intervalRule: { confidence }, alpha, seed }, notes): Planning => {
    const precision = { within: plan.within, confidence };
    const equal = equalSamples(plan.fish, precision);
    const marked = plan.marked ?? (plan.examined ? fishToExamine(plan.fish, plan.examined, precision) : equal);
    const effort = effortOf(plan, precision, marked, plan.examined ?? (plan.marked ? undefined : equal));
    noteShortfall(effort, confidence, notes);
    const choices = unique([0.25, 0.5, 1, 2, 4].map((times) => Math.ceil(times * equal))).filter(
      (marks) => marks < plan.fish,
    );
    const [aged, agedInThisRun] = [
      fishToAge(plan.ages.within, confidence),
      fishToAge(plan.ages.within, confidence, plan.fish),
    ];
    const sampledFor = (readable: number): number => Math.ceil(readable / (1 - plan.ages.unreadable) - 1e-9);
    if (sampledFor(agedInThisRun) > plan.fish)
      notes.warn("The age sample would take more fish than the run has. Widen planning.ages.within.");
    return {
      ...effort,
      choices: choices.map((marks) => effortOf(plan, precision, marks)),
      ages: { aged, sampled: sampledFor(aged), agedInThisRun, sampledInThisRun: sampledFor(agedInThisRun) },
      power: powerOf(plan, effort, alpha, seed, notes),
    };
  },
  section: (result, { plan, intervalRule, alpha }) => planningSection(result, plan, intervalRule.confidence, alpha),
  controls: () => [
    ...planningSettings.controls,
    ...[...INTERVAL_CONTROLS.slice(0, 1), ...alpha.controls].map((control) => ({ ...control, advanced: true })),
  ],
});

function effortOf(
  { fish, within }: Plan,
  precision: Precision,
  marked: number,
  examined = fishToExamine(fish, marked, precision),
): Effort {
  return {
    marked,
    examined,
    handled: marked + examined,
    recaptures: (marked * examined) / fish,
    chance: chanceWithin(fish, marked, examined, within),
  };
}

// Recaptures are whole, so the exact chance wavers by a point or two about the one planned for.
const TOLERATED_SHORTFALL = 0.02;

function noteShortfall({ recaptures, chance }: Effort, confidence: number, notes: Notes): void {
  if (chance < confidence - TOLERATED_SHORTFALL)
    notes.warn(
      `This effort meets the precision in only ${formatPercent(chance)} of studies. Mark or examine more fish.`,
    );
  if (recaptures < FEWEST_RECAPTURES)
    notes.warn(
      `Only ${formatFixed(recaptures, 1)} recaptures are to be expected. Plan for at least ${formatCount(FEWEST_RECAPTURES)}, or the estimate will be biased.`,
    );
}

function powerOf({ fish, tests }: Plan, effort: Effort, alpha: number, seed: number, notes: Notes): Planning["power"] {
  const expected = expectedCounts({ fish, ...effort, ...tests });
  if (!expected) {
    notes.warn(
      "With so much of the run handled, capture cannot be as uneven as planning.tests has it, so no power is given. Bring its ratios nearer 1.",
    );
    return null;
  }
  const { marked, examined } = pooledCounts(expected);
  return {
    ...powerOfTests(expected, fish, { alpha, studies: SIMULATED_STUDIES, random: seededRandom(seed) }),
    bias: (marked * examined) / sum(expected.recaptures.flat()) / fish - 1,
  };
}
