import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatFixed, formatPercent } from "../../../../src/common/numbers.js";
import { defineNode, optional } from "../../../../src/graph/node.js";
import { baileyEstimate } from "../../../../src/methods/two-events/bailey.js";
import { FEWEST_RECAPTURES } from "../../../../src/methods/two-events/chapman.js";
import { GREATEST_SOUND_CV } from "../../../../src/methods/two-events/darroch/warnings.js";
import type { Estimator } from "../../../../src/methods/two-events/estimators.js";
import { differenceTest } from "../../../../src/stats/difference-test.js";
import { type Estimate, isKnown, type KnownEstimate, type Test } from "../../../../src/stats/estimate.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { chapman, describeFewRecaptures } from "../chapman/index.js";
import { consistency } from "../consistency/index.js";
import { sortHypotheses } from "../consistency/verdicts.js";
import { correctedCounts } from "../corrections/counts.js";
import { darroch } from "../darroch/index.js";
import { markingStudy } from "../darroch/marking-study.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { describeDoubt, doubtOfPooling } from "../pooling/doubt.js";
import { unevenCapture } from "../pooling/uneven-capture.js";
import { samplingBias } from "../sampling-bias/index.js";
import { breakScan } from "../sampling-bias/length.js";
import { applySplitAndAllowances, sampledSplit } from "./adjust.js";
import type { AdoptedEstimate } from "./adopt.js";
import { adoptChapmanByStratum, adoptDarroch, DOUBTFUL_FIT_CLAUSE } from "./adopt.js";
import { allowances } from "./allowances.js";
import { abundanceSettings } from "./assumption.js";
import { judgeCases } from "./cases.js";
import { groupingMode } from "./grouping-mode.js";
import { sharePooledRun } from "./pooled-shares.js";
import type { TwoEventEstimate } from "./result.js";
import { chooseEstimator, describeChoice } from "./rule.js";

export const twoEventEstimate = defineNode({
  name: "own estimate",
  inputs: {
    groupingMode,
    tallies: correctedCounts,
    matrix,
    division,
    consistency,
    chapman,
    darroch,
    samplingBias: optional(samplingBias),
    breakScan,
    sampledSplit,
    allowances,
    settings: abundanceSettings,
    alpha,
    intervalRule,
    study: markingStudy,
    doubtOfPooling,
    unevenCapture,
  },
  applies: ({ groupingMode }) => groupingMode !== "divided",
  compute: (inputs, notes): TwoEventEstimate => {
    const { tallies, matrix, division, chapman, darroch, settings, alpha, intervalRule } = inputs;
    const pooled = chapman.total;
    if (!isKnown(pooled)) {
      throw new AnalysisError(
        `There is no estimate, because there are no recaptures. The data say only that there were at least ` +
          `${formatFixed(pooled.ci[0] ?? 0, 0)} fish. Check the tags or data.recaptures, and what include leaves out.`,
      );
    }
    const ruling = chooseEstimator(
      sortHypotheses(inputs.consistency, alpha),
      matrix,
      alpha,
      matrix.internal.hasDiagonal,
    );
    const estimator = settings.estimator === "auto" ? ruling.estimator : settings.estimator;
    const isPooled = estimator === "chapman" || estimator === "bailey";
    const cases = judgeCases({ ...inputs, isPooled, isAutomatic: settings.estimator === "auto" }, notes);
    const adopt: Record<Estimator, () => AdoptedEstimate> = {
      chapman: () => ({ total: pooled, sizes: null }),
      bailey: () => ({ total: baileyEstimate(tallies, intervalRule), sizes: null }),
      darroch: () => adoptDarroch(darroch, matrix.released),
      chapmanByStratum: () => adoptChapmanByStratum(matrix, intervalRule, notes),
    };
    const adopted = adopt[estimator]();
    const { total, beforeAllowances, ...adjusted } = applySplitAndAllowances(adopted, inputs);
    const rule = cases.isBarred ? null : ruling.estimator;
    const reasons = [
      ...cases.reasons,
      ...(cases.isBarred ? [] : [ruling.reason]),
      ...describeChoice(settings, estimator, rule),
      ...(estimator === "darroch" && matrix.released.length === 1
        ? ["With one stratum, Darroch's estimate is Petersen's."]
        : []),
    ];
    if (isPooled && ruling.estimator !== "chapman") {
      notes.warn(
        "pooled-despite-tests",
        "All three tests of consistency are rejected, so the unstratified estimate adopted here may be biased.",
      );
    } else if (ruling.isDoubtful) {
      notes.warn(
        "consistency-rejected",
        "Every test of consistency that these strata allow is rejected, so the estimate may be biased. Stratify both events if the data allow it.",
      );
    } else if (isPooled || matrix.recaptures.flat().length === 1) {
      const doubt = inputs.doubtOfPooling();
      if (doubt) notes.warn("uneven-capture", ...describeDoubt(doubt, inputs.groupingMode === "group"));
    }
    const isInDoubt = estimator === "darroch" && darroch.internal?.isInDoubt === true;
    if (isInDoubt && inputs.groupingMode !== "group")
      notes.warn("doubtful-stratified-fit", `The stratified estimate adopted here ${DOUBTFUL_FIT_CLAUSE}`);
    warnOfImprecision(total, tallies.recaptured, notes);
    const comparison = matrix.released.length > 1 ? compareWithPooled(darroch.total, pooled) : null;
    const candidates = { chapman: pooled, ...(matrix.recaptures.flat().length > 1 && { darroch: darroch.total }) };
    return {
      total,
      beforeAllowances,
      estimator,
      rule,
      reasons,
      comparison,
      internal: {
        ...adjusted,
        pooled: isPooled || matrix.released.length === 1 ? sharePooledRun(inputs) : null,
        division,
        study: inputs.study,
        adopted: adopted.total,
        counts: tallies,
        isInDoubt,
        candidates,
      },
    };
  },
});

function warnOfImprecision({ value, se }: KnownEstimate, recaptured: number, notes: Notes): void {
  if (recaptured < FEWEST_RECAPTURES) notes.warn("few-recaptures", describeFewRecaptures(recaptured));
  else if ((se ?? 0) > GREATEST_SOUND_CV * value) {
    notes.warn(
      "imprecise-estimate",
      `The SE is ${formatPercent((se ?? 0) / value, 0)} of the estimate, which therefore says little. Try pooling strata, or other boundaries.`,
    );
  }
}

function compareWithPooled(stratified: Estimate | null, pooled: KnownEstimate): Test | null {
  const test = isKnown(stratified) ? differenceTest(stratified, pooled) : null;
  return test && { ...test, p: test.p / 2 };
}
