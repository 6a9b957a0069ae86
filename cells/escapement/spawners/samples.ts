import { defineNode, optional } from "../../../src/graph/node.js";
import { ageClass, classifyFish, sexClass } from "../../composition/engine/classes.js";
import type { Sample, SampledFish } from "../../composition/engine/sample.js";
import type { MeasuredSample } from "../../composition/engine/stratum-means.js";
import { defineStratumMeans } from "../../composition/engine/stratum-means.js";
import type { ChosenSample } from "../../composition/whole-run/choose-sample.js";
import { RUN_FISH } from "../../composition/whole-run/choose-sample.js";
import { ageClassIn } from "../../composition/whole-run/describe.js";
import { composition } from "../../composition/whole-run/index.js";
import { harvest } from "../harvest/index.js";
import type { SexAge } from "./classes.js";
import type { SpawnerPlan } from "./plan.js";
import { periodClasses, spawnerPlan } from "./plan.js";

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

interface EnteringSamples {
  /** There is a sample for each fishery. */
  readonly samples: readonly MeasuredSample[];
  /** The sample of the whole run, where the run is not divided into periods. */
  readonly ofRun?: ChosenSample;
}

/** The samples of the run, where the harvest is subtracted by class. */
export const enteringSamples = defineNode({
  name: "samples of the run to be fished",
  inputs: { plan: spawnerPlan, byPeriod: optional(periodClasses), composition: optional(composition) },
  applies: ({ plan }) => !plan || plan.finest !== undefined,
  compute: ({ plan, byPeriod, composition }): EnteringSamples => {
    if (byPeriod) {
      const samples = plan.periods.length > 0 ? byPeriod.internal.each : [byPeriod.internal.season];
      return { samples: samples.map((sample, index) => inPlanClasses(sample, `period ${index}`, plan)) };
    }
    const chosen = composition?.internal;
    const ofRun = plan.finest === "byAge" ? chosen?.age : (chosen?.sexAge ?? chosen?.sex);
    if (!chosen || !ofRun) throw new RangeError("the run has classes but no sample");
    return { ofRun, samples: [inPlanClasses(ofRun, RUN_FISH, plan, ageClassIn(chosen))] };
  },
});

export const harvestedFish = defineStratumMeans("the harvest", harvestSamples);
export const enteringFish = defineStratumMeans("the run to be fished", enteringSamples);
