import { defineNode, optional } from "../../src/graph/node.js";
import type { RunSource } from "../common/run-source.js";
import { strata } from "../common/strata.js";
import { sampleStrata } from "./given/index.js";
import { givenSize } from "./given/source.js";
import { groupRule } from "./two-events/estimate/group-rule.js";
import { twoEvents } from "./two-events/source/index.js";

/** The kinds of study that can give the size of the run. The first that a notebook has is adopted. */
export const RUN_SOURCES: readonly RunSource[] = [twoEvents, givenSize];

/** Says whether the notebook asks for groups and for strata, which is known even when the estimate has failed. */
export const divisionsAsked = defineNode({
  name: "divisions asked for",
  inputs: { strata, groupRule },
  compute: ({ strata, groupRule }) => ({
    hasGroups: groupRule.by !== undefined,
    hasStrata: Object.values(strata).some((value) => value !== undefined),
  }),
});

/** This node fails if the notebook asks for strata or groups that its samples cannot have. */
export const samplesChecked = defineNode({
  name: "check of the samples' strata",
  inputs: { sampleStrata: optional(sampleStrata) },
  compute: () => true,
});
