import { defineNode } from "../../../../src/graph/node.js";
import type { StratifiedCounts, StratumNames } from "../../../../src/methods/two-events/counts.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import { events } from "../../../data/tables/index.js";
import { division } from "../matrix/division.js";
import { matrix } from "../matrix/index.js";
import { darrochSettings, modelFor } from "./assumption.js";

/** All that is needed to estimate abundance again from other draws of the same fish. */
export interface MarkingStudy {
  readonly table: StratifiedCounts;
  readonly model: DarrochModel;
  readonly names: StratumNames;
  /** Whether some recaptures are of unknown release, and so stand in the table as shares. */
  readonly hasUncertain: boolean;
}

export const markingStudy = defineNode({
  name: "marking study",
  inputs: { matrix, division, events, settings: darrochSettings },
  compute: ({
    matrix: { recaptures, released, unmarked, strata, internal },
    division,
    events,
    settings,
  }): MarkingStudy => ({
    table: { recaptures, released, unmarked },
    model: modelFor(settings, division.release),
    names: strata,
    hasUncertain: internal.table.uncertain.length > 0 || events.sharedByInclude !== undefined,
  }),
});
