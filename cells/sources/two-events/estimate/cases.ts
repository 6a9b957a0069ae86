import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import { proposeBreak, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import { formatP } from "../../../../src/report/format.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { TestedTrait } from "../../../../src/tally/trait-by-stratum.js";
import type { Doubt } from "../pooling/doubt.js";
import { describeRemedy } from "../pooling/doubt.js";
import { BIAS_TRAITS } from "../sampling-bias/index.js";
import type { SamplingBias } from "../sampling-bias/result.js";
import { STRATA_BY_SEX } from "../sampling-bias/sex-changes.js";
import type { GroupingMode } from "./grouping-mode.js";

interface CaseEvidence {
  readonly samplingBias: SamplingBias | undefined;
  readonly breakScan: readonly TriedBreak[];
  readonly division: BothStrata;
  readonly groupingMode: GroupingMode;
  readonly isPooled: boolean;
  readonly isAutomatic: boolean;
  readonly doubtOfPooling: () => Doubt | undefined;
}

const CLASS_NOUNS = { length: "sizes", sex: "sexes" };

/**
 * Says what the tests of selectivity allow. In Case IV the rule gives no estimate of all the fish together, unless only
 * the tests within strata find it. That, and any lesser sign that both events were selective, draws a warning.
 */
export function judgeCases(evidence: CaseEvidence, notes: Notes): { isBarred: boolean; reasons: string[] } {
  const { samplingBias, division, groupingMode, isPooled, isAutomatic } = evidence;
  const isKeptApart = (trait: string): boolean =>
    !isPooled && Object.values(division).every((strata) => strata.kind !== "single" && strata.by === trait);
  const together = BIAS_TRAITS.filter((trait) => !isKeptApart(trait));
  const biasing = together.filter((trait) => samplingBias?.[trait]?.case === "IV");
  const isBarred = groupingMode !== "group" && biasing.some((trait) => samplingBias?.[trait]?.pooledCase === "IV");
  if (biasing.length > 0) {
    const fault = `Both events were selective for ${joinWords(biasing)} (Case IV), which biases an estimate of the fish together.`;
    const remedy = proposeRemedy(biasing, evidence);
    if (isBarred && isAutomatic) {
      throw new AnalysisError(
        `There is no estimate. ${fault} ${remedy}; or name abundance.estimator to go on regardless.`,
      );
    }
    notes.warn(biasing.includes("length") ? "length-case-iv" : "sex-case-iv", fault, `${remedy}.`);
  }
  for (const trait of together.filter((trait) => !biasing.includes(trait))) warnOfDoubt(trait, evidence, notes);
  const reasons = BIAS_TRAITS.flatMap((trait) => {
    const bias = samplingBias?.[trait];
    if (!bias?.case) return [];
    const [classes, where] = [CLASS_NOUNS[trait], bias.decidedBy === "strata" ? " within strata" : ""];
    if (bias.case !== "IV")
      return `The tests${where} do not find both events selective for ${trait} (Case ${bias.case}), so the rule does not ask for the ${classes} to be estimated apart.`;
    const outcome = isKeptApart(trait)
      ? `and the strata keep the ${classes} apart`
      : groupingMode === "group"
        ? "even within this group"
        : bias.pooledCase === "IV"
          ? `so the rule gives no estimate of the ${classes} together`
          : "but the pooled tests do not find it, so the rule still gives an estimate";
    return `Both events were selective for ${trait}${where} (Case IV), ${outcome}.`;
  });
  return { isBarred, reasons };
}

function warnOfDoubt(trait: TestedTrait, evidence: CaseEvidence, notes: Notes): void {
  const { samplingBias, isPooled } = evidence;
  const signs = samplingBias?.internal.doubts[trait]?.signs;
  if (signs) {
    const tests = trait === "length" ? "Tests by length class and for trend suggest" : "The tests suggest";
    notes.warn(
      `${trait}-signs-in-both-events`,
      `${tests} that both events were selective for ${trait} (P for the first ${formatP(signs.first)}, for the second ${formatP(signs.second)}), ` +
        `though the rule does not find Case IV. The estimate and the composition may both be biased.`,
      `${proposeRemedy([trait], evidence)}.`,
    );
  } else if (isPooled && samplingBias?.[trait]?.pooledCase === "IV") {
    notes.warn(
      `${trait}-case-iv-when-pooled`,
      `Both events were selective for ${trait} when the strata are pooled, though not within them, so the unstratified estimate adopted here may be biased.`,
      "Name abundance.estimator: darroch.",
    );
  } else if (trait === "sex" && samplingBias?.sex?.changes?.misjudged && samplingBias.sex.case === "II") {
    notes.warn(
      "misjudged-sex",
      "Sex was misjudged at marking and the second event was selective for sex, so the sex ratio of either event may be biased.",
      `Allow for both with ${STRATA_BY_SEX}.`,
    );
  }
}

function proposeRemedy(
  traits: readonly TestedTrait[],
  { samplingBias, groupingMode, breakScan, division, doubtOfPooling }: CaseEvidence,
): string {
  const bySex = samplingBias?.sex?.changes?.misjudged ? STRATA_BY_SEX : "groups: {by: sex}";
  const grouping =
    groupingMode === "group"
      ? "Move a break, or divide this group further"
      : traits.includes("length")
        ? proposeSizeGroups(breakScan) + (traits.includes("sex") ? `, or try ${bySex}` : "")
        : `Estimate each sex apart, with ${bySex}`;
  const strata = traits.map((trait) => samplingBias?.internal.doubts[trait]?.explainingStrata);
  const otherwise = `Failing that, ${grouping.replace(/^./, (letter) => letter.toLowerCase())}`;
  if (strata.every(Boolean))
    return `That finding vanishes within strata: ${strata[0]}, so the cause may be uneven effort and not the gear. Try those strata first. ${otherwise}`;
  const remedy = division.release.kind === "single" && groupingMode === "whole" && doubtOfPooling()?.remedy;
  return remedy
    ? `Both events were uneven by date or site too, which can pass for selectivity, so first try ${describeRemedy(remedy)}. ${otherwise}`
    : grouping;
}

function proposeSizeGroups(scan: readonly TriedBreak[]): string {
  const proposed = proposeBreak(scan);
  if (proposed)
    return `The tests of length pass within groups: {by: length, breaks: [${proposed.length}]}. Add that (in the page, set "Group by" to Length)`;
  return "No one break lets the tests of length pass with enough recaptures on each side. Try two, as groups: {by: length, breaks: […]}, or raise include.length.min";
}
