import { at } from "../common/lists.js";
import { formatFixed } from "../common/numbers.js";
import { type Estimate, isKnown } from "../stats/estimate.js";
import { COLOURS, type Figure, figure } from "./blocks.js";
import { labelMargin, shortLabel } from "./plot-layout.js";
import { intervalLine, writeWhole } from "./tips.js";

interface LabelledEstimate {
  readonly label: string;
  readonly estimate: Estimate | null;
  readonly isFilled: boolean;
}

/** Draws estimates of numbers of fish one above another, each with its interval. */
export function intervalFigure(caption: string, estimates: readonly LabelledEstimate[]): Figure {
  const points = estimates
    .flatMap(({ estimate, ...rest }) =>
      isKnown(estimate) ? [{ ...rest, value: estimate.value, low: estimate.ci[0], high: estimate.ci[1] }] : [],
    )
    .map((point, row) => ({ ...point, row }));
  return figure(caption, (Plot, width) => ({
    height: 60 + (points.length > 4 ? 36 : 44) * points.length,
    marginLeft: labelMargin(points.map(({ label }) => label)),
    marginRight: 30,
    marginBottom: 42,
    x: {
      label: "Fish",
      labelAnchor: "center",
      labelArrow: false,
      grid: true,
      zero: true,
      nice: true,
      ticks: width / 160,
    },
    y: { type: "point", label: null, tickSize: 0, tickFormat: (row: number) => shortLabel(at(points, row).label) },
    tips: () =>
      points.map((point) => ({
        x: point.value,
        y: point.row,
        lines: [point.label, `${writeWhole(point.value)} fish`, intervalLine(point, writeWhole)],
      })),
    marks: [
      Plot.ruleY(points, { y: "row", x1: "low", x2: "high", stroke: COLOURS.estimate, strokeWidth: 2 }),
      Plot.dot(points, {
        x: "value",
        y: "row",
        r: 5,
        stroke: COLOURS.estimate,
        fill: ({ isFilled }) => (isFilled ? COLOURS.estimate : COLOURS.paper),
      }),
      Plot.text(points, { x: "value", y: "row", dy: -14, text: ({ value }) => formatFixed(value, 0) }),
    ],
  }));
}
