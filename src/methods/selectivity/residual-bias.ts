import { sumOf } from "../../common/lists.js";
import { weightedMean } from "../../stats/weighted-mean.js";
import { totalAge } from "../composition/ages.js";
import type { PairedYear } from "./fit.js";
import type { Selection } from "./selection.js";
import {
  type FishCount,
  selectivityOf,
  type Trait,
  type Traits,
  traitsSelected,
  withKnownTraits,
} from "./selection.js";

/** The mean of a trait over the years, in the gear's corrected catch and in the reference. */
interface ResidualBias {
  readonly corrected: number;
  readonly reference: number;
  /** Whether the two differ by more than three standard errors. */
  readonly isSignificant: boolean;
}

const STANDARD_ERRORS = 3;

/** Sex is measured as the share of females, and age as total age. */
const MEASURES: Record<Trait, (fish: Traits) => number> = {
  sex: ({ sex }) => Number(sex === "F"),
  age: ({ age }) => totalAge(age ?? ""),
  length: ({ length }) => length ?? Number.NaN,
};

/**
 * Tests whether a correction leaves the gear's catch unlike the reference's in a trait that the fit did not use. Each
 * year counts equally, and the selectivity is taken as exact.
 */
export function residualBias(
  years: readonly Pick<PairedYear, "caught" | "reference">[],
  selection: Selection,
  trait: Trait,
): ResidualBias {
  const needed = [...traitsSelected(selection), trait];
  // A fish whose class has no selectivity counts for nothing.
  const weigh = (fish: FishCount) => ({ ...fish, weight: 1 / (selectivityOf(selection, fish) ?? 1) || 0 });
  const means = years.map(({ caught, reference }) => {
    const unweighted = withKnownTraits([trait], reference).map((fish) => ({ ...fish, weight: 1 }));
    return {
      corrected: weightedMean(withKnownTraits(needed, caught).map(weigh), MEASURES[trait]),
      reference: weightedMean(unweighted, MEASURES[trait]),
    };
  });
  const corrected = sumOf(means, (year) => year.corrected.value) / means.length;
  const reference = sumOf(means, (year) => year.reference.value) / means.length;
  const variance = sumOf(
    means,
    (year) => (year.corrected.variance ?? Infinity) + (year.reference.variance ?? Infinity),
  );
  const se = Math.sqrt(variance) / means.length;
  return { corrected, reference, isSignificant: Math.abs(corrected - reference) > STANDARD_ERRORS * se + 1e-9 };
}
