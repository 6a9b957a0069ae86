import type { GraphNode } from "../../../src/graph/node.js";
import { selectivityRefit } from "../../composition/engine/refit.js";
import { sexedFish } from "../../composition/whole-run/sex-totals.js";
import { surveyedYears } from "../../escapement/aerial/value.js";
import { drawnLine, measuredFish } from "../../escapement/eggs/value.js";
import { enteringFish, harvestedFish } from "../../escapement/spawners/samples.js";
import { harvestError } from "../../escapement/spawners/value.js";
import { catchError } from "../../run/periods/period-sizes.js";
import { predictionError } from "../../run/prediction/predicted-fish.js";
import { estimatedSizes } from "../../run/run-sizes.js";

const SEASON = [predictionError, catchError];
const SAMPLES = [sexedFish, measuredFish, harvestedFish, enteringFish].map(({ resampling }) => resampling);
const ESCAPEMENT = [drawnLine, harvestError, surveyedYears];

/**
 * Each error is seeded by its position among those that a report has, so published reports verify to the digit only
 * while this order stands. A new random node needs no place here, since it comes after all of these.
 */
export function streamOrder(isRunGiven: boolean): GraphNode[] {
  return isRunGiven
    ? [...SAMPLES, selectivityRefit, estimatedSizes, ...ESCAPEMENT, ...SEASON]
    : [estimatedSizes, ...SEASON, ...SAMPLES, selectivityRefit, ...ESCAPEMENT];
}
