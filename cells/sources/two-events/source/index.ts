import { defineNode } from "../../../../src/graph/node.js";
import { intervalRule } from "../../../common/assumptions.js";
import type { RunAccount, RunSource } from "../../../common/run-source.js";
import { bootstrapSettings } from "../../../common/switches/bootstrap.js";
import { scope } from "../../../data/tables/scope.js";
import { allowanceBlocks, allowanceRules, allowances } from "../estimate/allowances.js";
import { abundanceSettings } from "../estimate/assumption.js";
import { estimateSection, sumSection } from "../estimate/section.js";
import { twoEventAbundance } from "./abundance.js";
import { TWO_EVENT_SAMPLERS } from "./errors.js";
import { twoEventMethods } from "./methods.js";
import { TWO_EVENTS, twoEventRun } from "./run-estimate.js";
import { twoEventSamples } from "./samples.js";

const account = defineNode({
  name: "account of two events",
  inputs: { abundance: twoEventAbundance, allowances, scope, intervalRule },
  compute: ({ abundance, allowances, scope, intervalRule: { confidence } }): RunAccount => ({
    fields: abundance,
    blocks: () => [
      ...("groups" in abundance
        ? sumSection(abundance, confidence, scope)
        : estimateSection(abundance, confidence, scope)),
      ...allowanceBlocks(allowances, abundance.beforeAllowances, abundance.total),
    ],
  }),
});

/** Fish are marked in one event and examined for marks in a second. */
export const twoEvents: RunSource = {
  key: TWO_EVENTS,
  estimate: twoEventRun,
  account,
  methods: twoEventMethods,
  samples: twoEventSamples,
  samplers: TWO_EVENT_SAMPLERS,
  controls: [
    ...abundanceSettings.controls,
    { ...bootstrapSettings.toggle, advanced: true },
    ...allowanceRules.controls.map((control) => ({ ...control, advanced: true })),
  ],
};
