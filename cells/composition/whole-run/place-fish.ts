import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { FishByStratum } from "../../../src/tally/fish-by-stratum.js";
import { fishByStratum, traitsLacking } from "../../../src/tally/fish-by-stratum.js";
import type { FishSet } from "../../../src/tally/fish-set.js";
import { hasColumns, type Margin } from "../../../src/tally/margin.js";
import type { Merging } from "../../../src/tally/merged-fish.js";
import { mergedByStratum } from "../../../src/tally/merged-fish.js";
import type { Strata } from "../../../src/tally/strata.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import type { Population, Sampling } from "./populations.js";

/** Lists a set's fish by stratum, merged if its tables are long. */
export function placeFish(
  set: FishSet,
  merging: Merging,
  strata: Strata,
  { isMerged }: Population,
): FishByStratum | undefined {
  return isMerged ? mergedByStratum(set, merging, strata) : fishByStratum(set, merging.traits, strata);
}

/** A sample of sexes or lengths needs its ages only to weight a fish for selectivity, or to impute what it lacks. */
export function mergingFor(traits: readonly Trait[], { fish, weights }: Sampling): Merging {
  const margins = Object.values(samplesByName(fish)).flatMap((set) => set?.margins ?? []);
  const isComplete = (margin: Margin): boolean =>
    hasColumns(margin, IMPUTED_TRAITS) && traitsLacking(margin, IMPUTED_TRAITS).length === 0;
  return { traits, byAge: traits.includes("age") || !weights.isEven || !margins.every(isComplete) };
}

const IMPUTED_TRAITS = ["sex", "length"];
