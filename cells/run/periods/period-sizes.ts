import type { Grid } from "../../../src/common/lists.js";
import { pick, rowSums, sum } from "../../../src/common/lists.js";
import { defineRandom, oneStream } from "../../../src/graph/draws.js";
import { defineNode, optional } from "../../../src/graph/node.js";
import { caughtIn, sizesOfPieces } from "../../../src/methods/run/season.js";
import { sumContributions } from "../../../src/methods/run/season-sum.js";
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
    const caught = internal.season.strata.map((piece) => (piece.cutFrom ? caughtIn(piece, piece.catches) : 0));
    const source = ["marks", "examined"].includes(internal.timing.datedBy) ? "marking" : "sample";
    return oneStream(source, (random) => countFactorSampler(caught, random));
  },
});

interface PeriodSizes {
  /** The fish in each stratum of each period. */
  readonly byStratum: Grid;
  readonly each: readonly number[];
  readonly total: number;
}

/** The fish of each period, in a report or in a draw. */
export const periodSizes = defineNode({
  name: "sizes of the periods",
  inputs: { periods, runSizes, predicted: optional(predictedFish), catchError },
  compute: ({ periods: { internal }, runSizes, predicted, catchError }): PeriodSizes => {
    const { origins, contributions, strata } = internal.uncut;
    const sizesByOrigin = origins.map((origin) => sizesAt(runSizes, origin));
    const estimated = sumContributions(
      contributions,
      sizesByOrigin,
      strata.filter(({ isPredicted }) => !isPredicted).length,
    );
    // A draw that gives no estimate of the run is left out of every period, even one that is wholly predicted.
    const afterwards = predicted === undefined ? [] : [Number.isNaN(runSizes.total) ? Number.NaN : predicted];
    const pieces = sizesOfPieces(internal.season.pieces, [...estimated, ...afterwards], catchError);
    const byStratum = internal.members.map((positions) => pick(pieces, positions));
    return { byStratum, each: rowSums(byStratum), total: sum(pieces) };
  },
});
