import { AnalysisError } from "../../src/common/errors.js";
import { at, sumOf, unique } from "../../src/common/lists.js";
import { optional } from "../../src/graph/node.js";
import { defineCell } from "../../src/notebook/cell.js";
import type { KnownEstimate } from "../../src/stats/estimate.js";
import { type IntervalRule, totalEstimate } from "../../src/stats/intervals.js";
import { INTERVAL_CONTROLS, intervalRule } from "../assumptions.js";
import { NEEDS_EVENTS } from "../data/index.js";
import { groups } from "../groups/index.js";
import type { GroupRun } from "../groups/runs.js";
import { tallies } from "../tallies/index.js";
import { settings } from "./assumption.js";
import { type OwnEstimate, ownEstimate } from "./own-estimate.js";
import { ESTIMATOR_NAMES, type Estimator } from "./rule.js";
import { estimateSection, sumSection } from "./section.js";

export interface SumOfGroups extends Pick<OwnEstimate, "total" | "reasons"> {
  /** That of every group, or `mixed`. */
  readonly estimator: Estimator | "mixed";
  readonly rule: Estimator | "mixed" | null;
  readonly comparison: null;
  readonly groups: readonly {
    readonly name: string;
    readonly label: string;
    readonly total: KnownEstimate;
    readonly estimator: Estimator;
  }[];
  readonly working: { readonly strata: null };
}

export type Abundance = OwnEstimate | SumOfGroups;

export const abundance = defineCell({
  name: "abundance",
  title: "Abundance",
  needs: NEEDS_EVENTS,
  inputs: { tallies, own: optional(ownEstimate), groups: optional(groups), intervalRule },
  compute: ({ own, groups, intervalRule }): Abundance => own ?? sumOfGroups(groups?.working ?? [], intervalRule),
  section: (result, { intervalRule: { confidence } }) =>
    "groups" in result ? sumSection(result, confidence) : estimateSection(result, confidence),
  controls: () => [...settings.controls, ...INTERVAL_CONTROLS],
});

/** No fish is in two groups, so their estimates are independent. */
function sumOfGroups(runs: readonly GroupRun[], rule: IntervalRule): SumOfGroups {
  if (runs.length === 0)
    throw new AnalysisError("No fish is in any group. Check that their lengths and sexes are known.");
  const parts = runs.map(({ group: { name, label }, estimate, counts, problem }) => {
    if (estimate && counts) return { ...estimate, name, label, counts };
    throw new AnalysisError(
      `The group ${name} (${label}) cannot be estimated, so there is no total. ${problem} Moving or removing its break may mend this.`,
    );
  });
  const value = sumOf(parts, ({ total }) => total.value);
  const variance = parts.some(({ total }) => total.se === null)
    ? null
    : sumOf(parts, ({ total }) => (total.se ?? 0) ** 2);
  const floors = {
    seen: sumOf(parts, ({ counts }) => counts.seen),
    normalFloor: sumOf(parts, ({ counts }) => counts.marked),
  };
  const common = <Choice>(choices: Choice[]): Choice | "mixed" =>
    unique(choices).length === 1 ? at(choices, 0) : "mixed";
  return {
    total: totalEstimate({ value, variance }, rule, floors),
    estimator: common(parts.map((part) => part.estimator)),
    rule: common(parts.map((part) => part.rule)),
    reasons: parts.map(
      ({ name, label, estimator }) => `The group ${name} (${label}) takes ${ESTIMATOR_NAMES[estimator]}.`,
    ),
    comparison: null,
    groups: parts.map(({ name, label, total, estimator }) => ({ name, label, total, estimator })),
    working: { strata: null },
  };
}
