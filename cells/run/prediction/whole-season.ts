import { defineNode, optional } from "../../../src/graph/node.js";
import { appendStratum } from "../../../src/methods/run/season.js";
import { toMoments } from "../../../src/stats/estimate.js";
import type { EstimatedSeason } from "../season/estimated.js";
import { estimatedSeason } from "../season/estimated.js";
import { prediction } from "./index.js";

/** The days of the estimate, and any that are predicted after them. */
export const wholeSeason = defineNode({
  name: "whole season",
  inputs: { estimated: estimatedSeason, prediction: optional(prediction) },
  compute: ({ estimated, prediction }): EstimatedSeason => {
    if (!prediction) return estimated;
    const predicted = { stratum: prediction.internal.stratum, total: prediction.total };
    return { ...estimated, ...appendStratum(estimated, predicted.stratum, toMoments(predicted.total)), predicted };
  },
});
