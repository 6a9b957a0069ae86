import { type GraphNode, optional } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../src/report/common-tables.js";
import { describeConfidence, fixed, live, NO_NUMBER } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import { withoutError } from "../../../src/stats/estimate.js";
import { intervalRule } from "../../common/assumptions.js";
import { NEEDS_SIMULATION } from "../../data/simulation/index.js";
import { simulatedRun } from "../../data/simulation/simulated-run.js";
import { include } from "../../data/tables/include.js";
import { byKey, decimalsOf, isCovered, PAIRED_NODES, type Pair, pairWithTruth } from "./pairs.js";

export const truth = defineCell({
  name: "truth",
  title: "Against the truth",
  needs: NEEDS_SIMULATION,
  isAlwaysPlaced: true,
  inputs: {
    ...Object.fromEntries(PAIRED_NODES.map((node) => [node.id, optional<unknown>(node)])),
    river: simulatedRun,
    include,
    intervalRule,
  },
  compute: (inputs, notes) => {
    const values: Readonly<Record<string, unknown>> = inputs;
    const pairs = pairWithTruth(<Value>({ id }: GraphNode<Value>) => values[id] as Value | undefined);
    if (Object.values(inputs.include).some((conditions) => Object.keys(conditions ?? {}).length > 0))
      notes.warn("The truth is that of the whole run, but include leaves some fish out of the estimates.");
    const rows = pairs.map((pair) => ({ ...pair, error: errorOf(pair), covered: isCovered(pair) }));
    return { ...byKey(rows), internal: pairs };
  },
  section: ({ internal: pairs, abundance }, { intervalRule: { confidence } }): Block[] => [
    ...(abundance?.estimate
      ? [
          prose`The run was ${live("truth.abundance.truth", abundance.truth)} fish, and this study estimates
            ${live("truth.abundance.estimate", abundance.estimate)}. Its ${describeConfidence(confidence)} interval
            ${abundance.covered ? "holds" : "misses"} the truth.`,
        ]
      : []),
    table({
      caption: "This simulated study's estimates, beside the truth.",
      columns: [
        { label: "Result" },
        { label: "Truth" },
        ...estimateColumns("Estimate", confidence),
        { label: "Error (%)" },
        { label: "Interval", words: true },
      ],
      rows: pairs.map((pair) => {
        const [error, covered] = [errorOf(pair), isCovered(pair)];
        return [
          pair.name,
          fixed(pair.truth, decimalsOf(pair)),
          ...estimateEntries(pair.estimate, decimalsOf(pair)),
          fixed(error && 100 * error, 1),
          covered === null ? NO_NUMBER : covered ? "holds" : "misses",
        ];
      }),
    }),
    intervalFigure("The true run, and this simulated study's estimates of it.", [
      { label: "Truth", estimate: withoutError(abundance?.truth ?? 0), isFilled: true },
      ...pairs
        .filter(({ key }) => key === "chapman" || key === "darroch" || key === "abundance")
        .map(({ key, name, estimate }) => ({
          label: key === "abundance" ? "Adopted" : name,
          estimate,
          isFilled: false,
        })),
    ]),
  ],
});

/** As a share of the truth. */
function errorOf({ truth: value, estimate }: Pair): number | null {
  return estimate?.value === null || !estimate || value === 0 ? null : estimate.value / value - 1;
}
