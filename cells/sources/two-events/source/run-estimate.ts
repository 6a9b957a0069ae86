import { defineNode, optional } from "../../../../src/graph/node.js";
import { scaleSizes } from "../../../../src/methods/run/stratum-sizes.js";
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

const WEIGHTING = { marks: ["release"], examined: ["recovery"], samples: ["release", "recovery"] };

function describePart(estimate: TwoEventEstimate | SumOfGroups, events: Events): RunPart {
  const { total, internal } = estimate;
  const divisions = DIVISION_NAMES.map((name): Division => {
    const side = name === "recovery" ? "recovery" : "release";
    const fish = eventAtSide(events, side);
    const sized = sizeStrata(estimate, name, side);
    const isCatchEven = ("pooled" in internal ? internal.pooled?.[side].isEven : null) ?? null;
    const timing = {
      datedBy: fish.name,
      catches: catchesByDate(fish),
      isCatchEven,
      hasOpenEnds: false,
      meaning: sized.shares ? `${MEANINGS[side]} ${describeShares(estimate)}` : MEANINGS[name],
      remedy: "A Darroch estimate by date",
    };
    return { name, ...sized, timing };
  });
  return { total, expansionVariance: internal.expansionVariance, divisions, weighting: WEIGHTING };
}

function sizeStrata(
  { total, internal }: TwoEventEstimate | SumOfGroups,
  name: (typeof DIVISION_NAMES)[number],
  side: Side,
): Omit<Division, "name" | "timing"> {
  const whole = { value: total.value, variance: internal.expansionVariance };
  const undivided = { strata: ONE_STRATUM, sizes: { sizes: [whole.value], covariance: [[whole.variance]] } };
  if (!("pooled" in internal)) return undivided;
  const { strata = internal.division[side], shares } = internal.pooled?.[side] ?? {};
  if (internal.sizes && !internal.pooled) return { strata, sizes: internal.sizes[name] };
  if (strata.labels.length === 1) return undivided;
  return shares ? { strata, shares, sizes: scaleSizes(shares, whole) } : { ...undivided, pooledStrata: strata };
}

function describeShares({ internal }: TwoEventEstimate | SumOfGroups): string {
  const { release, recovery } = ("pooled" in internal && internal.pooled) || {};
  if (release?.isEven === false && recovery?.isEven === false)
    return "Neither event caught the strata alike, so the total is shared among them as the stratified fit shares it.";
  const [uneven, even] = release?.isEven === false ? ["marking", "examined"] : ["recovery", "marked"];
  return `The tests found that ${uneven} was uneven, so the total is shared among the strata as the ${even} fish were.`;
}
