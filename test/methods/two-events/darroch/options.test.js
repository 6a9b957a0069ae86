import { expect, test } from "vitest";
import { parseDarrochOptions } from "../../../../src/methods/two-events/darroch/options.js";
import { resolveShare } from "../../../../src/methods/two-events/darroch/share.js";

const NAMES = [["Upper"], ["Middle"], ["Lower"]];

test("shared strata answer to their names in any case, and to their numbers from 1", () => {
  expect(resolveShare([["lower", 1]], NAMES)).toEqual([[0, 2]]);
});

test("strata that are named by numbers answer only to those names", () => {
  expect(resolveShare([[3, 4]], [["2"], ["3"], ["4"]])).toEqual([[1, 2]]);
  expect(() => resolveShare([[1, 2]], [["2"], ["3"], ["4"]])).toThrow(/"1", which is no release stratum/);
});

test.each([
  [
    {
      share: [
        [1, 2],
        [2, 3],
      ],
    },
    /Middle in two sets/,
  ],
  [{ share: [1, 2] }, /list of lists/],
  [{ method: "moments", share: [[1, 2]] }, /needs the likelihood/],
  [{ emptycells: "free" }, /not an option.*emptyCells/],
])("the options %j are refused with a reason", (options, message) => {
  expect(() => parseDarrochOptions(options, NAMES)).toThrow(message);
});
