import { at } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { SampledYears } from "../../../src/methods/escapement/expansion-factor.js";
import { meanExpansionFactor, yearSampler } from "../../../src/methods/escapement/expansion-factor.js";
import { sizesAt } from "../../common/run-sizes.js";
import { runSizes } from "../../run/run-sizes.js";
import type { SurveyPlan } from "./plan.js";
import { surveyPlan } from "./plan.js";

/** Gives the position among the factors of the one that rests on this report's run, or −1. */
function positionOfThisRun({ counted, factors, thisYear }: SurveyPlan): number {
  return counted ? factors.findIndex(({ year }) => year === thisYear) : -1;
}

/** The surveyed years. A draw leaves this year's factor alone, since that follows the drawn run. */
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

/** The mean factor, and the escapements that it predicts, in a report or in a draw. */
export const surveyExpansion = defineNode({
  name: "expansion of the surveys",
  inputs: { plan: surveyPlan, years: surveyedYears, runSizes: optional(runSizes) },
  compute: ({ plan, years, runSizes }): { meanFactor: number; predicted: number[] } => {
    const thisRun = positionOfThisRun(plan);
    const isFollowed = thisRun >= 0 && plan.counted && runSizes;
    const change = isFollowed ? at(sizesAt(runSizes, plan.counted.origin), 0) / plan.counted.total : 1;
    const chosen = years.chosen.map((position) => at(years.factors, position) * (position === thisRun ? change : 1));
    // A draw that gives no estimate of this year's run is left out, whether or not it chose this year.
    const meanFactor = Number.isNaN(change) ? Number.NaN : meanExpansionFactor(chosen) + years.departure;
    return { meanFactor, predicted: plan.toPredict.map(({ count }) => count * meanFactor) };
  },
});
