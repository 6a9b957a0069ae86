import { at, pick, sum } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { sumContributions } from "../../../src/methods/run/season-sum.js";
import type { Portion } from "../../../src/methods/run/stratum-sizes.js";
import { caughtInPortion, sizesOfPortions } from "../../../src/methods/run/stratum-sizes.js";
import { countFactorSampler } from "../../../src/stats/resampling.js";
import { sizesAt } from "../../common/run-sizes.js";
import { predictedFish } from "../prediction/predicted-fish.js";
import { runSizes } from "../run-sizes.js";
import { periods } from "./index.js";

/** A break shares a stratum's fish in proportion to its catches, which a draw resamples. A report leaves them alone. */
export const catchError = defineRandom({
  name: "error of the catches in cut strata",
  inputs: { periods },
  observed: (): Float64Array | undefined => undefined,
  randomise({ periods: { internal } }) {
    const { contributions, predictedPortions } = internal.season;
    const caught = [...contributions.flatMap(({ portions }) => portions), ...predictedPortions].map(caughtInPortion);
    const source = ["marks", "examined"].includes(internal.timing.datedBy) ? "marking" : "sample";
    return oneStream(source, (random) => countFactorSampler(caught, random));
  },
});

interface PeriodSizes {
  readonly each: readonly number[];
  readonly total: number;
}

/** The fish of each period, in a report or in a draw. */
export const periodSizes = defineNode({
  name: "sizes of the periods",
  inputs: { periods, runSizes, predicted: optional(predictedFish), catchError },
  compute: ({ periods: { internal }, runSizes, predicted, catchError }): PeriodSizes => {
    const { strata, contributions, predictedPortions } = internal.season;
    let shared = 0;
    const share = (portions: readonly Portion[], sizes: readonly number[]): number[] => {
      shared += portions.length;
      return sizesOfPortions(portions, sizes, catchError?.subarray(shared - portions.length));
    };
    const portionSizes = internal.uncut.parts.map(({ origin }, part) =>
      share(at(contributions, part).portions, sizesAt(runSizes, origin)),
    );
    const estimated = sumContributions(contributions, portionSizes, strata.length - predictedPortions.length);
    // A draw that gives no estimate of the run is left out of every period, even one that is wholly predicted.
    const afterwards = share(predictedPortions, [Number.isNaN(runSizes.total) ? Number.NaN : (predicted ?? 0)]);
    const sizes = [...estimated, ...afterwards];
    return { each: internal.members.map((positions) => sum(pick(sizes, positions))), total: sum(sizes) };
  },
});
