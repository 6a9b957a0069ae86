import { at } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { pearsonResiduals } from "../../../../src/methods/two-events/darroch/residuals.js";
import { type Block, COLOURS, type Figure, figure, prose, table } from "../../../../src/report/blocks.js";
import { fixed, live } from "../../../../src/report/format.js";
import { bandAxis, labelMargin, shortLabel } from "../../../../src/report/plot-layout.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { DarrochResult } from "./result.js";

/** Shows how well the likelihood fits, and lists its other maxima. The closed form has neither. */
export function fitBlocks(result: DarrochResult, matrix: RecaptureMatrix, alpha: number): Block[] {
  const { fit, fitted, deviance, aic, otherMaxima, mixing, total } = result;
  if (!fitted || deviance === null) return [];
  const subject = mixing ? "With the recaptures of unknown release shared out, the" : "The";
  const [shownDeviance, shownAic] = [live("darroch.deviance", deviance), live("darroch.aic", aic)];
  const verdict = fit
    ? prose`${subject} test of fit gives ${live("darroch.fit", fit)}, ${fit.p < alpha ? "so the model fits poorly" : "so there is no sign of a poor fit"}.
        The deviance is ${shownDeviance}, and AIC ${shownAic}.`
    : prose`${subject} model has no degrees of freedom left, so its fit cannot be tested. The deviance is ${shownDeviance}, and AIC ${shownAic}.`;
  const best = { value: (mixing?.shared ?? total)?.value, deviance };
  const maxima = table({
    caption: "The maxima of the likelihood that were found from several starts.",
    columns: ["Maximum", "Fish", "Deviance", "Above the best"].map((label) => ({ label })),
    rows: [best, ...otherMaxima].map((maximum, index) => [
      index === 0 ? "Best" : `Other ${index}`,
      fixed(maximum.value),
      fixed(maximum.deviance, 2),
      index === 0 ? "" : fixed(maximum.deviance - deviance, 2),
    ]),
    footnote: "One within 4 of the best is nearly as well supported.",
  });
  return [
    verdict,
    ...(fit || deviance > 0.005 ? [residualFigure(result, fitted, matrix)] : []),
    ...(otherMaxima.length > 0 ? [maxima] : []),
  ];
}

const [UNMARKED, NOT_RECOVERED] = ["Unmarked", "Not recovered"];

function residualFigure(
  { byRelease }: DarrochResult,
  fitted: NonNullable<DarrochResult["fitted"]>,
  matrix: RecaptureMatrix,
): Figure {
  const { release, recovery } = matrix.strata;
  const cells = pearsonResiduals(matrix, fitted, byRelease ? "release" : "recovery");
  const [rows, columns] = byRelease ? [[...release, UNMARKED], recovery] : [release, [...recovery, NOT_RECOVERED]];
  const caption =
    "Pearson residuals of the fit. Blue cells hold more fish than were fitted, and grey ones fewer; those outlined lie beyond ±2, and fit poorly. A blank cell is fitted as empty.";
  return figure(caption, (Plot, width) => {
    const marginLeft = labelMargin(rows) + 20;
    const { axis, marginBottom, step } = bandAxis(columns, width - marginLeft);
    const place = { x: "column", y: "row" };
    // The axes are by position, since a stratum could have the same name as a margin.
    const positions = (labels: readonly string[]): number[] => labels.map((_, index) => index);
    return {
      height: 10 + marginBottom + rows.length * (rows.length > 9 ? 20 : 32),
      marginLeft,
      marginBottom,
      marginTop: 6,
      x: {
        ...axis,
        domain: positions(columns),
        ticks: positions(columns).filter((index) => index % Math.ceil(16 / step) === 0),
        tickFormat: (index: number) => shortLabel(at(columns, index)),
        label: "Recovered in",
      },
      y: {
        type: "band",
        domain: positions(rows),
        label: "Released in",
        tickSize: 0,
        tickFormat: (index: number) => shortLabel(at(rows, index)),
      },
      opacity: { domain: [0, 3], range: [0.06, 0.6], clamp: true },
      tips: () =>
        cells.map(({ row, column, residual }) => ({
          x: column,
          y: row,
          lines: [
            `Pearson residual ${formatFixed(residual, 2)}`,
            `Release: ${at(rows, row)}`,
            `Recovery: ${at(columns, column)}`,
          ],
        })),
      marks: [
        Plot.cell(cells, {
          ...place,
          fill: ({ residual }) => (residual > 0 ? COLOURS.estimate : COLOURS.observed),
          fillOpacity: ({ residual }) => Math.abs(residual),
        }),
        Plot.cell(
          cells.filter(({ residual }) => Math.abs(residual) > 2),
          { ...place, stroke: "currentColor", strokeWidth: 1.5 },
        ),
        Plot.text(step > 32 ? cells : [], { ...place, text: ({ residual }) => formatFixed(residual, 1) }),
      ],
    };
  });
}
