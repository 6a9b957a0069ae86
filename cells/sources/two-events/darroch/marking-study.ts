import { defineNode } from "../../../../src/graph/node.js";
import type { StratifiedCounts, StratumNames } from "../../../../src/methods/two-events/counts.js";
import type { Model } from "../../../../src/methods/two-events/darroch/solution.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { modelFor, settings } from "./assumption.js";

/** All that is needed to estimate abundance again from other draws of the same fish. */
export interface MarkingStudy {
  readonly table: StratifiedCounts;
  readonly model: Model;
  readonly names: StratumNames;
  /** Some recaptures are of unknown release, and stand in the table as shares. */
  readonly hasUncertain: boolean;
}

export const markingStudy = defineNode({
  name: "marking study",
  inputs: { matrix, division, settings },
  compute: ({ matrix: { recaptures, released, unmarked, strata, working }, division, settings }): MarkingStudy => ({
    table: { recaptures, released, unmarked },
    model: modelFor(settings, division.release),
    names: strata,
    hasUncertain: working.table.uncertain.length > 0,
  }),
});
