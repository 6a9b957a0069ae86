import { at } from "../../../../src/common/lists.js";
import { formatFixed } from "../../../../src/common/numbers.js";
import { LEAST_TESTED } from "../../../../src/methods/two-events/darroch/likelihood.js";
import { type Block, COLOURS, type Figure, figure, prose, table } from "../../../../src/report/blocks.js";
import { fixed, live } from "../../../../src/report/format.js";
import { bandAxis, labelMargin, shortLabel } from "../../../../src/report/plot-layout.js";
import type { RecaptureMatrix } from "../matrix/result.js";
import type { DarrochResult } from "./result.js";

/** How well the likelihood fits, and its other maxima. The closed form has neither. */
export function fitBlocks(result: DarrochResult, matrix: RecaptureMatrix, alpha: number): Block[] {
  const { fit, fitted, deviance, aic, otherMaxima, mixing, total } = result;
  if (!fitted || deviance === null) return [];
  const subject = mixing ? "With the recaptures of unknown release shared out, the" : "The";
  const measures = [live("darroch.deviance", deviance), live("darroch.aic", aic)] as const;
  const verdict = fit
    ? prose`${subject} test of fit gives ${live("darroch.fit", fit)}, ${fit.p < alpha ? "so the model fits poorly" : "so there is no sign of a poor fit"}.
        The deviance is ${measures[0]}, and AIC ${measures[1]}.`
    : prose`${subject} model has no degrees of freedom left, so its fit cannot be tested. The deviance is ${measures[0]}, and AIC ${measures[1]}.`;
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

const [UNMARKED, UNSEEN] = ["Unmarked", "Not recovered"];

function residualFigure(
  { byRelease }: DarrochResult,
  fitted: NonNullable<DarrochResult["fitted"]>,
  matrix: RecaptureMatrix,
): Figure {
  const { release, recovery } = matrix.strata;
  // By position, since a stratum could itself be named as a margin is.
  const cell = (row: number, column: number, observed: number, expected: number) =>
    expected > LEAST_TESTED ? [{ row, column, residual: (observed - expected) / Math.sqrt(expected) }] : [];
  const cells = [
    ...matrix.recaptures.flatMap((row, i) =>
      row.flatMap((fish, j) => cell(i, j, fish, at(at(fitted.recaptures, i), j))),
    ),
    ...(byRelease
      ? matrix.unmarked.flatMap((fish, j) => cell(release.length, j, fish, at(fitted.unmarked, j)))
      : matrix.neverRecaptured.flatMap((fish, i) => cell(i, recovery.length, fish, at(fitted.neverRecaptured, i)))),
  ];
  const [rows, columns] = byRelease ? [[...release, UNMARKED], recovery] : [release, [...recovery, UNSEEN]];
  const caption =
    "Pearson residuals of the fit. Blue cells hold more fish than were fitted, and orange ones fewer; those outlined lie beyond ±2, and fit poorly. A blank cell is fitted as empty.";
  return figure(caption, (Plot, width) => {
    const marginLeft = labelMargin(rows) + 20;
    const { axis, marginBottom, step } = bandAxis(columns, width - marginLeft);
    const place = { x: "column", y: "row" };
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
      marks: [
        Plot.cell(cells, {
          ...place,
          fill: ({ residual }) => (residual > 0 ? COLOURS.first : COLOURS.second),
          fillOpacity: ({ residual }) => Math.abs(residual),
        }),
        Plot.cell(
          cells.filter(({ residual }) => Math.abs(residual) > 2),
          { ...place, stroke: "currentColor", strokeWidth: 1.5 },
        ),
        Plot.text(step > 28 ? cells : [], { ...place, text: ({ residual }) => formatFixed(residual, 1) }),
      ],
    };
  });
}
