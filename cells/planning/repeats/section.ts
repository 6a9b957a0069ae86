import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import { type Block, prose, table } from "../../../src/report/blocks.js";
import { count, describeConfidence, fixed, live } from "../../../src/report/format.js";
import { histogramFigure } from "../../../src/report/histogram-figure.js";
import { criticalZ } from "../../../src/stats/distributions.js";
import { decimalsToShow } from "../truth/result.js";
import type { Performance, Repeats } from "./result.js";

export function repeatsSection({ studies, internal: rows }: Repeats, confidence: number): Block[] {
  const percent = (share: number | null) => fixed(share && 100 * share, 1);
  const adopted = rows.find(({ key }) => key === "abundance");
  const isAdoptedDistinct = rows.filter(({ mean }) => mean === adopted?.mean).length === 1;
  const plotted = rows.filter(
    ({ key, estimated }) =>
      estimated > 1 && (key === "chapman" || key === "darroch" || (key === "abundance" && isAdoptedDistinct)),
  );
  const coverageMargin = criticalZ(0.95) * Math.sqrt((confidence * (1 - confidence)) / studies);
  return [
    prose`The simulated study was run ${formatCount(studies)} times, each with new fish.`,
    ...(adopted ? describeAdopted(adopted, confidence) : []),
    table({
      caption: "Each estimator over the simulated studies.",
      columns: ["Result", "Truth", "Mean", "Bias (%)", "CV (%)", "Stated CV (%)", "Covered (%)", "Studies"].map(
        (label) => ({ label }),
      ),
      rows: rows.map((row) => [
        row.name,
        ...[row.truth, row.mean].map((value) => fixed(value, decimalsToShow(row))),
        ...[row.bias, row.cv, row.statedCv, row.coverage].map(percent),
        count(row.estimated),
      ]),
      footnote: `Bias and CV are the mean and SD of the errors, as shares of the truth. The stated CV is what the typical study's own SE claims. By chance alone, a sound interval's coverage can be ${formatPercent(coverageMargin, 0)} either side of ${describeConfidence(confidence)}.`,
    }),
    ...(plotted.length > 0
      ? [
          histogramFigure(
            "The estimates of abundance from the simulated studies. The line is the truth.",
            "Fish",
            plotted.map(({ name, histogram, truth }) => ({ label: name, histogram, mark: truth })),
          ),
        ]
      : []),
  ];
}

function describeAdopted({ bias, biasSe, coverage }: Performance, confidence: number): Block[] {
  if (bias === null || biasSe === null || coverage === null) return [];
  const verdict =
    Math.abs(bias) < criticalZ(0.95) * biasSe
      ? "which chance could explain"
      : `so it runs ${bias > 0 ? "high" : "low"}`;
  return [
    prose`The adopted estimate's mean error is ${live("repeats.abundance.bias", bias, "percent")}, ${verdict}. Its
      ${describeConfidence(confidence)} interval held the truth in ${live("repeats.abundance.coverage", coverage, "percent")} of the studies.`,
  ];
}
