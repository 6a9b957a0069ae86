import { at, columnSums, sumOf } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { SampledYears } from "../../../src/methods/escapement/expansion-factor.js";
import { meanExpansionFactor, yearSampler } from "../../../src/methods/escapement/expansion-factor.js";
import { periodSizes } from "../../run/periods/period-sizes.js";
import { runSizes } from "../../run/run-sizes.js";
import { spawnerPlan } from "../spawners/plan.js";
import { spawnersByClass } from "../spawners/value.js";
import type { SurveyPlan } from "./plan.js";
import { surveyPlan } from "./plan.js";

/** Gives the position among the factors of the one that rests on this report's run, or −1. */
function positionOfThisRun({ counted, factors, thisYear }: SurveyPlan): number {
  return counted ? factors.findIndex(({ year }) => year === thisYear) : -1;
}

/** The surveyed years. A draw leaves this year's factor alone, since that follows the drawn fish. */
export const surveyedYears = defineRandom({
  name: "surveyed years",
  inputs: { plan: surveyPlan },
  applies: ({ plan }) => !plan || plan.factors.length > 0,
  observed: ({ plan: { factors } }): SampledYears => ({
    factors: factors.map(({ value }) => value),
    chosen: [...factors.keys()],
    departure: 0,
  }),
  randomise: ({ plan }) => oneStream("survey", (random) => yearSampler(plan.factors, positionOfThisRun(plan), random)),
});

const spawnersDrawn = defineNode({
  name: "number of spawners that the surveys count",
  inputs: { plan: surveyPlan, spawnerPlan, byClass: spawnersByClass },
  applies: ({ plan }) => plan?.counted?.basis === "spawners",
  compute: ({ plan: { counted }, spawnerPlan: { classes }, byClass }) =>
    sumOf(columnSums(byClass), (fish, position) =>
      !counted?.sex || at(classes, position).sex === counted.sex ? fish : 0,
    ),
});

const seasonDrawn = defineNode({
  name: "size of the season that the surveys count",
  inputs: { plan: surveyPlan, periodSizes },
  applies: ({ plan }) => plan?.counted?.basis === "season",
  compute: ({ periodSizes }) => periodSizes.total,
});

/** The number of fish that the surveys count, in a report or in a draw. */
const numberCounted = defineNode({
  name: "number that the surveys count",
  inputs: { plan: surveyPlan, runSizes, spawners: optional(spawnersDrawn), season: optional(seasonDrawn) },
  compute: ({ plan, runSizes, spawners, season }): number => {
    const whole = spawners ?? season ?? runSizes.total;
    const group = plan.counted?.group ?? null;
    return group === null || plan.counted?.sex ? whole : at(runSizes.groups, group).total * (whole / runSizes.total);
  },
});

/** The mean factor, and the escapements that it predicts, in a report or in a draw. */
export const surveyExpansion = defineNode({
  name: "expansion of the surveys",
  inputs: { plan: surveyPlan, years: surveyedYears, counted: optional(numberCounted) },
  compute: ({ plan, years, counted }): { meanFactor: number; predicted: number[] } => {
    const thisRun = positionOfThisRun(plan);
    const change = thisRun >= 0 && plan.counted && counted !== undefined ? counted / plan.counted.total.value : 1;
    const chosen = years.chosen.map((position) => at(years.factors, position) * (position === thisRun ? change : 1));
    // A draw that gives no estimate of this year's run is left out, whether or not it chose this year.
    const meanFactor = Number.isNaN(change) ? Number.NaN : meanExpansionFactor(chosen) + years.departure;
    return { meanFactor, predicted: plan.toPredict.map(({ count }) => count * meanFactor) };
  },
});
