import { defineNode } from "../../../../src/graph/node.js";
import { describeMixture, findMixtures } from "../../../../src/tally/mixtures.js";
import { include } from "../../../data/tables/include.js";
import { events } from "../../../data/tables/index.js";
import { strataColumns } from "../../../data/tables/one-population.js";
import { groupRule } from "../estimate/group-rule.js";

const groupColumns = defineNode({
  name: "group columns",
  inputs: { groupRule },
  compute: ({ groupRule }) => groupRule.by ?? [],
});

/** Warns if the two events may not be of one population, as where each lake has its own fish. */
export const oneStudy = defineNode({
  name: "check of one study",
  inputs: { events, include, strataColumns, groupColumns },
  compute: ({ events, include, strataColumns, groupColumns }, notes): null => {
    const settled = [...strataColumns, ...groupColumns, ...Object.keys(include.both)];
    for (const mixture of findMixtures({ events, samples: undefined, passage: undefined, matrixColumn: undefined })) {
      const { kind, column } = mixture;
      if (kind !== "water" || settled.includes(column)) continue;
      notes.warn(
        "several-populations",
        `${describeMixture(mixture)} Pooling them can bias the estimate. Estimate each with ${column === "site" ? "strata" : "groups"}: {by: ${column}}, or choose one with all: {where: {${column}: …}} under data.`,
      );
    }
    return null;
  },
});
