import { at } from "../../../common/lists.js";
import { formatFixed } from "../../../common/numbers.js";
import { countOf, joinFirstFew } from "../../../common/words.js";
import { ROUNDING, SIDES, type Side, type StratumNames } from "../counts.js";
import type { Fault } from "./solution.js";

/** Names strata in words, such as "release stratum Upper and recovery stratum Lower". */
export function nameStrata(positions: Partial<Record<Side, readonly number[]>>, names: StratumNames): string {
  return joinFirstFew(
    SIDES.flatMap((side) => (positions[side] ?? []).map((index) => `${side} stratum ${at(names[side], index)}`)),
  );
}

export function describeFault(fault: Fault, names: StratumNames): string {
  switch (fault.kind) {
    case "noRecaptures":
      return "There are no recaptures.";
    case "emptyStrata":
      return `There are no recaptures for ${nameStrata(fault, names)}, so the total is not identified.`;
    case "notSquare":
      return (
        `The closed form needs a square matrix, and this one has ${countOf(names.release.length, "release stratum", "release strata")} ` +
        `and ${countOf(names.recovery.length, "recovery stratum", "recovery strata")}. The likelihood method takes any shape.`
      );
    case "singular":
      return `The recapture matrix is singular, so the total is not identified: the recaptures cannot tell ${nameStrata(fault, names) || "the strata"} apart.`;
    case "flat":
      return "The likelihood has no single peak, so the total is not identified.";
    case "candidates":
      return "Most of the ways to assign the recaptures of unknown release give no estimate.";
    case "impossible": {
      const probabilities = fault.recovery.map(
        (j, n) => `${describeProbability(at(fault.expansions ?? [], n))} in ${nameStrata({ recovery: [j] }, names)}`,
      );
      return `The capture probability comes to ${joinFirstFew(probabilities)}, but a probability must lie between 0 and 1.`;
    }
  }
}

function describeProbability(expansion: number): string {
  if (Math.abs(expansion) < ROUNDING) return "infinity";
  const probability = 1 / expansion;
  // Two decimals could show an impossible value as a possible 0.00 or 1.00.
  const excess = probability < 0 ? -probability : probability - 1;
  return formatFixed(probability, Math.max(2, Math.ceil(-Math.log10(excess))));
}
