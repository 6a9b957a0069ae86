import { AnalysisError } from "../../src/common/errors.js";
import { sum } from "../../src/common/lists.js";
import type { Notes } from "../../src/common/notes.js";
import { formatFixed, formatPercent } from "../../src/common/numbers.js";
import { optional } from "../../src/graph/node.js";
import { FEWEST_RECAPTURES } from "../../src/methods/chapman.js";
import { defineCell } from "../../src/notebook/cell.js";
import { normalUpperTail } from "../../src/stats/distributions.js";
import { type Estimate, isKnown, type KnownEstimate, type Test } from "../../src/stats/estimate.js";
import type { BothStrata } from "../../src/tally/recapture-matrix.js";
import { alpha, INTERVAL_CONTROLS, intervalRule } from "../assumptions.js";
import { chapman, describeFewRecaptures } from "../chapman/index.js";
import { consistency, verdictsOf } from "../consistency/index.js";
import { darroch } from "../darroch/index.js";
import { NEEDS_EVENTS } from "../data/index.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import { settings } from "./assumption.js";
import { type Adopted, adoptChapmanByStratum, adoptDarroch } from "./estimates.js";
import { applyRule, describeChoice, describeSexCase, type Estimator } from "./rule.js";
import { abundanceSection } from "./section.js";

export interface Abundance {
  readonly total: KnownEstimate;
  readonly estimator: Estimator;
  /** What the tests called for, or null if they allow none. It differs from `estimator` under an override. */
  readonly rule: Estimator | null;
  readonly reasons: readonly string[];
  /** Darroch's estimate against Chapman's, one-sided, as agency reports print it. It decides nothing. */
  readonly comparison: Test | null;
  /** Null for an unstratified estimate. */
  readonly working: { readonly sizes: NonNullable<Adopted["sizes"]>; readonly division: BothStrata } | null;
}

const GREATEST_SOUND_CV = 0.5;

export const abundance = defineCell({
  name: "abundance",
  title: "Abundance",
  needs: NEEDS_EVENTS,
  inputs: {
    matrix,
    division,
    consistency,
    chapman,
    darroch,
    samplingBias: optional(samplingBias),
    settings,
    alpha,
    intervalRule,
  },
  compute: (
    { matrix, division, consistency, chapman, darroch, samplingBias, settings, alpha, intervalRule },
    notes,
  ): Abundance => {
    const pooled = chapman.total;
    if (!isKnown(pooled)) {
      throw new AnalysisError(
        `There is no estimate, because there are no recaptures. The data say only that there were at least ` +
          `${formatFixed(pooled.ci[0] ?? 0, 0)} fish. Check data.recaptures, and what include leaves out.`,
      );
    }
    const ruling = applyRule(verdictsOf(consistency, alpha), matrix, alpha);
    const estimator = settings.estimator === "auto" ? ruling.estimator : settings.estimator;
    const sexCase = samplingBias?.sex.case ?? null;
    const isBySex =
      estimator !== "chapman" &&
      Object.values(division).every((strata) => strata.kind !== "single" && strata.by === "sex");
    const isBarred = sexCase === "IV" && !isBySex;
    if (isBarred) refuseOrWarnOfCaseFour(settings.estimator === "auto", notes);

    const adopt: Record<Estimator, () => Adopted> = {
      chapman: () => ({ total: pooled, sizes: null }),
      darroch: () => adoptDarroch(darroch, matrix),
      chapmanByStratum: () => adoptChapmanByStratum(matrix, intervalRule, notes),
    };
    const { total, sizes } = adopt[estimator]();

    const rule = isBarred ? null : ruling.estimator;
    const reasons = [
      ...describeSexCase(sexCase, isBarred),
      ...(isBarred ? [] : [ruling.reason]),
      ...describeChoice(settings, estimator, rule),
      ...(estimator === "darroch" && matrix.released.length === 1
        ? ["With one stratum, Darroch's estimate is Petersen's."]
        : []),
    ];
    if (estimator === "chapman" && ruling.estimator !== "chapman") {
      notes.warn(
        "All three tests of consistency are rejected, so the unstratified estimate adopted here may be biased.",
      );
    }
    if (ruling.isDoubtful)
      notes.warn(
        "Every test of consistency that these strata allow is rejected, so the estimate may be biased. Stratify both events if the data allow it.",
      );
    warnOfImprecision(total, sum(matrix.recapturedByRelease), notes);

    const comparison = matrix.released.length > 1 ? compare(darroch.total, pooled) : null;
    return { total, estimator, rule, reasons, comparison, working: sizes && { sizes, division } };
  },
  section: (result, { chapman, darroch, matrix, intervalRule }) =>
    abundanceSection(
      result,
      { chapman: chapman.total, ...(matrix.recaptures.flat().length > 1 && { darroch: darroch.total }) },
      intervalRule.confidence,
    ),
  controls: () => [...settings.controls, ...INTERVAL_CONTROLS],
});

function refuseOrWarnOfCaseFour(isAutomatic: boolean, notes: Notes): void {
  const fault = "Both events were selective for sex (Case IV), which biases an estimate of both sexes together.";
  const mend = "Estimate each sex apart, with strata: {by: sex} or include: {sex: F}";
  if (isAutomatic)
    throw new AnalysisError(`There is no estimate. ${fault} ${mend}; or name abundance.estimator to go on regardless.`);
  notes.warn(`${fault} ${mend}.`);
}

function warnOfImprecision({ value, se }: KnownEstimate, recaptured: number, notes: Notes): void {
  if (recaptured < FEWEST_RECAPTURES) notes.warn(describeFewRecaptures(recaptured));
  else if ((se ?? 0) > GREATEST_SOUND_CV * value) {
    notes.warn(
      `The SE is ${formatPercent((se ?? 0) / value, 0)} of the estimate, which therefore says little. Try pooling strata, or other boundaries.`,
    );
  }
}

function compare(stratified: Estimate | null, pooled: KnownEstimate): Test | null {
  const spread = Math.hypot(stratified?.se ?? 0, pooled.se ?? 0);
  if (!isKnown(stratified) || spread === 0) return null;
  const statistic = (stratified.value - pooled.value) / spread;
  return { statistic, df: null, p: normalUpperTail(Math.abs(statistic)) };
}
