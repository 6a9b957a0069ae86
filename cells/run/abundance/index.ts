import { optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { INTERVAL_CONTROLS, intervalRule } from "../../common/assumptions.js";
import { bootstrapSettings as bootstrap } from "../../common/switches/bootstrap.js";
import { uncertaintySettings as uncertainty } from "../../common/switches/uncertainty.js";
import { NEEDS_EVENTS } from "../../data/tables/index.js";
import { allowanceBlocks, allowanceRules, allowances } from "../../sources/two-events/estimate/allowances.js";
import { abundanceSettings } from "../../sources/two-events/estimate/assumption.js";
import { IN_DOUBT } from "../../sources/two-events/estimate/estimates.js";
import { estimateSection, sumSection } from "../../sources/two-events/estimate/section.js";
import { type SumOfGroups, sumOfGroups } from "../../sources/two-events/estimate/sum-of-groups.js";
import { type TwoEventEstimate, twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { tallies } from "../../sources/two-events/tallies/index.js";

export type Abundance = TwoEventEstimate | SumOfGroups;

export const abundance = defineCell({
  name: "abundance",
  title: "Abundance",
  needs: NEEDS_EVENTS,
  inputs: { tallies, own: optional(twoEventEstimate), groups: optional(groups), allowances, intervalRule },
  compute: ({ own, groups, allowances, intervalRule }, notes): Abundance => {
    for (const warning of allowances.warnings) notes.warn(warning);
    const runs = groups?.internal ?? [];
    for (const { group } of runs.filter(({ estimate }) => estimate?.internal.isInDoubt))
      notes.warn(`The stratified estimate of the group ${group.name} ${IN_DOUBT}`);
    return own ?? sumOfGroups(runs, allowances.factor, intervalRule);
  },
  section: (result, { allowances, intervalRule: { confidence } }) => [
    ...("groups" in result ? sumSection(result, confidence) : estimateSection(result, confidence)),
    ...allowanceBlocks(allowances, result.beforeAllowances, result.total),
  ],
  controls: () => [
    ...abundanceSettings.controls,
    ...INTERVAL_CONTROLS,
    bootstrap.toggle,
    uncertainty.toggle,
    ...allowanceRules.controls.map((control) => ({ ...control, advanced: true })),
  ],
});
