import type { Grid } from "../../../src/common/lists.js";
import { at, zeros } from "../../../src/common/lists.js";
import { defineRandom } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { expandToRun } from "../../../src/methods/composition/stratified-sample.js";
import { subtractHarvest } from "../../../src/methods/escapement/spawners.js";
import { logNormalFactors } from "../../common/log-normal-stream.js";
import { sizesForSample } from "../../composition/engine/run-sample.js";
import { sampleSizes } from "../../composition/whole-run/sample-sizes.js";
import { periodSizes } from "../../run/periods/period-sizes.js";
import { predictedFish } from "../../run/prediction/predicted-fish.js";
import { runSizes } from "../../run/run-sizes.js";
import { spawnerPlan } from "./plan.js";
import { enteringFish, enteringSamples, harvestedFish, harvestSamples } from "./samples.js";

/** A factor for the harvest of each fishery. */
export const harvestError = defineRandom({
  name: "error of the harvest",
  inputs: { plan: spawnerPlan },
  observed: ({ plan }): readonly number[] => plan.fisheries.map(() => 1),
  randomise: ({ plan }) =>
    logNormalFactors(
      "harvest",
      plan.fisheries.map(({ harvest }) => harvest.total),
    ),
});

const harvestByClass = defineNode({
  name: "harvest by class",
  inputs: {
    plan: spawnerPlan,
    error: harvestError,
    sampled: optional(harvestSamples),
    means: optional(harvestedFish.means),
  },
  compute: ({ plan, error, sampled, means = [] }): Grid =>
    plan.fisheries.map(({ harvest }, index) => {
      const total = harvest.total.value * at(error, index);
      const position = sampled?.positions[index] ?? -1;
      const sample = sampled?.samples[position]?.sample;
      if (sample) return expandToRun(sample, at(at(means, position), 0), [total]);
      return plan.finest ? zeros(plan.classes.length) : [total];
    }),
});

const runByClass = defineNode({
  name: "run to be fished, by class",
  inputs: {
    plan: spawnerPlan,
    runSizes,
    periodSizes: optional(periodSizes),
    predicted: optional(predictedFish),
    sampleSizes: optional(sampleSizes),
    sampled: optional(enteringSamples),
    means: optional(enteringFish.means),
  },
  compute: ({ plan, runSizes, periodSizes, predicted, sampleSizes, sampled, means = [] }): Grid => {
    if (sampled && sampleSizes) {
      const sizes = sizesForSample(sampled.sample, { ...sampleSizes, predicted });
      return plan.fisheries.map((_, fishery) => {
        const inFishery = sizes.map((size, stratum) => size * Number(sampled.fisheries[stratum] === fishery));
        return expandToRun(sampled.sample, at(at(means, 0), 0), inFishery);
      });
    }
    const totals = plan.periods.length > 0 && periodSizes ? periodSizes.each : [(periodSizes ?? runSizes).total];
    return totals.map((total) => [total]);
  },
});

/** The spawners of each class in each fishery, in a report or in a draw. */
export const spawnersByClass = defineNode({
  name: "spawners by class",
  inputs: { run: runByClass, harvest: harvestByClass },
  compute: ({ run, harvest }): Grid => run.map((classes, index) => subtractHarvest(classes, at(harvest, index))),
});
