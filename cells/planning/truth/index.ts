import { type GraphNode, optional } from "../../../src/graph/node.js";
import { coversTruth, relativeError } from "../../../src/methods/planning/estimator-performance.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { intervalRule } from "../../common/assumptions.js";
import { NEEDS_SIMULATION } from "../../data/simulation/index.js";
import { simulatedRun } from "../../data/simulation/simulated-run.js";
import { include } from "../../data/tables/include.js";
import { PAIRED_NODES, pairWithTruth } from "./pairs.js";
import { indexByKey, type Truth } from "./result.js";
import { truthSection } from "./section.js";

export const truth = defineCell({
  name: "truth",
  title: "Against the truth",
  needs: NEEDS_SIMULATION,
  isAlwaysPlaced: true,
  inputs: {
    ...Object.fromEntries(PAIRED_NODES.map((node) => [node.id, optional<unknown>(node)])),
    simulatedRun,
    include,
    intervalRule,
  },
  compute: (inputs, notes): Truth => {
    const values: Readonly<Record<string, unknown>> = inputs;
    const pairs = pairWithTruth(<Value>({ id }: GraphNode<Value>) => values[id] as Value | undefined);
    if (Object.values(inputs.include).some((conditions) => Object.keys(conditions ?? {}).length > 0))
      notes.warn(
        "truth-of-whole-run",
        "The truth is that of the whole run, but include leaves some fish out of the estimates.",
      );
    const rows = pairs.map((pair) => ({ ...pair, error: relativeError(pair), covered: coversTruth(pair) }));
    return { ...indexByKey(rows), internal: rows };
  },
  section: (result, { intervalRule }) => truthSection(result, intervalRule.confidence),
});
