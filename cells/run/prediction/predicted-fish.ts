import { at } from "../../../src/common/lists.js";
import { defineRandom } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { caughtIn } from "../../../src/methods/run/season.js";
import { toMoments } from "../../../src/stats/estimate.js";
import { factorAboveSeen } from "../../../src/stats/log-normal.js";
import { logNormalFactors } from "../../common/log-normal-stream.js";
import { runEstimate } from "../adopted.js";
import { effort } from "../effort/index.js";
import { runSizes } from "../run-sizes.js";
import { prediction } from "./index.js";

export const predictionError = defineRandom({
  name: "error of the prediction",
  inputs: { prediction },
  observed: (): readonly number[] => [1],
  randomise: ({
    prediction: {
      total,
      internal: { stratum },
    },
  }) => {
    const seen = caughtIn(stratum, stratum.catches);
    return logNormalFactors("prediction", [total], (factors) =>
      factors.map((factor) => factorAboveSeen(factor, toMoments(total), seen)),
    );
  },
});

/**
 * The fish predicted, in a report or in a draw. The residuals of a fitted curve miss the error that is common to this
 * year's strata, so the prediction moves with the drawn run, as far as the curve's points are this year's.
 */
export const predictedFish = defineNode({
  name: "predicted fish",
  inputs: { prediction, effort: optional(effort), error: predictionError, run: runEstimate, runSizes },
  compute: ({ prediction, effort, error, run, runSizes }): number => {
    const predicted = prediction.total.value * at(error, 0);
    const pointsFromThisYear = prediction.reported ? 0 : (effort?.strata.filter(({ sets }) => sets > 0).length ?? 0);
    if (pointsFromThisYear === 0) return predicted;
    const shareOfPointsFromThisYear = pointsFromThisYear / prediction.internal.points.length;
    return predicted * (1 + shareOfPointsFromThisYear * (runSizes.total / run.total.value - 1));
  },
});
