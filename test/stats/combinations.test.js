import { expect, test } from "vitest";
import { choose, countGroupings, groupingAt, randomGrouping } from "../../src/stats/combinations.js";
import { seededRandom } from "../../src/stats/random.js";

// The counts are binomial coefficients, and Stirling numbers of the second kind.
test.each([
  [7, 3, true, 15],
  [7, 3, false, 301],
  [5, 1, false, 1],
  [4, 4, true, 1],
])(
  "%d things in %d groups (in runs: %s) have %d groupings, each with a rank of its own",
  (things, groups, isOrdered, count) => {
    const groupings = countGroupings(things, groups, isOrdered);
    const all = Array.from({ length: groupings.count }, (_, rank) => groupingAt(groupings, rank));
    expect(new Set(all.map(String)).size).toBe(count);
    expect(all.every((grouping) => new Set(grouping).size === groups)).toBe(true);
    expect(all.every((grouping) => String(grouping) === String(grouping.toSorted()))).toBe(isOrdered || count === 1);
  },
);

test("every grouping is drawn as often as any other", () => {
  const [groupings, random, times] = [countGroupings(4, 2, false), seededRandom(1), new Map()];
  for (let draw = 0; draw < 7000; draw++) {
    const key = String(randomGrouping(groupings, random));
    times.set(key, (times.get(key) ?? 0) + 1);
  }
  // Four SEs of a count of 1,000.
  expect([...times.values()].filter((count) => Math.abs(count - 1000) < 120)).toHaveLength(7);
});

test("choose gives R's values", () => {
  expect([choose(69, 3), choose(5, 0), choose(3, 4)]).toEqual([52394, 1, 0]);
});
