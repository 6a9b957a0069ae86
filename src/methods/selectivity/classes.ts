import { groups } from "d3";
import { at, sum, sumOf, sumsByBin, totalCount, zeros } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import {
  type Classification,
  classify,
  className,
  type FishCount,
  type Traits,
  traitsIn,
  withKnownTraits,
} from "./selection.js";

export interface Classes {
  /** Every class that holds a fish, in order. */
  readonly list: readonly Traits[];
  /** The position in `list` of a tally that was sorted, or −1 for any other. */
  positionOf(fish: Traits): number;
  /** Counts the fish in each class, leaving out any of unknown class. `countOf` replaces the count of each tally. */
  count(fish: readonly FishCount[], countOf?: (tally: FishCount) => number): number[];
}

/** Sorts the fish into classes once, so that they can be counted again and again. */
export function sortIntoClasses(classing: Classification, fish: readonly FishCount[]): Classes {
  const members = groups(withKnownTraits(traitsIn(classing), fish), (tally) =>
    className(classify(classing, tally)),
  ).sort(([a], [b]) => (classing.length ? Number(a) - Number(b) : compareNaturally(a, b)));
  const positions = new Map<Traits, number>();
  for (const [position, [, tallies]] of members.entries()) for (const tally of tallies) positions.set(tally, position);
  return {
    list: members.map(([, tallies]) => classify(classing, at(tallies, 0))),
    positionOf: (tally) => positions.get(tally) ?? -1,
    count(tallies, countOf = ({ count }) => count) {
      const counts = zeros(members.length);
      for (const tally of tallies) {
        const position = positions.get(tally);
        if (position !== undefined) counts[position] = at(counts, position) + countOf(tally);
      }
      return counts;
    },
  };
}

export function asShares(counts: readonly number[]): number[] {
  const total = sum(counts);
  return counts.map((count) => count / total);
}

/** Fish of one class, and their selectivity if it is known. */
interface SelectedFish {
  readonly position: number;
  readonly count: number;
  readonly selectivity: number | undefined;
}

/**
 * The share of the run in each of `size` classes, with each fish weighted by one over its selectivity (Hamazaki 2018,
 * equations 2 and 5). A fish whose selectivity is unknown takes the mean weight of its class or, failing that, of all
 * fish.
 */
export function correctedShares(fish: readonly SelectedFish[], size: number): number[] {
  const positions = fish.map(({ position }) => position);
  const byClass = (term: (tally: SelectedFish) => number): number[] => sumsByBin(fish.map(term), positions, size);
  const known = byClass(({ count, selectivity }) => (selectivity === undefined ? 0 : count));
  const weights = byClass(({ count, selectivity }) => (selectivity === undefined ? 0 : count / selectivity));
  const overall = sum(weights) / sum(known);
  const meanWeights = known.map((count, k) => (count > 0 ? at(weights, k) / count : overall));
  return asShares(byClass(({ count }) => count).map((count, k) => count * at(meanWeights, k)));
}

/**
 * The mean absolute difference of two compositions, over the classes that `isCounted` passes (Hamazaki 2018, equation
 * 9).
 */
export function meanAbsoluteDeviation(
  a: readonly number[],
  b: readonly number[],
  isCounted: (position: number) => boolean,
): number {
  return sumOf(a, (share, k) => Math.abs(share - at(b, k))) / a.filter((_, k) => isCounted(k)).length;
}

export function meanFishLength(fish: readonly FishCount[]): number {
  return sumOf(fish, ({ count, length }) => count * (length ?? Number.NaN)) / totalCount(fish);
}
