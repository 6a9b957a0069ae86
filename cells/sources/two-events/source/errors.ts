import { at } from "../../../../src/common/lists.js";
import type { StratumSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { hasError, independentSizes } from "../../../../src/methods/run/stratum-sizes.js";
import { recoverableShare } from "../../../../src/methods/two-events/allowances.js";
import type { RepeatedStudy } from "../../../../src/methods/two-events/repeat-study.js";
import { studySampler } from "../../../../src/methods/two-events/repeat-study.js";
import type { ExpandedSplit } from "../../../../src/methods/two-events/split-by-sample.js";
import { splitSampler } from "../../../../src/methods/two-events/split-by-sample.js";
import { logNormalFactorSampler, medianShift } from "../../../../src/stats/log-normal.js";
import type { ErrorModel, RunSampler } from "../../../common/run-estimate.js";
import { UNCHANGED } from "../../../common/run-estimate.js";
import type { Allowances } from "../estimate/allowances.js";
import type { TwoEventEstimate } from "../estimate/result.js";

interface MarkingError extends RepeatedStudy {
  /** The position of the group whose study is drawn again. */
  readonly position: number;
}

interface SplitError {
  readonly splits: readonly ExpandedSplit[];
  /** Each group's estimate, before the allowances. */
  readonly totals: readonly number[];
}

/** Lists the errors of the groups' estimates. Published draws depend on this order. */
export function listErrors(estimates: readonly TwoEventEstimate[], allowances: Allowances): ErrorModel[] {
  const marking = estimates.map(({ estimator, internal: { study, adopted } }, position): ErrorModel => {
    const { table, model, hasUncertain } = study;
    const data: MarkingError = { position, estimator, table, model, mixture: hasUncertain ? adopted : null };
    return { source: "marking", sampler: "histories", data };
  });
  const shared: ErrorModel[] = [];
  const kept = independentSizes(allowances.each.map(({ value, se }) => ({ value: 1 - value, se })));
  if (hasError(kept))
    shared.push({
      source: "allowances",
      sampler: "allowances",
      data: kept,
      medianShift: medianShift(allowances.factor),
    });
  const splits = estimates.flatMap(({ internal }) => internal.split ?? []);
  const data: SplitError = { splits, totals: estimates.map(({ internal }) => internal.adopted.value) };
  if (splits.length > 0) shared.push({ source: "sample", sampler: "split", data });
  return [...marking.slice(0, 1), ...shared, ...marking.slice(1)];
}

export const TWO_EVENT_SAMPLERS: Readonly<Record<string, RunSampler>> = {
  histories(error: MarkingError, random) {
    const drawStudy = studySampler(error, random);
    return () => {
      const factors = drawStudy();
      return (position) => (position === error.position ? factors : UNCHANGED);
    };
  },
  allowances(kept: StratumSizes, random) {
    const drawFactors = logNormalFactorSampler(kept.sizes, kept.covariance, random);
    const shareLeft = (factors: readonly number[]): number =>
      recoverableShare(kept.sizes.map((share, index) => ({ value: 1 - share * (factors[index] ?? 1), se: 0 }))).value;
    const observed = shareLeft([]);
    return () => {
      const factors = { total: shareLeft(drawFactors()) / observed };
      return () => factors;
    };
  },
  split({ splits, totals }: SplitError, random) {
    const drawShifts = splitSampler(splits, random);
    return () => {
      const shifts = drawShifts();
      return (position) => ({ total: 1 + at(shifts, position) / at(totals, position) });
    };
  },
};
