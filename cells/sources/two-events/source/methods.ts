import { unique } from "../../../../src/common/lists.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { countOf, joinWords } from "../../../../src/common/words.js";
import type { ValuesOf } from "../../../../src/graph/node.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { valueIn } from "../../../../src/graph/snapshot.js";
import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import { describeConfidence } from "../../../../src/report/format.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import type { Passage } from "../../../common/passage.js";
import { deductions } from "../corrections/deductions.js";
import { darroch } from "../darroch/index.js";
import { ALLOWANCE_LABELS, allowances } from "../estimate/allowances.js";
import { groupRuns } from "../groups/runs.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import { twoEventAbundance } from "./abundance.js";

const tex = String.raw;

const INPUTS = {
  abundance: twoEventAbundance,
  samplingBias: optional(samplingBias),
  deductions: optional(deductions),
  matrix,
  darroch,
  runs: optional(groupRuns),
  allowances,
  alpha,
  intervalRule,
};

export const twoEventMethods = defineNode({ name: "methods of two events", inputs: INPUTS, compute: writePassages });

function writePassages(inputs: ValuesOf<typeof INPUTS>): Passage[] {
  const { abundance, samplingBias, matrix, runs, allowances, deductions, alpha, intervalRule } = inputs;
  const [releases, recoveries] = [matrix.released.length, matrix.unmarked.length];
  const estimates = runs?.flatMap(({ estimate, snapshot }) =>
    estimate ? [{ estimator: estimate.estimator, fit: valueIn(snapshot, darroch) }] : [],
  ) ?? [{ estimator: abundance.estimator, fit: inputs.darroch }];
  const used = unique(
    estimates.map(({ estimator, fit }) =>
      estimator === "darroch" && fit?.method === "likelihood" ? "likelihood" : estimator,
    ),
  );
  const tested = [
    samplingBias?.length?.markedVsExamined && "Lengths were compared by two-sample Kolmogorov–Smirnov tests.",
    samplingBias?.sex?.markedVsExamined && "Sex ratios were compared by chi-square tests.",
  ].filter(Boolean);
  const paragraph = (...sentences: unknown[]): string =>
    sentences.filter((sentence) => typeof sentence === "string").join(" ");
  const level = describeConfidence(intervalRule.confidence);
  const transformed = !runs && used.includes("chapman");
  return [
    {
      text: paragraph(
        "Abundance was estimated by marking fish in one event and examining fish for marks in a second.",
        tested.length > 0 &&
          `The marked, examined and recaptured fish were compared for signs of selective sampling (Weller, Reed and Freeman 2007). ${tested.join(" ")}`,
        deductions && "Fish that could not have been in both events were first taken out of the counts.",
        runs &&
          `The groups ${joinWords(runs.map(({ group }) => group.name))} were tested and estimated apart, and their estimates and variances added.`,
        !runs &&
          releases * recoveries > 1 &&
          `With ${countOf(releases, "release stratum", "release strata")} and ${countOf(recoveries, "recovery stratum", "recovery strata")}, chi-square tests of complete mixing, equal marked fractions and equal recovery rates judged whether the fish could be pooled (Seber 1982).`,
        `Tests were made at α = ${alpha}.`,
        ...abundance.reasons,
      ),
    },
    ...used.flatMap((name) => (name === "mixed" ? [] : ESTIMATORS[name])),
    ...(allowances.each.length
      ? [
          {
            text: `The estimate was multiplied by the share of the marks that could be recovered, with the variance of a product (Goodman 1960). The shares lost were: ${joinWords(allowances.each.map(({ name, value }) => `${ALLOWANCE_LABELS[name].toLowerCase()}, ${formatPercent(value)}`))}.`,
          },
        ]
      : []),
    {
      text:
        intervalRule.interval === "normal"
          ? `The ${level} intervals are normal ones.`
          : `The ${level} interval of abundance is ${transformed ? "a transformed logit (Sadinle 2009)" : "log-normal in the fish that were not seen"}.`,
    },
  ];
}

const CHAPMAN = [
  tex`\hat N = \frac{(M+1)(C+1)}{R+1} - 1`,
  tex`\operatorname{var}(\hat N) = \frac{(M+1)(C+1)(M-R)(C-R)}{(R+1)^2 (R+2)}`,
];

const STRATIFIED =
  "Here a holds the marks released in each release stratum, u the unmarked fish examined in each recovery stratum, and m the recaptures by both.";

const ESTIMATORS: Record<Estimator | "likelihood", Passage> = {
  chapman: {
    text: "With M fish marked, C examined and R recaptured, the unstratified estimate (Chapman 1951) and its variance are:",
    equations: CHAPMAN,
  },
  chapmanByStratum: {
    text: "Each stratum was estimated apart (Chapman 1951), from its M fish marked, C examined and R recaptured, and the strata were added:",
    equations: CHAPMAN,
  },
  bailey: {
    text: "With M fish marked, C examined with replacement and R recaptured, the estimate (Bailey 1951) and its variance are:",
    equations: [
      tex`\hat N = \frac{M(C+1)}{R+1}`,
      tex`\operatorname{var}(\hat N) = \frac{M^2 (C+1)(C-R)}{(R+1)^2 (R+2)}`,
    ],
  },
  darroch: {
    text: `The stratified estimate is in closed form (Darroch 1961), with the approximate variance that goes with it (Seber 1982). ${STRATIFIED}`,
    equations: [tex`\hat N = \mathbf{u}^{T} \mathbf{m}^{-1} \mathbf{a} + \sum_i a_i`],
  },
  likelihood: {
    text: `The stratified estimate (Darroch 1961) was found by maximum likelihood, with Poisson counts (Plante, Rivest and Tremblay 1998). ${STRATIFIED} For each mark of release stratum i there are b unmarked fish.`,
    equations: [
      tex`E(m_{ij}) = \theta_{ij}, \quad E(u_j) = \sum_i b_i \theta_{ij}, \quad \hat N = \sum_i a_i (1 + \hat b_i)`,
    ],
  },
};
