import { zeros } from "../../../src/common/lists.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { periodPlan } from "../../composition/by-period/plan.js";
import type { SexAge } from "../../composition/engine/class-table.js";
import { ageClass, classifyFish, sexClass } from "../../composition/engine/classes.js";
import { periodsOfStrata } from "../../composition/engine/join-and-select.js";
import type { Sample, SampledFish } from "../../composition/engine/sample.js";
import type { MeasuredSample } from "../../composition/engine/stratum-means.js";
import { defineStratumMeans } from "../../composition/engine/stratum-means.js";
import { RUN_FISH } from "../../composition/whole-run/choose-sample.js";
import { ageClassIn } from "../../composition/whole-run/describe.js";
import { compositionPlan } from "../../composition/whole-run/plan.js";
import { harvest } from "../harvest/index.js";
import type { SpawnerPlan } from "./plan.js";
import { spawnerPlan } from "./plan.js";

/** Sorts a sample's fish into the classes in which the harvest is subtracted. */
function inPlanClasses(
  sample: Sample,
  origin: string,
  { finest, classes }: SpawnerPlan,
  ageOfFish = ageClass,
): MeasuredSample {
  const classOfFish = (fish: SampledFish): SexAge => ({
    ...(finest !== "byAge" && sexClass(fish)),
    ...(finest !== "bySex" && ageOfFish(fish)),
  });
  return { sample, origin, measures: [classifyFish(sample, classOfFish, classes)] };
}

/** The samples of the harvests that are subtracted by class. `positions` gives each fishery's sample, or −1. */
export const harvestSamples = defineNode({
  name: "samples of the harvest",
  inputs: { plan: spawnerPlan, harvest },
  applies: ({ plan }) => !plan || (plan.finest !== undefined && plan.season.harvest.total.value > 0),
  compute: ({ plan, harvest: { internal } }) => {
    const byFishery = plan.periods.length > 0 ? internal.each : [internal.season];
    const sampled = byFishery.filter((sample) => sample !== undefined);
    return {
      positions: byFishery.map((sample) => (sample ? sampled.indexOf(sample) : -1)),
      samples: sampled.map((sample, index) => inPlanClasses(sample, `harvest ${index}`, plan)),
    };
  },
});

/** The sample of the run, where the harvest is subtracted by class. `fisheries` gives the fishery of each stratum. */
export const enteringSamples = defineNode({
  name: "samples of the run to be fished",
  inputs: { plan: spawnerPlan, byPeriod: optional(periodPlan), whole: compositionPlan },
  applies: ({ plan }) => !plan || plan.finest !== undefined,
  compute: ({ plan, byPeriod, whole }) => {
    const { sex, age, sexAge } = byPeriod && plan.isByPeriod ? byPeriod.season : whole;
    const sample = { bySexAge: sexAge, byAge: age, bySex: sex }[plan.finest ?? "bySex"];
    if (!sample) throw new RangeError("the run has classes but no sample");
    const fisheries = plan.periods.length > 0 ? periodsOfStrata(sample) : zeros(sample.strata.length);
    return { sample, fisheries, samples: [inPlanClasses(sample, RUN_FISH, plan, ageClassIn(whole))] };
  },
});

export const harvestedFish = defineStratumMeans("the harvest", harvestSamples);
export const enteringFish = defineStratumMeans("the run to be fished", enteringSamples);
