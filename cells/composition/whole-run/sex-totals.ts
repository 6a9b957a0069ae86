import { at } from "../../../src/common/lists.js";
import { defineNode } from "../../../src/graph/node.js";
import { expandToRun } from "../../../src/methods/composition/stratified-sample.js";
import { runEstimate } from "../../run/adopted.js";
import { classifyFish, sexClass } from "../engine/classes.js";
import type { ChosenSample } from "../engine/run-sample.js";
import { sizesForSample } from "../engine/run-sample.js";
import { defineStratumMeans } from "../engine/stratum-means.js";
import { RUN_FISH } from "./choose-sample.js";
import { compositionPlan } from "./plan.js";
import { sampleSizes } from "./sample-sizes.js";

const sexedSample = defineNode({
  name: "sample of known sex",
  inputs: { plan: compositionPlan, run: runEstimate },
  applies: ({ plan }) => !plan || plan.sex !== undefined,
  compute: ({ plan }) => {
    const sample = plan.sex as ChosenSample;
    const measure = classifyFish(sample, sexClass, [{ sex: "F" }, { sex: "M" }]);
    return { sample, sexes: measure.keys, samples: [{ sample, origin: RUN_FISH, measures: [measure] }] };
  },
});

export const sexedFish = defineStratumMeans("the fish of known sex", sexedSample);

/** The number of fish of each sex in the run, in a report or in a draw. */
export const sexTotals = defineNode({
  name: "fish of each sex",
  inputs: { plan: sexedSample, means: sexedFish.means, sampleSizes },
  compute: ({ plan: { sample, sexes }, means, sampleSizes }): Readonly<Record<string, number>> => {
    const totals = expandToRun(sample, at(at(means, 0), 0), sizesForSample(sample, sampleSizes));
    return Object.fromEntries(sexes.map(({ sex }, position) => [sex, at(totals, position)]));
  },
});
