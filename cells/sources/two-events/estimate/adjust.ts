import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sum } from "../../../../src/common/lists.js";
import { formatCount, formatFixed } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import {
  type ExpandedSplit,
  independentSplitVariance,
  type SampledSplit,
  splitVariance,
} from "../../../../src/methods/two-events/split-by-sample.js";
import type { KnownEstimate, Moments } from "../../../../src/stats/estimate.js";
import { type IntervalRule, timesFactor } from "../../../../src/stats/intervals.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { areSameStrata } from "../matrix/edits.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { EventTotals } from "../tallies/index.js";
import type { Adopted } from "./estimates.js";

export interface GroupSplit extends SampledSplit {
  readonly strata: Strata;
}

/** Null, except where a group is run with its own in place of this. */
export const sampledSplit = defineNode({ name: "sampled split", inputs: {}, compute: (): GroupSplit | null => null });

export interface Adjusted {
  readonly total: KnownEstimate;
  /** Before any allowances. */
  readonly before: KnownEstimate;
  readonly split: ExpandedSplit | null;
  /** What samples are expanded to. It has the allowances but not their error, which is common to every fish. */
  readonly run: Adopted;
}

interface Context {
  readonly tallies: EventTotals;
  readonly matrix: RecaptureMatrix;
  readonly division: BothStrata;
  readonly sampledSplit: GroupSplit | null;
  readonly allowances: { readonly factor: Moments };
  readonly intervalRule: IntervalRule;
}

/** The adopted estimate with the error of any sample that divided the groups, and then with the allowances. */
export function applySplitAndAllowances({ total, sizes }: Adopted, context: Context): Adjusted {
  const { tallies, matrix, division, sampledSplit: given, allowances, intervalRule: rule } = context;
  const byStratum = given && areSameStrata(given.strata, division.recovery) ? sizes?.recovery?.sizes : undefined;
  const split = given && {
    ...given,
    expansions: given.shares.map((_, j) =>
      byStratum ? at(byStratum, j) / at(matrix.examined, j) : total.value / sum(matrix.examined),
    ),
  };
  const relative = (variance: number): Moments => ({ value: 1, variance: variance / total.value ** 2 });
  const before = timesFactor(total, relative(split ? splitVariance([split]) : 0), rule, tallies.seen);
  const kept = allowances.factor.value;
  const scaling = { value: kept, variance: split ? independentSplitVariance(split) * (kept / total.value) ** 2 : 0 };
  const scaled = (strata: StratumSizes | null) => strata && scaleSizes(strata, scaling);
  return {
    total: withAllowances(before, allowances.factor, tallies.examined, rule),
    before,
    split,
    run: {
      total: timesFactor(total, scaling, rule, 0),
      sizes: sizes && { release: scaled(sizes.release), recovery: scaled(sizes.recovery) },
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

function scaleSizes({ sizes, covariance }: StratumSizes, { value, variance }: Moments): StratumSizes {
  return {
    sizes: sizes.map((size) => size * value),
    covariance: covariance.map((row, i) =>
      row.map((entry, k) => entry * value ** 2 + (variance ?? 0) * at(sizes, i) * at(sizes, k)),
    ),
  };
}
