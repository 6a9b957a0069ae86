import { at, zeros } from "../common/lists.js";

/** The binomial coefficient: the number of ways to pick k of n items. */
export function choose(n: number, k: number): number {
  let ways = k < 0 || k > n ? 0 : 1;
  for (let picked = 1; picked <= Math.min(k, n - k); picked++) ways = Math.round((ways * (n - picked + 1)) / picked);
  return ways;
}

/**
 * The partitions of some items into a fixed number of groups. A grouping lists each item's group, and groups are
 * numbered in the order in which they first occur.
 */
interface Groupings {
  readonly count: number;
  /**
   * Builds one grouping. `decide` says whether to take an option that leads to `ways` of the `total` groupings still
   * open.
   */
  pick(decide: (ways: number, total: number) => boolean): number[];
}

/** Counts the groupings without listing them. If `isOrdered`, each group must be a run of neighbours. */
export function countGroupings(items: number, groups: number, isOrdered: boolean): Groupings {
  // ways[left][open] is the number of ways to place the items that are left, once `open` groups have been started.
  const ways = [zeros(groups + 2).with(groups, 1)];
  const choices = (open: number): number => (isOrdered ? Math.min(1, open) : open);
  for (let left = 1; left <= items; left++) {
    const after = at(ways, left - 1);
    ways.push(after.map((count, open) => (open > groups ? 0 : choices(open) * count + at(after, open + 1))));
  }
  return {
    count: at(at(ways, items), 0),
    pick(decide) {
      const grouping = zeros(items);
      let open = 0;
      for (let item = 0; item < items; item++) {
        const staying = (ways[items - item - 1] as number[])[open] as number;
        let remaining = (ways[items - item] as number[])[open] as number;
        let group = open - choices(open);
        for (; group < open && !decide(staying, remaining); group++) remaining -= staying;
        grouping[item] = group;
        if (group === open) open++;
      }
      return grouping;
    },
  };
}

/** The grouping of the given rank, from 0. */
export function groupingAt(groupings: Groupings, rank: number): number[] {
  let rest = rank;
  return groupings.pick((ways) => {
    if (rest < ways) return true;
    rest -= ways;
    return false;
  });
}

/** Draws a grouping uniformly at random. */
export function randomGrouping(groupings: Groupings, random: () => number): number[] {
  return groupings.pick((ways, total) => random() * total < ways);
}
