import { AnalysisError } from "../../../../src/common/errors.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import { proposeBreak, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import { BIAS_TRAITS } from "../sampling-bias/index.js";
import type { SamplingBias } from "../sampling-bias/result.js";

interface Evidence {
  readonly samplingBias: SamplingBias | undefined;
  readonly breakScan: readonly TriedBreak[];
  readonly division: BothStrata;
  readonly scope: string;
  readonly isPooled: boolean;
  readonly isAutomatic: boolean;
}

const CLASSES = { length: "sizes", sex: "sexes" };

/** What the tests of selectivity allow. In Case IV the rule gives no estimate of all the fish together. */
export function judgeCases(evidence: Evidence, notes: Notes): { isBarred: boolean; reasons: string[] } {
  const { samplingBias, division, scope, isPooled, isAutomatic } = evidence;
  const isKeptApart = (trait: string): boolean =>
    !isPooled && Object.values(division).every((strata) => strata.kind !== "single" && strata.by === trait);
  const mixed = BIAS_TRAITS.filter((trait) => samplingBias?.[trait]?.case === "IV" && !isKeptApart(trait));
  const isBarred = mixed.length > 0 && scope !== "group";
  if (mixed.length > 0) {
    const fault = `Both events were selective for ${joinWords(mixed)} (Case IV), which biases an estimate of the fish together.`;
    const mend =
      scope === "group" ? "Move a break, or divide this group further" : proposeGroups(mixed, evidence.breakScan);
    if (isBarred && isAutomatic) {
      throw new AnalysisError(
        `There is no estimate. ${fault} ${mend}; or name abundance.estimator to go on regardless.`,
      );
    }
    notes.warn(`${fault} ${mend}.`);
  }
  const reasons = BIAS_TRAITS.flatMap((trait) => {
    const found = samplingBias?.[trait]?.case;
    if (!found) return [];
    const classes = CLASSES[trait];
    if (found !== "IV")
      return `The tests do not find both events selective for ${trait} (Case ${found}), so the rule does not ask for the ${classes} to be estimated apart.`;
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
