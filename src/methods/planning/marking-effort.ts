import { unique } from "../../common/lists.js";
import { chanceWithin, equalSamples, fishToExamine, type PrecisionTarget } from "./robson-regier.js";

export interface MarkingEffort {
  readonly marked: number;
  readonly examined: number;
  readonly handled: number;
  /** The recaptures to be expected. */
  readonly recaptures: number;
  /** The exact chance that Chapman's estimate meets the precision. */
  readonly chance: number;
}

interface ChosenSamples {
  readonly marked?: number | undefined;
  readonly examined?: number | undefined;
}

/**
 * Completes a plan for a run of so many fish. A sample that is not chosen is made large enough for the precision
 * (Robson and Regier 1964), and if neither is chosen the two are equal.
 */
export function planEffort(fish: number, precision: PrecisionTarget, chosen: ChosenSamples = {}): MarkingEffort {
  const sizeToMatch = (other: number | undefined): number =>
    other ? fishToExamine(fish, other, precision) : equalSamples(fish, precision);
  const marked = chosen.marked ?? sizeToMatch(chosen.examined);
  const examined = chosen.examined ?? sizeToMatch(chosen.marked);
  return {
    marked,
    examined,
    handled: marked + examined,
    recaptures: (marked * examined) / fish,
    chance: chanceWithin(fish, marked, examined, precision.within),
  };
}

const MULTIPLES_OF_EQUAL = [0.25, 0.5, 1, 2, 4];

/** Lists plans that meet the precision, with from a quarter to four times the marks of the plan with equal samples. */
export function listEffortChoices(fish: number, precision: PrecisionTarget): MarkingEffort[] {
  const equal = equalSamples(fish, precision);
  return unique(MULTIPLES_OF_EQUAL.map((multiple) => Math.ceil(multiple * equal)))
    .filter((marked) => marked < fish)
    .map((marked) => planEffort(fish, precision, { marked }));
}
