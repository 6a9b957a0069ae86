import { sumOf, totalCount } from "../../common/lists.js";
import { type FishCount, type Selection, selectivityOf } from "./selection.js";

/**
 * Gives the mean inverse selectivity of a sample's fish, from the first of its tables in which any can be weighted, or
 * else 1. Dividing by it keeps a corrected sample from outweighing an uncorrected one with which it is pooled.
 */
export function meanWeight(selection: Selection, tables: readonly (readonly FishCount[])[]): number {
  const hasWeight = (tally: FishCount): boolean => (selectivityOf(selection, tally) ?? 0) > 0;
  const fish = tables.find((table) => table.some(hasWeight))?.filter(hasWeight) ?? [];
  const totalWeight = sumOf(fish, (tally) => tally.count / (selectivityOf(selection, tally) ?? 1));
  return totalWeight / totalCount(fish) || 1;
}
