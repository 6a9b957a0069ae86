import { at, sum } from "../../src/common/lists.js";
import type { DarrochEstimate } from "../../src/methods/darroch.js";
import { type Block, prose, type Table, table } from "../../src/report/blocks.js";
import { estimateColumns, estimateEntries } from "../../src/report/common-tables.js";
import { count, describeConfidence, fixed, live, NO_NUMBER, withSe } from "../../src/report/format.js";
import type { RecaptureMatrix } from "../matrix/index.js";

export function darrochSection(fit: DarrochEstimate, matrix: RecaptureMatrix, confidence: number): Block[] {
  const { total } = fit;
  if (!total) return [prose`Darroch's (1961) estimator gives no estimate for these strata.`];
  const estimate = live("darroch.total", total);
  if (matrix.released.length === 1) {
    return [prose`With one stratum, Darroch's (1961) estimator is Petersen's, and gives ${estimate} fish.`];
  }
  return [
    prose`Darroch's (1961) estimator lets each stratum have its own capture probability. It gives ${estimate} fish, with a
      ${describeConfidence(confidence)} interval of ${live("darroch.total.ci", total.ci)}. The fit is admissible: the
      matrix can be solved, and every capture probability at recovery lies between 0 and 1.`,
    releaseTable(fit, matrix, confidence),
    recoveryTable(fit, matrix),
  ];
}

function releaseTable(
  { byRelease, total }: DarrochEstimate,
  { strata, released }: RecaptureMatrix,
  confidence: number,
): Table {
  const rows = (byRelease ?? []).map((size, i) => [
    at(strata.release, i),
    count(at(released, i)),
    fixed(size && at(released, i) / size.value, 3),
    ...estimateEntries(size),
  ]);
  return table({
    caption: "Fish present in each release stratum.",
    columns: [
      { label: "Release stratum" },
      { label: "Marked" },
      { label: "Capture probability" },
      ...estimateColumns("Fish", confidence),
    ],
    rows: [...rows, ["All", count(sum(released)), "", ...estimateEntries(total)]],
    totals: [rows.length],
    footnote: "The total's SE includes the covariances among the strata.",
  });
}

function recoveryTable(fit: DarrochEstimate, { strata, examined }: RecaptureMatrix): Table {
  const rows = strata.recovery.map((name, j) => [
    name,
    count(at(examined, j)),
    fixed(fit.captureProbabilities?.[j], 3),
    ...withSe(fit.unmarkedByRecovery?.[j]),
    ...withSe(fit.byRecovery?.[j]),
    fit.unmarkedPlusMarks ? fixed(fit.unmarkedPlusMarks[j]?.value) : NO_NUMBER,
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
      { label: "Unmarked + marks" },
    ],
    rows,
    footnote:
      "The last column adds the marks of the matching release stratum to the unmarked fish, as some agency reports do. It has the SE of the unmarked fish.",
  });
}
