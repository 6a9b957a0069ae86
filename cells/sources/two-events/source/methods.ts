import { unique } from "../../../../src/common/lists.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { joinWords } from "../../../../src/common/words.js";
import type { ValuesOf } from "../../../../src/graph/node.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { valueIn } from "../../../../src/graph/snapshot.js";
import { describeConfidence } from "../../../../src/report/format.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import type { Passage } from "../../../common/passage.js";
import { include } from "../../../data/tables/include.js";
import { events } from "../../../data/tables/index.js";
import { consistency } from "../consistency/index.js";
import { CORRECTIONS, type Correction, schedule } from "../corrections/schedule.js";
import { darroch } from "../darroch/index.js";
import { ALLOWANCE_LABELS, allowances } from "../estimate/allowances.js";
import { type GroupRun, groupRuns } from "../groups/runs.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import { describeBiasTests } from "../sampling-bias/methods.js";
import { twoEventAbundance } from "./abundance.js";
import { type Analysis, describeAnalysis, describeInclusion, formulasUsed, type Sentence } from "./analysis-methods.js";
import { ESTIMATOR_PASSAGES } from "./estimator-passages.js";

const INPUTS = {
  abundance: twoEventAbundance,
  samplingBias: optional(samplingBias),
  include,
  events,
  schedule,
  matrix,
  consistency,
  darroch,
  runs: optional(groupRuns),
  allowances,
  alpha,
  intervalRule,
};

type Inputs = ValuesOf<typeof INPUTS>;

export const twoEventMethods = defineNode({ name: "methods of two events", inputs: INPUTS, compute: writePassages });

const TAKEN_OUT: Record<Correction, string> = {
  start: "unmarked fish that passed before marking began",
  end: "marks that arrived after recovery ended",
  firstCaptures: "repeat captures of unmarked fish",
};

function paragraph(...sentences: Sentence[]): Passage {
  return { text: sentences.filter(Boolean).join(" ") };
}

function writePassages(inputs: Inputs): Passage[] {
  const { abundance, runs = [], allowances } = inputs;
  const whole = "groups" in abundance ? [] : [{ ...inputs, estimate: abundance }];
  const groups = runs.flatMap((run) => analysisOfGroup(run) ?? []);
  const analyses = [...whole, ...groups];
  const lost = allowances.each.map(
    ({ name, value }) => `${ALLOWANCE_LABELS[name].toLowerCase()}, ${formatPercent(value)}`,
  );
  return [
    paragraph(...describeStudy(inputs, analyses), ...whole.flatMap(describeAnalysis)),
    ...groups.map(({ group: { name, label, assumptions }, ...analysis }) =>
      paragraph(
        `The group ${name} (${label}) was treated thus.`,
        assumptions.include && describeInclusion(assumptions.include),
        ...describeAnalysis(analysis),
      ),
    ),
    ...unique(analyses.map(formulasUsed)).map((name) => ESTIMATOR_PASSAGES[name]),
    ...(lost.length > 0
      ? [
          paragraph(
            "The estimate was multiplied by the share of the marks that could be recovered, with the variance of a product (Goodman 1960).",
            `The shares lost were: ${joinWords(lost)}.`,
          ),
        ]
      : []),
    describeInterval(inputs),
  ];
}

function analysisOfGroup({ group, estimate, snapshot }: GroupRun): (Analysis & Pick<GroupRun, "group">) | undefined {
  const [fish, table] = [valueIn(snapshot, events), valueIn(snapshot, matrix)];
  const [tests, fit] = [valueIn(snapshot, consistency), valueIn(snapshot, darroch)];
  if (!estimate || !fish || !table || !tests || !fit) return undefined;
  return { group, estimate, events: fish, matrix: table, consistency: tests, darroch: fit };
}

/** The sentences on all that was done to the fish before any were stratified. */
function describeStudy(inputs: Inputs, analyses: readonly Analysis[]): Sentence[] {
  const { samplingBias, include, schedule, runs, alpha } = inputs;
  const biases = [samplingBias, ...(runs ?? []).map(({ bias }) => bias)];
  const tested = describeBiasTests(biases);
  const traits = biases.flatMap((bias) => [bias?.length, bias?.sex]);
  const hasRecaptures = traits.some((tests) => tests?.markedVsRecaptured ?? tests?.examinedVsRecaptured);
  const hasTests = tested.length > 0 || analyses.some(({ consistency }) => Object.values(consistency).some(Boolean));
  const ownLevels = (runs ?? []).flatMap(({ group: { name, assumptions } }) =>
    (assumptions.alpha ?? alpha) === alpha ? [] : [`, and in the group ${name} at α = ${assumptions.alpha}`],
  );
  const takenOut = CORRECTIONS.filter((name) => schedule?.[name]).map((name) => TAKEN_OUT[name]);
  return [
    "Abundance was estimated by marking fish in one event and examining fish for marks in a second.",
    describeInclusion(include),
    tested.length > 0 &&
      `The ${hasRecaptures ? "marked, examined and recaptured" : "marked and examined"} fish were compared for signs of selective sampling (Weller, Reed and Freeman 2007).`,
    ...tested,
    biases.some((bias) => bias?.sex?.sampled) &&
      "Where the fish sexed did not include the recaptures, their shares of females were compared by a two-sample t test.",
    takenOut.length > 0 &&
      `The counts were corrected by taking out ${joinWords(takenOut)}, in shares that were taken as exact (Underwood and others 2000).`,
    runs &&
      `The groups ${joinWords(runs.map(({ group }) => group.name))} were estimated apart, and their estimates and variances added.`,
    runs?.some(({ estimate }) => estimate?.internal.split?.varianceFactor.some(Boolean)) &&
      "Unmarked fish that were not measured were shared among the groups as the measured ones of their recovery stratum were (Underwood and others 2000), and the variances and covariances allow for that.",
    runs?.some(({ areMarksShared }) => areMarksShared) &&
      "Marks that were not measured were shared among the groups as the measured ones of their release stratum were, in shares that were taken as exact.",
    hasTests && `Tests were made at α = ${alpha}${ownLevels.join("")}.`,
  ];
}

function describeInterval({ abundance, allowances, intervalRule }: Inputs): Passage {
  const level = describeConfidence(intervalRule.confidence);
  if (intervalRule.interval === "normal") return paragraph(`The ${level} intervals are normal ones.`);
  const isLogit = !("groups" in abundance) && abundance.estimator === "chapman";
  const unseen = !("groups" in abundance) && abundance.estimator === "bailey" ? "not marked" : "not seen";
  return paragraph(
    `The ${level} interval of abundance is ${isLogit ? "a transformed logit (Sadinle 2009)" : `log-normal in the fish that were ${unseen}`}.`,
    Boolean(allowances.factor.variance) && "It was widened on the log scale for the error of the allowances.",
  );
}
