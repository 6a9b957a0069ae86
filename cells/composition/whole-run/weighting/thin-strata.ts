import { min } from "d3";
import { positionsWhere } from "../../../../src/common/lists.js";
import type { Weighting } from "./weighting.js";

/** A sample of fewer fish than this has no variance, and so cannot describe a stratum or a period. */
export const FEWEST_FISH = 2;

/** Leaves out any strata that hold the fish from outside the season. */
export function inSeason<Item>(items: readonly Item[], { hasOuterStrata }: Weighting): readonly Item[] {
  return hasOuterStrata ? items.slice(1, -1) : items;
}

export function findThinStrata(counts: readonly number[]): number[] {
  return counts.length > 1 ? positionsWhere(counts, (count) => count < FEWEST_FISH) : [];
}

/** A piece of a stratum takes the rest of that stratum's sample. Any other takes the nearest, or all that there are. */
export function findLenders(stratum: number, thin: readonly number[], weighting: Weighting): number[] {
  const sampled = [...weighting.sizes.sizes.keys()].filter((other) => !thin.includes(other));
  const siblings = findSiblings(stratum, thin, weighting);
  if (siblings.length > 0 || weighting.strata.kind !== "ordered") return siblings.length > 0 ? siblings : sampled;
  const nearest = min(sampled, (other) => Math.abs(other - stratum));
  return sampled.filter((other) => Math.abs(other - stratum) === nearest);
}

/** Lists the other pieces of the same stratum that have a sample. */
export function findSiblings(stratum: number, thin: readonly number[], { parents = [] }: Weighting): number[] {
  return positionsWhere(parents, (parent, other) => parent === parents[stratum] && !thin.includes(other));
}
