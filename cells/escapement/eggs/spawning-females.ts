import { holdInDraws } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import { intervalRule } from "../../common/assumptions.js";
import { harvestSettings } from "../../common/harvest-settings.js";
import { periodComposition } from "../../composition/by-period/index.js";
import { periodPlan } from "../../composition/by-period/plan.js";
import { isFemale } from "../../composition/engine/sample.js";
import { composition } from "../../composition/whole-run/index.js";
import { runEstimate } from "../../run/adopted.js";
import { periods } from "../../run/periods/index.js";
import { predictionSettings } from "../../run/prediction/assumption.js";
import { harvest } from "../harvest/index.js";
import { spawners } from "../spawners/index.js";
import { spawnerPlan } from "../spawners/plan.js";
import { wantsEggs } from "./line.js";
import { countSpawningFemales, femalesIn } from "./spawning-count.js";
import { measureSpawningFemales } from "./spawning-length.js";

/** The females that were left to spawn. */
export interface SpawningFemales {
  readonly females: KnownEstimate;
  /** Whether the spawners are divided by sex. If not, the females are `share` of them. */
  readonly isBySex: boolean;
  readonly share: number;
  /** The females' share of the estimated run. */
  readonly shareOfRun: number;
  /** How much longer they are, on average, than the females of the estimated run. */
  readonly lengthShift: number;
  /** The variance of their mean length. */
  readonly lengthVariance: number | null;
}

const isAsked = defineNode({
  name: "whether the females that spawned differ from those estimated",
  inputs: { wantsEggs, harvest: harvestSettings, prediction: predictionSettings, run: runEstimate },
  applies: ({ harvest, prediction, run }) =>
    (run?.stage !== "spawning" && harvest?.some(({ value }) => value > 0) === true) ||
    (!run?.isGiven && prediction !== undefined),
  compute: () => true,
});

const plan = defineNode({
  name: "females that spawned",
  inputs: {
    isAsked,
    composition,
    run: runEstimate,
    periods: optional(periods),
    byPeriod: optional(periodComposition),
    periodSamples: optional(periodPlan),
    harvest: optional(harvest),
    fisheries: optional(spawnerPlan),
    spawners: optional(spawners),
    intervalRule,
  },
  applies: ({ composition }) =>
    !composition ||
    (Boolean(femalesIn(composition)?.abundance) &&
      composition.internal.forMeans.sexLength?.fish.some(isFemale) === true),
  compute: (inputs, notes): SpawningFemales => {
    const { composition, run, periods, spawners } = inputs;
    const females = countSpawningFemales(inputs, notes);
    const spawning = spawners?.total ?? periods?.total ?? run.total;
    return {
      females,
      isBySex: spawners !== undefined && spawners.season.bySex.length > 0,
      share: spawning.value > 0 ? females.value / spawning.value : 0,
      shareOfRun: femalesIn(composition)?.proportion.value ?? 0,
      ...measureSpawningFemales(inputs, females.value),
    };
  },
});

/** This node is absent if no fish was harvested or predicted, since the females are then those of the estimate. */
export const spawningFemales = holdInDraws(plan);
