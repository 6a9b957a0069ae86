import { isEqual } from "../../../../src/common/equal.js";
import { at, unique } from "../../../../src/common/lists.js";
import { joinWords } from "../../../../src/common/words.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { nearestPoolings } from "../../../../src/methods/two-events/darroch/poolings.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import type { Pooling } from "../../../../src/methods/two-events/stratified-recaptures.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike, pooledChoice } from "../matrix/edits.js";
import { isOrdered } from "../matrix/finest.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { DarrochSettings } from "./assumption.js";
import type { OfferedPooling } from "./result.js";
import { mixIfAsked } from "./solve.js";

export interface PoolingInputs {
  readonly matrix: RecaptureMatrix;
  readonly division: BothStrata;
  readonly strata: StrataChoice;
  readonly settings: DarrochSettings;
  readonly alpha: number;
  readonly seed: number;
  readonly intervalRule: IntervalRule;
}

/** The admissible poolings nearest to the notebook's strata, each with the `strata` that would apply it. */
export function offerPoolings(inputs: PoolingInputs, model: DarrochModel): OfferedPooling[] {
  const { matrix, division, strata, settings, alpha, seed, intervalRule } = inputs;
  const nearest = nearestPoolings(matrix.internal.listing, {
    model,
    alpha,
    isOrdered: { release: isOrdered(division.release), recovery: isOrdered(division.recovery) },
    isAlike: areDividedAlike(strata, division),
  });
  return nearest.flatMap(({ pooling, table, solution, parameters, homogeneity, warnings: blemishes }) => {
    // The fit is mixed as the notebook would mix it, so that applying a pooling gives the figure that it promised.
    const { fit } = mixIfAsked({ admissible: true, solution }, table, { ...model, share: [] }, settings, seed);
    if (!fit.admissible) return [];
    return {
      pools: [
        describePooling(pooling, matrix) || "nothing",
        ...(model.share.length > 0 ? ["without darroch.share"] : []),
      ].join(", "),
      strata: pooledChoice(strata, division, pooling),
      rows: table.released.length,
      columns: table.unmarked.length,
      parameters,
      total: stratifiedTotal(table, fit.solution.total, intervalRule),
      fit: solution.likelihood?.fit ?? null,
      homogeneity,
      blemishes,
    };
  });
}

function describePooling(pooling: Pooling, { strata }: RecaptureMatrix): string {
  const describe = (side: Side): string =>
    joinWords(
      unique(pooling[side])
        .map((pool) => strata[side].filter((_, index) => at(pooling[side], index) === pool))
        .filter((names) => names.length > 1)
        .map((names) => `(${names.join(" + ")})`),
    );
  if (isEqual(pooling.release, pooling.recovery)) return describe("release");
  return SIDES.flatMap((side) => (describe(side) ? `${describe(side)} at ${side}` : [])).join(", with ");
}
