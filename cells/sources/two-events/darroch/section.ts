import { at, sum } from "../../../../src/common/lists.js";
import { formatNumber } from "../../../../src/common/numbers.js";
import type { DarrochEstimate } from "../../../../src/methods/two-events/darroch/estimate.js";
import { type Block, prose, type Table, table } from "../../../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../../../src/report/common-tables.js";
import { count, describeConfidence, fixed, live, ofResult, withSe } from "../../../../src/report/format.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import type { IntervalRule } from "../../../../src/stats/intervals.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import type { BothStrata } from "../../../../src/tally/recapture-matrix.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { DarrochSettings } from "./assumption.js";
import { fitBlocks } from "./fit-section.js";
import { mixingBlocks } from "./mixing-section.js";
import { modelBlocks } from "./models-section.js";
import { poolingBlocks, sharingBlocks } from "./poolings-section.js";
import { probabilityFigure } from "./probability-figure.js";
import type { DarrochResult } from "./result.js";

interface SectionInputs {
  readonly matrix: RecaptureMatrix;
  readonly events: Events;
  readonly division: BothStrata;
  readonly settings: DarrochSettings;
  readonly alpha: number;
  readonly intervalRule: IntervalRule;
}

export function darrochSection(
  fit: DarrochResult,
  { matrix, events, division, settings, alpha, intervalRule }: SectionInputs,
): Block[] {
  const { total, mixing, poolings, schaefer } = fit;
  const offeredPoolings = poolings
    ? poolingBlocks(poolings, alpha, Boolean(settings.share?.length), events.sharedByInclude !== undefined)
    : [];
  const candidates = mixing ? mixingBlocks(mixing, matrix.strata) : [];
  if (!total) {
    const offers = [...offeredPoolings, ...sharingBlocks(fit.sharings ?? [])];
    return [prose`Darroch's (1961) estimator gives no estimate for these strata.`, ...offers, ...candidates];
  }
  if (matrix.recaptures.flat().length === 1)
    return [
      prose`With one stratum, Darroch's (1961) estimator is Petersen's, and gives ${live("darroch.total", total)} fish.`,
    ];
  return [
    describeEstimate(fit, total, intervalRule.confidence),
    ...likelihoodOffer(fit),
    ...(fit.byRelease ? [releaseTable(fit, matrix, intervalRule.confidence)] : []),
    ...(fit.byRecovery
      ? [recoveryTable(matrix.internal.hasDiagonal ? fit : { ...fit, unmarkedPlusMarks: null }, matrix)]
      : []),
    ...probabilityFigure(fit, matrix, division, intervalRule.confidence),
    ...candidates,
    ...fitBlocks(fit, matrix, alpha),
    ...modelBlocks(fit.models),
    ...offeredPoolings,
    ...(schaefer
      ? [
          prose`For comparison, Schaefer's (1951) estimator gives ${live("darroch.schaefer", schaefer)} fish. It has no SE,
            and needs the same conditions as an unstratified estimate.`,
        ]
      : []),
  ];
}

function describeEstimate(
  { method, byRelease, condition }: DarrochEstimate,
  total: KnownEstimate,
  confidence: number,
): Block {
  const methodSentence =
    method === "moments"
      ? "The fit is admissible: the matrix can be solved, and every capture probability at recovery lies between 0 and 1."
      : byRelease
        ? "It is fitted by maximum likelihood, with the probabilities of marking estimated, so the run is divided by release stratum only."
        : "It is fitted by maximum likelihood. There are more release than recovery strata, so the probabilities of recovery are estimated, and the run is divided by recovery stratum only.";
  return prose`Darroch's (1961) estimator lets each stratum have its own capture probability. It gives
    ${live("darroch.total", total)} fish, with a ${describeConfidence(confidence)} interval of
    ${live("darroch.total.ci", total.ci)}. ${methodSentence} The matrix has a condition number of ${formatNumber(condition ?? 0)}; the
    larger that is, the more the estimate turns on a few recaptures.`;
}

function likelihoodOffer({ total, byLikelihood }: DarrochResult): Table[] {
  if (!byLikelihood) return [];
  return [
    table({
      caption: "The likelihood holds a stratum at its own marks, where the closed form puts it below them.",
      columns: [{ label: "Method" }, { label: "Fish" }, { label: "SE" }],
      rows: [
        ["Closed form", ...withSe(total)],
        ["Maximum likelihood", ...withSe(byLikelihood)],
      ],
      actions: [
        undefined,
        {
          label: "Apply",
          description: "Apply maximum likelihood",
          edits: [{ path: "darroch.method", value: "likelihood" }],
        },
      ],
    }),
  ];
}

function releaseTable(
  { byRelease, markingProbabilities, total, method }: DarrochEstimate,
  { strata, released }: RecaptureMatrix,
  confidence: number,
): Table {
  const rows = (byRelease ?? []).map((size, i) => [
    at(strata.release, i),
    count(at(released, i)),
    ...ofResult(`darroch.markingProbabilities.${i}`, fixed(markingProbabilities?.[i], 3)),
    ...ofResult(`darroch.byRelease.${i}`, ...estimateEntries(size)),
  ]);
  return table({
    caption: "Fish present in each release stratum.",
    columns: [
      { label: "Release stratum" },
      { label: "Marked" },
      { label: "Capture probability" },
      ...estimateColumns("Fish", confidence),
    ],
    rows: [...rows, ["All", count(sum(released)), "", ...ofResult("darroch.total", ...estimateEntries(total))]],
    totals: [rows.length],
    footnote: `The total's SE includes the covariances among the strata.${method === "likelihood" ? " Each stratum's SE is that of its expected number of fish, as in SPAS, and so a little larger." : ""}`,
  });
}

function recoveryTable(fit: DarrochEstimate, { strata, examined }: RecaptureMatrix): Table {
  const rows = strata.recovery.map((name, j) => [
    name,
    count(at(examined, j)),
    ...ofResult(`darroch.captureProbabilities.${j}`, fixed(fit.captureProbabilities?.[j], 3)),
    ...ofResult(`darroch.unmarkedByRecovery.${j}`, ...withSe(fit.unmarkedByRecovery?.[j])),
    ...ofResult(`darroch.byRecovery.${j}`, ...withSe(fit.byRecovery?.[j])),
    ...(fit.unmarkedPlusMarks
      ? ofResult(`darroch.unmarkedPlusMarks.${j}`, fixed(fit.unmarkedPlusMarks[j]?.value))
      : []),
  ]);
  return table({
    caption: "Fish present in each recovery stratum.",
    columns: [
      { label: "Recovery stratum" },
      { label: "Examined" },
      { label: "Capture probability" },
      { label: "Fish", group: "Unmarked" },
      { label: "SE", group: "Unmarked" },
      { label: "Fish", group: "All" },
      { label: "SE", group: "All" },
      ...(fit.unmarkedPlusMarks ? [{ label: "Unmarked + marks" }] : []),
    ],
    rows,
    ...(fit.unmarkedPlusMarks && {
      footnote:
        "The last column adds the marks of the matching release stratum to the unmarked fish, as some agency reports do. It has the SE of the unmarked fish.",
    }),
  });
}
