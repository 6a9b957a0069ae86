import { defineNode } from "../../../src/graph/node.js";
import { samplesByName } from "../../../src/tally/trait-counts.js";
import { describedFish } from "../../selectivity/fit/described-fish.js";

const FEWEST_ROWS_MERGED = 1000;

/**
 * Whether the like fish of a stratum are merged into one tally. That changes no estimate, and spares a long table most
 * of its work. The draws are seeded tally by tally, so they take their plans from a variant in which this is false.
 */
export const mergesTallies = defineNode({
  name: "whether like fish are merged",
  inputs: { fish: describedFish },
  compute: ({ fish }): boolean =>
    Object.values(samplesByName(fish)).some((set) =>
      set?.margins.some(({ table }) => table.numRows() >= FEWEST_ROWS_MERGED),
    ),
});
