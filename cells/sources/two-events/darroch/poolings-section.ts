import type { FitWarning } from "../../../../src/methods/two-events/darroch/search.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import type { Edit } from "../../../../src/report/controls.js";
import { NO_NUMBER, pValue, withSe } from "../../../../src/report/format.js";
import type { OfferedPooling, OfferedSharing } from "./result.js";
import { writeSharings } from "./sharings.js";

const WARNING_WORDS: Record<FitWarning, string> = {
  boundary: "on the boundary",
  rivals: "rival maxima",
  belowMarks: "a stratum below its marks",
};

/** Shared probabilities name the strata that a pooling replaces, so they go with them. */
export function poolingEdits(strata: Edit["value"], hasShare: boolean): Edit[] {
  return [{ path: "strata", value: strata }, ...(hasShare ? [{ path: "darroch.share", value: null }] : [])];
}

export function poolingBlocks(
  poolings: readonly OfferedPooling[],
  alpha: number,
  hasShare: boolean,
  isSharedByInclude: boolean,
): Block[] {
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
        edits: poolingEdits(strata, hasShare),
      })),
      footnote:
        "Alike tests that the strata pooled have one recovery rate or marked fraction; pooling unlike strata can hide a bias. A square matrix fits exactly, so its fit cannot be tested." +
        (poolings.some(({ blemishes }) => blemishes.length > 0) ? " Fits with a flaw of their own come last." : "") +
        (isSharedByInclude
          ? " With new recovery strata, include shares the recaptures of unknown release anew, so a figure may move a little when it is applied."
          : ""),
    }),
  ];
}

export function sharingEdits({ share, keeping, strata }: OfferedSharing): Edit[] {
  return [
    ...(strata ? [{ path: "strata", value: strata }] : []),
    // The whole key is written, so that in a group the edit is that group's alone.
    { path: "darroch", value: { share, ...keeping } },
  ];
}

export function sharingBlocks(sharings: readonly OfferedSharing[]): Block[] {
  const [best] = sharings;
  if (!best) return [];
  return [
    table({
      caption:
        "Release strata that could share a marking probability, for a fit that is admissible and shows no lack of fit.",
      columns: [
        { label: "Share", words: true },
        { label: "Fish" },
        { label: "SE" },
        { label: "Fit", group: "P" },
        { label: "Caution", words: true },
      ],
      rows: sharings.map(({ shares, total, fit, blemishes }) => [
        shares,
        ...withSe(total),
        fit ? pValue(fit.p) : "exact",
        blemishes.map((warning) => WARNING_WORDS[warning]).join("; "),
      ]),
      actions: sharings.map((sharing) => ({
        label: "Apply",
        description: `Apply one marking probability to ${sharing.shares}`,
        edits: sharingEdits(sharing),
      })),
      footnote: `The strata stay apart, and are taken to have had the same share of their fish marked. The first row is ${writeSharings([best])}.`,
    }),
  ];
}
