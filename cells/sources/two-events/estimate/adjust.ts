import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum } from "../../../../src/common/lists.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { scaleSizes, scaleToTotal } from "../../../../src/methods/run/stratum-sizes.js";
import {
  type ExpandedSplit,
  independentSplitVariance,
  type SampledSplit,
  splitVariance,
} from "../../../../src/methods/two-events/split-by-sample.js";
import type { KnownEstimate, Moments } from "../../../../src/stats/estimate.js";
import { toMoments } from "../../../../src/stats/estimate.js";
import { type IntervalRule, timesFactor } from "../../../../src/stats/intervals.js";
import { product } from "../../../../src/stats/product.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { areSameStrata } from "../matrix/edits.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { EventTotals } from "../tallies/result.js";
import type { AdoptedEstimate } from "./adopt.js";

export interface GroupSplit extends SampledSplit {
  readonly strata: Strata;
}

/** The split is null, except in a group's variant, which replaces it with the group's own. */
export const sampledSplit = defineNode({ name: "sampled split", inputs: {}, compute: (): GroupSplit | null => null });

export interface AdjustedEstimate {
  readonly total: KnownEstimate;
  readonly beforeAllowances: KnownEstimate;
  readonly split: ExpandedSplit | null;
  /** Samples are expanded with this variance and these sizes, which take the allowances but not their error. */
  readonly expansionVariance: number;
  readonly sizes: AdoptedEstimate["sizes"];
}

interface AdjustmentInputs {
  readonly tallies: EventTotals;
  readonly matrix: RecaptureMatrix;
  readonly division: BothStrata;
  readonly sampledSplit: GroupSplit | null;
  readonly allowances: { readonly factor: Moments };
  readonly intervalRule: IntervalRule;
}

/** Adds to the adopted estimate the error of any sample that divided the groups, and then applies the allowances. */
export function applySplitAndAllowances({ total, sizes }: AdoptedEstimate, inputs: AdjustmentInputs): AdjustedEstimate {
  const { tallies, matrix, division, sampledSplit, allowances, intervalRule: rule } = inputs;
  const isSplitByStratum = sampledSplit && areSameStrata(sampledSplit.strata, division.recovery);
  const recoverySizes = isSplitByStratum ? sizes?.recovery?.sizes : undefined;
  const expansionIn = (stratum: number): number =>
    recoverySizes ? at(recoverySizes, stratum) / at(matrix.examined, stratum) : total.value / sum(matrix.examined);
  const split = sampledSplit && {
    shares: sampledSplit.shares,
    varianceFactor: sampledSplit.varianceFactor,
    expansions: sampledSplit.shares.map((_, stratum) => expansionIn(stratum)),
  };
  const splitError = { value: 1, variance: split ? splitVariance([split]) / total.value ** 2 : 0 };
  const beforeAllowances = timesFactor(total, splitError, rule, tallies.seen);

  const recoverable = allowances.factor.value;
  const scaling = {
    value: recoverable,
    variance: split ? independentSplitVariance(split) * (recoverable / total.value) ** 2 : 0,
  };
  const adjusted = withAllowances(beforeAllowances, allowances.factor, tallies.examined, rule);
  const forWeighting = (strata: StratumSizes | null) =>
    strata && scaleToTotal(scaleSizes(strata, scaling), adjusted.value);
  return {
    total: adjusted,
    beforeAllowances,
    split,
    expansionVariance: product(toMoments(total), scaling).variance ?? 0,
    sizes: sizes && {
      release: forWeighting(sizes.release),
      recovery: forWeighting(sizes.recovery),
      // This division weights no sample, so it needs no error for the split.
      unmarkedPlusMarks: sizes.unmarkedPlusMarks && scaleToTotal(sizes.unmarkedPlusMarks, adjusted.value),
    },
  };
}

export function withAllowances(
  before: KnownEstimate,
  factor: Moments,
  examined: number,
  rule: IntervalRule,
): KnownEstimate {
  const after = timesFactor(before, factor, rule, examined);
  if (factor.value === 1 || after.value >= examined) return after;
  throw new AnalysisError(
    `The allowances bring the estimate to ${formatFixed(after.value, 0)} fish, fewer than the ${formatCount(examined)} examined. Lower them.`,
  );
}
