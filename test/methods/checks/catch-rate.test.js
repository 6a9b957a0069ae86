import { expect, test } from "vitest";
import { compareCatchRate } from "../../../src/methods/checks/catch-rate.js";

const anHour = (fish) => [{ day: 0, crew: "", tide: "", minutes: 60, catch: fish }];
const near = (value) => expect.closeTo(value, 6);

// By hand: the indices are 24 × 10, 48 × 5 and 144 × 5, of 1,200 in all, and the strata that were fished hold 3,500 fish.
// The correlation is scipy's pearsonr([24, 48, 144], [100, 200, 300]).
test("each fished stratum's share by catch rate is set beside its share by the estimate", () => {
  const comparison = compareCatchRate([
    { name: "A", days: 10, size: 1000, sets: anHour(1) },
    { name: "B", days: 5, size: 1000, sets: anHour(2) },
    { name: "Not fished", days: 5, size: 9000, sets: [] },
    { name: "C", days: 5, size: 1500, sets: anHour(6) },
  ]);
  expect(comparison).toEqual({
    strata: [
      { name: "A", rate: near(24), perDay: 100, indexShare: near(0.2), runShare: near(2 / 7) },
      { name: "B", rate: near(48), perDay: 200, indexShare: near(0.2), runShare: near(2 / 7) },
      { name: "C", rate: near(144), perDay: 300, indexShare: near(0.6), runShare: near(3 / 7) },
    ],
    r: near(0.9449112),
  });
});

test("with nothing caught the shares by catch rate are zero, and there is no correlation", () => {
  const { strata, r } = compareCatchRate([100, 200, 300].map((size) => ({ name: "", days: 1, size, sets: anHour(0) })));
  expect(strata.map(({ indexShare }) => indexShare)).toEqual([0, 0, 0]);
  expect(r).toBeNull();
});
