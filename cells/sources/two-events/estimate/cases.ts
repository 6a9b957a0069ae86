import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import { proposeBreak, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { BIAS_TRAITS } from "../sampling-bias/index.js";
import type { SamplingBias } from "../sampling-bias/result.js";
import type { GroupingMode } from "./grouping-mode.js";

interface CaseEvidence {
  readonly samplingBias: SamplingBias | undefined;
  readonly breakScan: readonly TriedBreak[];
  readonly division: BothStrata;
  readonly groupingMode: GroupingMode;
  readonly isPooled: boolean;
  readonly isAutomatic: boolean;
}

const CLASS_NOUNS = { length: "sizes", sex: "sexes" };

/** Says what the tests of selectivity allow. In Case IV the rule gives no estimate of all the fish together. */
export function judgeCases(evidence: CaseEvidence, notes: Notes): { isBarred: boolean; reasons: string[] } {
  const { samplingBias, division, groupingMode, isPooled, isAutomatic } = evidence;
  const isKeptApart = (trait: string): boolean =>
    !isPooled && Object.values(division).every((strata) => strata.kind !== "single" && strata.by === trait);
  const biasing = BIAS_TRAITS.filter((trait) => samplingBias?.[trait]?.case === "IV" && !isKeptApart(trait));
  const isBarred = biasing.length > 0 && groupingMode !== "group";
  if (biasing.length > 0) {
    const fault = `Both events were selective for ${joinWords(biasing)} (Case IV), which biases an estimate of the fish together.`;
    const remedy =
      groupingMode === "group"
        ? "Move a break, or divide this group further"
        : proposeGroups(biasing, evidence.breakScan);
    if (isBarred && isAutomatic) {
      throw new AnalysisError(
        `There is no estimate. ${fault} ${remedy}; or name abundance.estimator to go on regardless.`,
      );
    }
    notes.warn(`${fault} ${remedy}.`);
  }
  const reasons = BIAS_TRAITS.flatMap((trait) => {
    const biasCase = samplingBias?.[trait]?.case;
    if (!biasCase) return [];
    const classes = CLASS_NOUNS[trait];
    if (biasCase !== "IV")
      return `The tests do not find both events selective for ${trait} (Case ${biasCase}), so the rule does not ask for the ${classes} to be estimated apart.`;
    const outcome = isKeptApart(trait)
      ? `and the strata keep the ${classes} apart`
      : isBarred
        ? `so the rule gives no estimate of the ${classes} together`
        : "even within this group";
    return `Both events were selective for ${trait} (Case IV), ${outcome}.`;
  });
  return { isBarred, reasons };
}

function proposeGroups(traits: readonly string[], scan: readonly TriedBreak[]): string {
  if (!traits.includes("length")) return "Estimate each sex apart, with groups: {by: sex}";
  const proposed = proposeBreak(scan);
  const bySex = traits.includes("sex") ? ", or try groups: {by: sex}" : "";
  return proposed
    ? `The tests of length pass within groups: {by: length, breaks: [${proposed.length}]}. Add that (in the page, set "Group by" to Length)${bySex}`
    : `No one break lets the tests of length pass with enough recaptures on each side. Try two, as groups: {by: length, breaks: […]}, or raise include.length.min${bySex}`;
}
