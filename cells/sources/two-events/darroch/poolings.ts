import { isEqual } from "../../../../src/common/equal.js";
import { at, unique } from "../../../../src/common/lists.js";
import { joinWords } from "../../../../src/common/words.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { stratifiedTotal } from "../../../../src/methods/two-events/darroch/estimate.js";
import { type FitWarning, nearestPoolings } from "../../../../src/methods/two-events/darroch/poolings.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import type { Pooling } from "../../../../src/methods/two-events/listing.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { NO_NUMBER, pValue, withSe } from "../../../../src/report/format.js";
import type { KnownEstimate, Test } from "../../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { areDividedAlike, pooledChoice } from "../matrix/edits.js";
import { isOrdered } from "../matrix/finest.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { DarrochSettings } from "./assumption.js";
import { mixIfAsked } from "./solve.js";

export interface OfferedPooling {
  /** Which strata it pools, in words. */
  readonly pools: string;
  /** As a notebook would write it. */
  readonly strata: StrataChoice;
  readonly rows: number;
  readonly columns: number;
  readonly parameters: number;
  readonly total: KnownEstimate;
  readonly fit: Test | null;
  readonly homogeneity: Test | null;
  readonly blemishes: readonly FitWarning[];
}

interface Situation {
  readonly matrix: RecaptureMatrix;
  readonly division: BothStrata;
  readonly strata: StrataChoice;
  readonly settings: DarrochSettings;
  readonly alpha: number;
  readonly seed: number;
  readonly intervalRule: IntervalRule;
}

export function offerPoolings(situation: Situation, model: DarrochModel): OfferedPooling[] {
  const { matrix, division, strata, settings, alpha, seed, intervalRule } = situation;
  const found = nearestPoolings(matrix.internal.listing, {
    model,
    alpha,
    isOrdered: { release: isOrdered(division.release), recovery: isOrdered(division.recovery) },
    isAlike: areDividedAlike(strata, division),
  });
  return found.flatMap(({ pooling, table, solution, parameters, homogeneity, blemishes }) => {
    // Mixed as the notebook would mix it, so that applying a pooling gives the figure that it promised.
    const { judgement } = mixIfAsked({ admissible: true, solution }, table, { ...model, share: [] }, settings, seed);
    if (!judgement.admissible) return [];
    return {
      pools: [
        describePooling(pooling, matrix) || "nothing",
        ...(model.share.length > 0 ? ["without darroch.share"] : []),
      ].join(", "),
      strata: pooledChoice(strata, division, pooling),
      rows: table.released.length,
      columns: table.unmarked.length,
      parameters,
      total: stratifiedTotal(table, judgement.solution.total, intervalRule),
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

const BLEMISH_WORDS: Record<FitWarning, string> = {
  boundary: "on the boundary",
  rivals: "rival maxima",
  belowMarks: "a stratum below its marks",
};

export function poolingBlocks(poolings: readonly OfferedPooling[], alpha: number, hasShare: boolean): Block[] {
  if (poolings.length === 0)
    return [prose`No nearby pooling was found that is admissible and fits. Try other boundaries, or fewer strata.`];
  return [
    table({
      caption: "The nearest poolings that are admissible and show no lack of fit, with the fewest parameters first.",
      columns: [
        { label: "Pool" },
        { label: "Strata" },
        { label: "Fish" },
        { label: "SE" },
        { label: "Fit", group: "P" },
        { label: "Alike", group: "P" },
        { label: "Caution", words: true },
      ],
      rows: poolings.map(({ pools, rows, columns, total, fit, homogeneity, blemishes }) => [
        pools,
        `${rows} × ${columns}`,
        ...withSe(total),
        fit ? pValue(fit.p) : "exact",
        homogeneity ? pValue(homogeneity.p) : NO_NUMBER,
        [
          ...blemishes.map((blemish) => BLEMISH_WORDS[blemish]),
          ...((homogeneity?.p ?? 1) < alpha ? ["pools unlike strata"] : []),
        ].join("; "),
      ]),
      actions: poolings.map(({ pools, strata }) => ({
        label: "Apply",
        description: `Apply the pooling ${pools}`,
        edits: [{ path: "strata", value: strata }, ...(hasShare ? [{ path: "darroch.share", value: null }] : [])],
      })),
      footnote:
        "Alike tests that the strata pooled have one recovery rate or marked fraction; pooling unlike strata can hide a bias. A square matrix fits exactly, so its fit cannot be tested." +
        (poolings.some(({ blemishes }) => blemishes.length > 0) ? " Fits with a flaw of their own come last." : ""),
    }),
  ];
}
