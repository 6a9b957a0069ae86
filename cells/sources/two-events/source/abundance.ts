import { defineNode, optional } from "../../../../src/graph/node.js";
import { intervalRule } from "../../../common/assumptions.js";
import { DOUBTFUL_FIT_CLAUSE } from "../estimate/adopt.js";
import { allowances } from "../estimate/allowances.js";
import type { SumOfGroups, TwoEventEstimate } from "../estimate/result.js";
import { twoEventEstimate } from "../estimate/two-event-estimate.js";
import { groups } from "../groups/index.js";
import { sumOfGroups } from "../groups/sum-of-groups.js";
import { tallies } from "../tallies/index.js";
import { oneStudy } from "./one-study.js";

/** The abundance from two events: one estimate of all the fish, or the sum of the groups' estimates. */
export const twoEventAbundance = defineNode({
  name: "two-event abundance",
  inputs: {
    tallies,
    undivided: optional(twoEventEstimate),
    groups: optional(groups),
    allowances,
    intervalRule,
    oneStudy,
  },
  compute: ({ undivided, groups, allowances, intervalRule }, notes): TwoEventEstimate | SumOfGroups => {
    for (const warning of allowances.warnings) notes.add(warning);
    const runs = groups?.internal ?? [];
    for (const { group } of runs.filter(({ estimate }) => estimate?.internal.isInDoubt))
      notes.add({
        level: "warning",
        code: "doubtful-stratified-fit",
        group: group.name,
        message: `The stratified estimate of the group ${group.name} ${DOUBTFUL_FIT_CLAUSE}`,
      });
    return undivided ?? sumOfGroups(runs, allowances.factor, intervalRule);
  },
});
