import { at, type Grid, sumOf, totalCount } from "../../common/lists.js";
import { type ClassPair, crossTabulate, type RowShares, sharesOfRows } from "../../stats/cross-table.js";
import type { KnownEstimate } from "../../stats/estimate.js";
import { type IntervalRule, normalEstimate, sampleProportion } from "../../stats/intervals.js";
import { kappa } from "../../stats/kappa.js";

export interface AgreementMeasures {
  /** The table has a row for each first judgement, and a column for each second. */
  readonly fish: Grid;
  readonly shares: RowShares;
  readonly n: number;
  /** The share of the fish that were judged alike both times. */
  readonly agreed: KnownEstimate;
  /** Cohen's kappa, or null if every fish was put in one class. */
  readonly kappa: KnownEstimate | null;
}

/** Measures how well two judgements of the same fish agree, such as of their sex at release and at recovery. */
export function measureAgreement(
  judgements: readonly ClassPair[],
  classes: readonly string[],
  rule: IntervalRule,
): AgreementMeasures {
  const fish = crossTabulate(judgements, classes, classes);
  const n = totalCount(judgements);
  const alike = sumOf(fish, (row, k) => at(row, k));
  return {
    fish,
    shares: sharesOfRows(fish),
    n,
    agreed: sampleProportion(alike, n, rule),
    kappa: estimateKappa(fish, rule.confidence),
  };
}

function estimateKappa(table: Grid, confidence: number): KnownEstimate | null {
  const moments = kappa(table);
  if (!moments) return null;
  // Perfect agreement has a variance of zero, which would pass for certainty.
  const variance = moments.value > 1 - 1e-12 ? null : moments.variance;
  return normalEstimate({ value: moments.value, variance }, confidence, { ceiling: 1 });
}
