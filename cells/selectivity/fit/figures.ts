import { extent, range } from "d3";
import type { BeforeAndAfter } from "../../../src/methods/selectivity/compositions.js";
import { type PearsonCurve, pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";
import { className } from "../../../src/methods/selectivity/selection.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { bandAxis, lengthAxis, SHARE_AXIS } from "../../../src/report/plot-layout.js";
import type { CorrectionEffect } from "./result.js";

/** The curve at 61 lengths, evenly spaced over the range of `lengths`. */
function curvePoints(curve: PearsonCurve, lengths: readonly number[]): { length: number; value: number }[] {
  const [least = 0, greatest = 0] = extent(lengths);
  return range(61)
    .map((step) => least + ((greatest - least) * step) / 60)
    .map((length) => ({ length, value: pearsonSelectivity(curve, length) }));
}

export const SELECTIVITY_AXIS = {
  label: "Selectivity",
  labelArrow: false,
  grid: true,
  nice: true,
  zero: true,
} as const;

/** Draws the curve in use. If it has been moved from the fit, `fitted` is drawn beside it. */
export function curveFigure(curve: PearsonCurve, fitted: PearsonCurve | undefined, lengths: readonly number[]): Figure {
  const caption = `Selectivity over the lengths that were sampled${fitted ? ", with the fitted curve dashed" : ""}.`;
  return figure(caption, (Plot, width) => ({
    height: 200,
    marginTop: 28,
    marginBottom: 42,
    x: lengthAxis(width),
    y: SELECTIVITY_AXIS,
    marks: [
      fitted && Plot.line(curvePoints(fitted, lengths), { x: "length", y: "value", strokeDasharray: "4 4" }),
      Plot.line(curvePoints(curve, lengths), { x: "length", y: "value", stroke: COLOURS.first, strokeWidth: 2 }),
    ],
  }));
}

const SERIES = [
  { key: "caught", label: "As caught", colour: COLOURS.second },
  { key: "corrected", label: "Corrected", colour: COLOURS.first },
  { key: "reference", label: "Reference", colour: COLOURS.third },
] as const;

/** Makes a point of each value as caught, as corrected and in the reference, and a colour scale to tell them apart. */
function toPoints<Row extends BeforeAndAfter>(rows: readonly Row[], scale: number) {
  const present = SERIES.filter(({ key }) => rows.some((row) => row[key] !== null));
  return {
    points: present.flatMap(({ key, label }) =>
      rows.map((row) => ({ ...row, series: label, value: row[key] && scale * row[key] })),
    ),
    color: { domain: present.map(({ label }) => label), range: present.map(({ colour }) => colour), legend: true },
  };
}

export function lengthEffectFigure(rows: CorrectionEffect["byLength"], bin: number, captionEnding: string): Figure {
  const { points, color } = toPoints(rows, 100);
  const x = ({ length }: (typeof points)[number]): number => (length ?? 0) + bin / 2;
  return figure(`Lengths as caught and as corrected${captionEnding}.`, (Plot, width) => ({
    height: 220,
    marginTop: 28,
    marginBottom: 42,
    x: lengthAxis(width),
    y: SHARE_AXIS,
    color,
    marks: [Plot.line(points, { x, y: "value", stroke: "series", strokeWidth: 2 }), Plot.ruleY([0])],
  }));
}

export function ageEffectFigure(rows: CorrectionEffect["byAge"], captionEnding: string): Figure {
  const { points, color } = toPoints(rows, 100);
  const label = rows.some(({ sex }) => sex) ? "Sex and age" : "Age";
  return figure(`${label} as caught and as corrected${captionEnding}.`, (Plot, width) => {
    const { axis, marginBottom } = bandAxis(rows.map(className), width - 60);
    return {
      height: 220,
      marginTop: 28,
      marginBottom,
      fx: { ...axis, label },
      x: { axis: null, domain: color.domain },
      y: SHARE_AXIS,
      color,
      marks: [Plot.barY(points, { fx: className, x: "series", y: "value", fill: "series" }), Plot.ruleY([0])],
    };
  });
}

export function lengthAtAgeFigure(rows: CorrectionEffect["lengthAtAge"]): Figure {
  const { points, color } = toPoints(rows, 1);
  return figure("Mean length at age, as caught and as corrected.", (Plot, width) => {
    const { axis, marginBottom } = bandAxis(
      rows.map(({ age }) => age ?? ""),
      width - 60,
    );
    return {
      height: 220,
      marginTop: 28,
      marginLeft: 48,
      marginBottom,
      fx: { ...axis, label: "Total age", padding: 0.5 },
      x: { axis: null, domain: color.domain },
      y: { label: "Length (mm)", labelArrow: false, grid: true, nice: true },
      color,
      marks: [Plot.dot(points, { fx: "age", x: "series", y: "value", fill: "series", r: 4 })],
    };
  });
}
