import type { Counts } from "./counts.js";

export type SelectivityCase = "I" | "II" | "III" | "IV";

interface BiasEvidence {
  /** The P-value of the test of the second event. */
  readonly markedVsRecaptured: number;
  /** The P-value of the test of the first event. */
  readonly examinedVsRecaptured: number;
  readonly markedVsExamined: number;
  readonly sampleSizes: Counts;
}

export interface CaseDecision {
  readonly case: SelectivityCase;
  /**
   * The rule that settled a doubtful outcome: `unlisted` where the table has no row for it, `none` where no rule fits.
   */
  readonly rule: "A" | "B" | "C" | "D" | "unlisted" | "none" | null;
}

/**
 * Which event was selective: neither (I), the second (II), the first (III) or both (IV).
 * Follows Weller, Reed and Freeman (2007, Appendix A1), with their rules A–D for small samples.
 */
export function selectivityCase(evidence: BiasEvidence, alpha: number): CaseDecision {
  const isSecondSelective = evidence.markedVsRecaptured < alpha;
  const isFirstSelective = evidence.examinedVsRecaptured < alpha;
  const eventsDiffer = evidence.markedVsExamined < alpha;
  if (isFirstSelective && isSecondSelective) return { case: "IV", rule: null };
  if (isFirstSelective || isSecondSelective)
    return { case: isSecondSelective ? "II" : "III", rule: eventsDiffer ? null : "unlisted" };
  return eventsDiffer ? applySmallSampleRules(evidence) : { case: "I", rule: null };
}

export const GREATEST_DOUBTFUL_P = 0.2;

// The events differ though neither test of one event rejects, so a small sample may have hidden the cause.
function applySmallSampleRules({ markedVsRecaptured, examinedVsRecaptured, sampleSizes }: BiasEvidence): CaseDecision {
  const isSmall = (caught: number) => sampleSizes.recaptured < 30 || caught < 100;
  const isDoubtful = (p: number, caught: number) => p <= GREATEST_DOUBTFUL_P && isSmall(caught);
  const isSecondSelective = isDoubtful(markedVsRecaptured, sampleSizes.marked);
  const isFirstSelective = isDoubtful(examinedVsRecaptured, sampleSizes.examined);
  if (isFirstSelective && isSecondSelective) return { case: "IV", rule: "D" };
  if (isSecondSelective) return { case: "II", rule: "B" };
  if (isFirstSelective) return { case: "III", rule: "C" };
  return { case: "I", rule: isSmall(Math.min(sampleSizes.marked, sampleSizes.examined)) ? "none" : "A" };
}
