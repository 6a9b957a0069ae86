import { at, totalCount } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { countOf, joinWords } from "../../../../src/common/words.js";
import { MOST_ASSIGNMENTS } from "../../../../src/methods/two-events/release-assignments.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { Inclusion } from "../../../../src/tally/include.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { isJoined, type Strata } from "../../../../src/tally/strata.js";
import { describeIncluded } from "../../../data/tables/left-out.js";
import type { Consistency } from "../consistency/result.js";
import { HYPOTHESES } from "../consistency/verdicts.js";
import type { MarkingStudy } from "../darroch/marking-study.js";
import type { DarrochResult } from "../darroch/result.js";
import type { TwoEventEstimate } from "../estimate/result.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { ESTIMATOR_PASSAGES } from "./estimator-passages.js";

/** What was done to estimate one set of fish: all of them, or one group. */
export interface Analysis {
  readonly estimate: TwoEventEstimate;
  readonly events: Events;
  readonly matrix: RecaptureMatrix;
  readonly consistency: Consistency;
  readonly darroch: DarrochResult;
}

export type Sentence = string | false | undefined;

export function describeInclusion(inclusion: Inclusion): Sentence {
  const included = describeIncluded(inclusion);
  return included && `The estimate used only ${included}.`;
}

/** The sentences on the strata, the recaptures that were shared, the tests and the estimator that they led to. */
export function describeAnalysis(analysis: Analysis): Sentence[] {
  const { estimate, events, matrix, consistency } = analysis;
  const tested = HYPOTHESES.filter(({ name }) => consistency[name]).map(({ words }) => words);
  const { uncertain } = matrix.internal.table;
  return [
    events.sharedByInclude !== undefined &&
      `The release of ${countOf(events.sharedByInclude, "recapture")} was unknown, so they were shared between the marks that were used and the rest, as the traced recaptures fell.`,
    ...describeStrata(estimate.internal.division),
    uncertain.length > 0 &&
      `The release stratum of ${countOf(totalCount(uncertain), "recapture")} was unknown, so each was shared among the possible strata in proportion to the known recaptures of its recovery stratum or, lacking those, to the marks released (Underwood and others 2000).`,
    tested.length > 0 &&
      `${tested.length > 1 ? "Chi-square tests" : "A chi-square test"} of ${joinWords(tested)} judged whether the fish could be pooled (Seber 1982).`,
    ...estimate.reasons,
    ...(estimate.estimator === "darroch" ? describeFit(analysis.darroch, estimate.internal.study) : []),
  ];
}

function describeStrata({ release, recovery }: BothStrata): Sentence[] {
  if (release.labels.length * recovery.labels.length === 1 && ![release, recovery].some(isJoined)) return [];
  const describe = (strata: Strata, side: string): string =>
    countOf(strata.labels.length, `${side} stratum`, `${side} strata`) +
    (strata.kind === "single" || strata.labels.length === 1 ? "" : ` (${joinWords(strata.labels)})`);
  return [
    `The fish were divided into ${describe(release, "release")} and ${describe(recovery, "recovery")}.`,
    [release, recovery].some(isJoined) &&
      "The strata were of equal width, except that those at either end that had no recaptures were joined to their neighbours.",
  ];
}

function describeFit(fit: DarrochResult, { model, names }: MarkingStudy): Sentence[] {
  const { mixing, method, byRelease } = fit;
  const sets = model.share.filter(({ length }) => length > 1).map((set) => set.map((i) => at(names.release, i)));
  const assignments = mixing?.sampled
    ? `${MOST_ASSIGNMENTS} seeded draws of the ways`
    : `each of the ${formatCount(mixing?.candidates.length ?? 0)} ways`;
  return [
    byRelease !== null &&
      sets.length > 0 &&
      `One probability of marking was shared by the release strata ${sets.map((set) => joinWords(set)).join(", and another by ")}.`,
    method === "likelihood" &&
      model.emptyCells === "free" &&
      "Cells without recaptures were left free in the likelihood, and not held at zero.",
    mixing !== null &&
      `The shared-out table served for the tests, but the estimate is a mixture. The model was fitted to ${assignments} to assign ${countOf(mixing.fish, "recapture")} of unknown release whole, and the fits were weighted by their chances. The variance is the mean of their variances plus the variance among them (Weller, Reed and Freeman 2007).`,
    mixing?.candidates.some(({ total }) => total === null) && "Assignments that gave no estimate were left out.",
  ];
}

/** The passage that gives the formulas behind the estimate. */
export function formulasUsed({ estimate, darroch }: Analysis): keyof typeof ESTIMATOR_PASSAGES {
  if (estimate.estimator !== "darroch" || darroch.method === "moments") return estimate.estimator;
  return darroch.byRelease ? "likelihood" : "likelihoodByRecovery";
}
