// This is the only file of run/, composition/ and escapement/ that may import from sources/.
import { defineChoice } from "../../src/graph/choice.js";
import { defineNode, optional } from "../../src/graph/node.js";
import type { RunEstimate } from "../common/run-estimate.js";
import type { RunSource } from "../common/run-source.js";
import { scope } from "../data/tables/scope.js";
import { divisionsAsked, RUN_SOURCES, samplesChecked } from "../sources/index.js";

const choice = defineChoice("adopted source", RUN_SOURCES, ({ estimate }) => estimate);

export const offeredSources = choice.offered;
export const runEstimate = choice.follow("run estimate", ({ estimate }) => estimate);
export const runAccount = choice.follow("account of the run", ({ account }) => account);
export const runMethods = choice.follow("methods of the run", ({ methods }) => methods);
export const runSamples = choice.follow("samples of the run", ({ samples }) => samples);

export function findSource({ source }: RunEstimate): RunSource | undefined {
  return RUN_SOURCES.find(({ key }) => key === source);
}

export { divisionsAsked, samplesChecked };

export const NEEDS_RUN = "the size of the run, from two events, runSize or data.passage";

/** The run, unless the notebook was given its size. Catch and effort are set only against the study's own estimate. */
export const estimatedRun = defineNode({
  name: "run that this study estimated",
  inputs: { run: runEstimate },
  applies: ({ run }) => !run?.isGiven,
  compute: ({ run }) => run,
});

/** Which fish the run is of, as are the spawners. A count that `include` could not cut is still of all the fish. */
export const runScope = defineNode({
  name: "scope of the run",
  inputs: { scope, run: optional(runEstimate) },
  compute: ({ scope, run }) => (run?.isUncut ? null : scope),
});
