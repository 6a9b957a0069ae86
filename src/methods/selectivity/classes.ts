import { groups } from "d3";
import { at, sum, sumOf, sumsByBin, totalCount, zeros } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import { type Classing, className, classOf, type FishCount, knowing, type Traits, traitsIn } from "./selection.js";

export interface Classes {
  /** Every class that holds a fish, in order. */
  readonly list: readonly Traits[];
  positionOf(fish: Traits): number;
  /** The fish in each class, of those whose class is known. `countOf` stands in for a tally's own count. */
  count(fish: readonly FishCount[], countOf?: (tally: FishCount) => number): number[];
}

/** Sorts the fish into classes once, so that they can be counted again and again. */
export function classesOf(classing: Classing, fish: readonly FishCount[]): Classes {
  const members = groups(knowing(traitsIn(classing), fish), (one) => className(classOf(classing, one))).sort(
    ([a], [b]) => (classing.length ? Number(a) - Number(b) : compareNaturally(a, b)),
  );
  const positions = new Map<Traits, number>();
  for (const [position, [, own]] of members.entries()) for (const one of own) positions.set(one, position);
  return {
    list: members.map(([, own]) => classOf(classing, at(own, 0))),
    positionOf: (one) => positions.get(one) ?? -1,
    count(some, countOf = ({ count }) => count) {
      const counts = zeros(members.length);
      for (const one of some) {
        const position = positions.get(one);
        if (position !== undefined) counts[position] = at(counts, position) + countOf(one);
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
export interface Selected {
  readonly position: number;
  readonly count: number;
  readonly selectivity: number | undefined;
}

/**
 * The share of the run in each of `size` classes, with each fish weighted by one over its selectivity (Hamazaki 2018,
 * equations 2 and 5). One whose selectivity is unknown takes the mean weight of its class or, failing that, of all.
 */
export function correctedShares(fish: readonly Selected[], size: number): number[] {
  const positions = fish.map(({ position }) => position);
  const byClass = (term: (one: Selected) => number): number[] => sumsByBin(fish.map(term), positions, size);
  const known = byClass(({ count, selectivity }) => (selectivity === undefined ? 0 : count));
  const weights = byClass(({ count, selectivity }) => (selectivity === undefined ? 0 : count / selectivity));
  const overall = sum(weights) / sum(known);
  return asShares(
    byClass(({ count }) => count).map((all, k) => all * (at(known, k) > 0 ? at(weights, k) / at(known, k) : overall)),
  );
}

/** The mean absolute difference of two compositions, over the classes that `isCounted` passes (Hamazaki 2018, equation 9). */
export function meanAbsoluteDeviation(
  a: readonly number[],
  b: readonly number[],
  isCounted: (position: number) => boolean,
): number {
  return sumOf(a, (share, k) => Math.abs(share - at(b, k))) / a.filter((_, k) => isCounted(k)).length;
}

export function meanLengthOf(fish: readonly FishCount[]): number {
  return sumOf(fish, ({ count, length }) => count * (length ?? Number.NaN)) / totalCount(fish);
}
