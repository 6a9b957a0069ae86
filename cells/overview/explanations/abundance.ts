import type { Estimator } from "../../../src/methods/two-events/estimators.js";
import { runEstimate } from "../../run/adopted.js";
import { sampleStrata } from "../../sources/given/index.js";
import { ALLOWANCE_LABELS, allowances } from "../../sources/two-events/estimate/allowances.js";
import type { SumOfGroups } from "../../sources/two-events/estimate/result.js";
import { twoEventEstimate } from "../../sources/two-events/estimate/two-event-estimate.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { twoEventAbundance } from "../../sources/two-events/source/abundance.js";
import { TWO_EVENTS } from "../../sources/two-events/source/run-estimate.js";
import { describeTables } from "./counts.js";
import { explainBailey, explainChapman, explainChapmanByStratum } from "./pooled.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { added, ofSum, tex, withNumbers } from "./tex.js";
import { LOG_NORMAL, LOG_NORMAL_ABOVE_SEEN, type Working } from "./working.js";

const BY_ESTIMATOR: Record<Estimator, Explainer> = {
  chapman: explainChapman,
  bailey: explainBailey,
  chapmanByStratum: explainChapmanByStratum,
  darroch: ({ sameAs }) => sameAs("darroch.total"),
};

const SPLIT_ERROR = "the error of the measured sample that divided the unmarked fish among the groups";

function estimateOf({ read, isOfGroup }: Subject) {
  return isOfGroup ? read(twoEventEstimate) : read(twoEventAbundance);
}

function explainSumOfGroups({ read, input }: Subject, sum: SumOfGroups): Working {
  const parts = (read(groups)?.internal ?? []).flatMap(({ estimate }) => estimate ?? []);
  const isSplit = parts.some(({ internal }) => internal.split);
  const pathOf = (g: number): string =>
    sum.total === sum.beforeAllowances ? `abundance.groups.${g}.total` : `groups.each.${g}.abundance.beforeAllowances`;
  return {
    method: "Each group is estimated from its own fish, and the estimates are summed.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\sum_g \hat N_g`,
      numbers: added(parts.map(({ beforeAllowances }) => beforeAllowances.value)),
    },
    inputs: parts.map((_, g) => input(pathOf(g), tex`\hat N_{${g + 1}}`)),
    error: `No fish is in two groups, so their variances are summed${isSplit ? `, with ${SPLIT_ERROR}` : ""}.`,
    variance: isSplit
      ? undefined
      : ofSum(
          tex`\sum_g s_g^2`,
          parts.map(({ beforeAllowances }) => beforeAllowances.se),
        ),
    interval: LOG_NORMAL_ABOVE_SEEN,
  };
}

const explainBeforeAllowances: Explainer = (subject) => {
  const estimate = estimateOf(subject);
  if (!estimate) return undefined;
  if ("groups" in estimate) return explainSumOfGroups(subject, estimate);
  const working = BY_ESTIMATOR[estimate.estimator](subject);
  if (!working || !estimate.internal.split) return working;
  return {
    ...working,
    variance: undefined,
    error: `The SE is the estimator's own, with ${SPLIT_ERROR}.`,
    interval: "The interval is the estimator's own, widened on the log scale by that error.",
  };
};

const explainEstimated: Explainer = (subject) => {
  const [estimate, losses = []] = [estimateOf(subject), subject.read(allowances)?.each];
  if (!estimate || losses.length === 0) return explainBeforeAllowances(subject);
  return {
    method: "The estimate is multiplied by the share of the marks that could still be recovered.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\hat N_0 ${losses.map((_, k) => `(1 - a_${k + 1})`).join("")}`,
      numbers: [
        withNumbers`${estimate.beforeAllowances.value}`,
        ...losses.map(({ value }) => withNumbers`(1 - ${value})`),
      ].join(tex` \times `),
    },
    inputs: [
      subject.input("abundance.beforeAllowances", tex`\hat N_0`),
      ...losses.map(({ name, value }, k) => ({
        symbol: `a_${k + 1}`,
        name: `${ALLOWANCE_LABELS[name]}, as a share of the marks`,
        value,
      })),
    ],
    error:
      "The SE is that of a product of independent estimates (Goodman 1960), with any SE that the allowances were given.",
    interval:
      "The interval is that of the estimate before allowances, scaled and widened on the log scale by their error.",
  };
};

const explainGiven: Explainer = (subject) => {
  const sizes = (subject.read(sampleStrata)?.strata ?? []).flatMap(({ size }) => size ?? []);
  const isCounted = subject.read(sampleStrata)?.internal.fish.passage !== undefined;
  const isSum = sizes.length > 1;
  return {
    method: isCounted
      ? "The run is the sum of the counts of passing fish."
      : "The size of the run was given to this report, which did not estimate it.",
    formula: isSum
      ? { symbol: "N", symbols: tex`\sum_h N_h`, numbers: added(sizes.map(({ value }) => value)) }
      : undefined,
    details: isCounted ? describeTables(subject, "passage") : [],
    inputs: isSum ? sizes.map((_, h) => subject.input(`sampleStrata.strata.${h}.size`, `N_{${h + 1}}`)) : [],
    error: isSum
      ? "The SEs of the strata were given with them, and are taken as independent."
      : "The SE was given with it.",
    interval: LOG_NORMAL,
  };
};

export const ABUNDANCE: Explainers = {
  "chapman.total": explainChapman,
  "abundance.total": (subject) => {
    const run = subject.isOfGroup ? undefined : subject.read(runEstimate);
    if (subject.isOfGroup || run?.source === TWO_EVENTS) return explainEstimated(subject);
    return run?.isGiven ? explainGiven(subject) : undefined;
  },
  "abundance.beforeAllowances": explainBeforeAllowances,
  "abundance.groups.*.total": ({ sameAs, positions: [group] }) => sameAs(`groups.each.${group}.abundance.total`),
  "sampleStrata.total": explainGiven,
  "sampleStrata.strata.*.size": (subject) =>
    subject.read(sampleStrata)?.internal.fish.passage
      ? {
          method: "This is the sum of the stratum's counts of passing fish.",
          details: describeTables(subject, "passage"),
        }
      : { method: "The size of the stratum was given to this report, with any SE.", interval: LOG_NORMAL },
};
