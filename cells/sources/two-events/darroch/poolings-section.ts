import type { FitWarning } from "../../../../src/methods/two-events/darroch/poolings.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { NO_NUMBER, pValue, withSe } from "../../../../src/report/format.js";
import type { OfferedPooling } from "./result.js";

const WARNING_WORDS: Record<FitWarning, string> = {
  boundary: "on the boundary",
  rivals: "rival maxima",
  belowMarks: "a stratum below its marks",
};

export function poolingBlocks(poolings: readonly OfferedPooling[], alpha: number, hasShare: boolean): Block[] {
  if (poolings.length === 0)
    return [prose`No nearby pooling was found that is admissible and fits. Try other boundaries, or fewer strata.`];
  return [
    table({
      caption: "The nearest poolings that are admissible and show no lack of fit, with the fewest parameters first.",
      columns: [
        { label: "Pool" },
        { label: "Strata" },
        { label: "Fish" },
        { label: "SE" },
        { label: "Fit", group: "P" },
        { label: "Alike", group: "P" },
        { label: "Caution", words: true },
      ],
      rows: poolings.map(({ pools, rows, columns, total, fit, homogeneity, blemishes }) => [
        pools,
        `${rows} × ${columns}`,
        ...withSe(total),
        fit ? pValue(fit.p) : "exact",
        homogeneity ? pValue(homogeneity.p) : NO_NUMBER,
        [
          ...blemishes.map((warning) => WARNING_WORDS[warning]),
          ...((homogeneity?.p ?? 1) < alpha ? ["pools unlike strata"] : []),
        ].join("; "),
      ]),
      actions: poolings.map(({ pools, strata }) => ({
        label: "Apply",
        description: `Apply the pooling ${pools}`,
        edits: [{ path: "strata", value: strata }, ...(hasShare ? [{ path: "darroch.share", value: null }] : [])],
      })),
      footnote:
        "Alike tests that the strata pooled have one recovery rate or marked fraction; pooling unlike strata can hide a bias. A square matrix fits exactly, so its fit cannot be tested." +
        (poolings.some(({ blemishes }) => blemishes.length > 0) ? " Fits with a flaw of their own come last." : ""),
    }),
  ];
}
