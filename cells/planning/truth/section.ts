import { type Block, prose, table } from "../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../src/report/common-tables.js";
import { describeConfidence, fixed, live, NO_NUMBER } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import { withoutError } from "../../../src/stats/estimate.js";
import { decimalsToShow, type Truth } from "./result.js";

export function truthSection({ internal: pairs, abundance }: Truth, confidence: number): Block[] {
  return [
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
      rows: pairs.map((pair) => [
        pair.name,
        fixed(pair.truth, decimalsToShow(pair)),
        ...estimateEntries(pair.estimate, decimalsToShow(pair)),
        fixed(pair.error && 100 * pair.error, 1),
        pair.covered === null ? NO_NUMBER : pair.covered ? "holds" : "misses",
      ]),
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
  ];
}
