import { defineNode, optional } from "../../../../src/graph/node.js";
import type { Side } from "../../../../src/methods/two-events/counts.js";
import { DIVISION_NAMES } from "../../../../src/methods/two-events/estimators.js";
import { catchesByDate } from "../../../../src/tally/by-stratum.js";
import { ONE_STRATUM } from "../../../../src/tally/fish-by-stratum.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { eventAtSide } from "../../../../src/tally/strata.js";
import type { Division, RunEstimate, RunPart } from "../../../common/run-estimate.js";
import { events } from "../../../data/tables/index.js";
import { allowances } from "../estimate/allowances.js";
import type { SumOfGroups, TwoEventEstimate } from "../estimate/result.js";
import { groupRuns } from "../groups/runs.js";
import { twoEventAbundance } from "./abundance.js";
import { listErrors } from "./errors.js";

export const TWO_EVENTS = "markRecapture";

const MEANINGS = {
  release: "A stratum holds the fish that passed the first event on its days.",
  recovery: "A stratum holds the fish that were present at the second event on its days.",
  unmarkedPlusMarks:
    "A stratum holds the unmarked fish of its days at recovery, plus the marks released in it (Conrad 1988).",
};

export const twoEventRun = defineNode({
  name: "run from two events",
  inputs: { abundance: twoEventAbundance, runs: optional(groupRuns), events, allowances },
  compute: ({ abundance, runs = [], events, allowances }): RunEstimate => {
    const groups = runs.flatMap(({ group: { name, label }, estimate, fish }) =>
      estimate ? [{ name, label, estimate, events: fish.events ?? events }] : [],
    );
    const estimates = "groups" in abundance ? groups.map(({ estimate }) => estimate) : [abundance];
    const { value: kept, variance } = allowances.factor;
    return {
      source: TWO_EVENTS,
      isGiven: false,
      stage: "entering",
      isSkewInherited: !("groups" in abundance) && abundance.estimator === "chapman",
      commonError: { value: 1, variance: variance && variance / kept ** 2 },
      ...describePart(abundance, events),
      groups: groups.map(({ name, label, estimate, events }) => ({ name, label, ...describePart(estimate, events) })),
      errors: listErrors(estimates, allowances),
    };
  },
});

function describePart({ total, internal }: TwoEventEstimate | SumOfGroups, events: Events): RunPart {
  const { expansionVariance } = internal;
  const stratified = "sizes" in internal && internal.sizes ? { ...internal, sizes: internal.sizes } : undefined;
  const divisions = DIVISION_NAMES.map((name): Division => {
    const side = name === "recovery" ? "recovery" : "release";
    const fish = eventAtSide(events, side);
    return {
      name,
      strata: stratified?.division[side] ?? ONE_STRATUM,
      sizes: stratified ? stratified.sizes[name] : { sizes: [total.value], covariance: [[expansionVariance]] },
      timing: {
        datedBy: fish.name,
        catches: catchesByDate(fish),
        hasOpenEnds: false,
        meaning: MEANINGS[name],
        remedy: "A Darroch estimate by date",
      },
    };
  });
  if (!stratified || stratified.division.release.labels.length === 1)
    return { total, expansionVariance, divisions, weighting: {} };

  const weightBy = (side: Side) =>
    stratified.sizes[side]
      ? { division: side }
      : { whyNot: `the fit leaves a ${side} stratum with no estimate of its own` };
  const weighting = {
    marks: weightBy("release"),
    examined: weightBy("recovery"),
    samples: { whyNot: "they belong to neither event" },
  };
  return { total, expansionVariance, divisions, weighting };
}
