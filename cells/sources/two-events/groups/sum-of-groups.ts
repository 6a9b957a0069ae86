import { AnalysisError } from "../../../../src/common/errors.js";
import { at, sumOf, unique } from "../../../../src/common/lists.js";
import { sumGroupEstimates } from "../../../../src/methods/two-events/group-total.js";
import type { Moments } from "../../../../src/stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../../../../src/stats/intervals.js";
import { withAllowances } from "../estimate/adjust.js";
import type { SumOfGroups } from "../estimate/result.js";
import { ESTIMATOR_NAMES } from "../estimate/rule.js";
import type { GroupRun } from "./runs.js";

/** Sums the groups' estimates, and then applies the allowances once, since their error is common to all the groups. */
export function sumOfGroups(runs: readonly GroupRun[], factor: Moments, rule: IntervalRule): SumOfGroups {
  if (runs.length === 0)
    throw new AnalysisError("No fish is in any group. Check that their lengths and sexes are known.");
  const parts = runs.map(({ group: { name, label }, estimate, problem }) => {
    if (estimate) return { ...estimate, ...estimate.internal, name, label };
    throw new AnalysisError(
      `The group ${name} (${label}) cannot be estimated, so there is no total. ${problem} Moving or removing its break may mend this.`,
    );
  });
  const summed = sumGroupEstimates(parts.map(({ adopted, split }) => ({ estimate: adopted, split })));
  const floors = {
    seen: sumOf(parts, ({ counts }) => counts.seen),
    normalFloor: sumOf(parts, ({ counts }) => counts.marked),
  };
  const sharedChoice = <Choice>(choices: Choice[]): Choice | "mixed" =>
    unique(choices).length === 1 ? at(choices, 0) : "mixed";
  const before = totalEstimate(summed, rule, floors);
  const examined = sumOf(parts, ({ counts }) => counts.examined);
  return {
    total: withAllowances(before, factor, examined, rule),
    beforeAllowances: before,
    estimator: sharedChoice(parts.map((part) => part.estimator)),
    rule: sharedChoice(parts.map((part) => part.rule)),
    reasons: parts.map(
      ({ name, label, estimator }) => `The group ${name} (${label}) takes ${ESTIMATOR_NAMES[estimator]}.`,
    ),
    comparison: null,
    groups: parts.map(({ name, label, total, estimator }) => ({ name, label, total, estimator })),
    internal: { expansionVariance: (summed.variance ?? 0) * factor.value ** 2 },
  };
}
