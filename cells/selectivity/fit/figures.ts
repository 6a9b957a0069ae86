import { extent, range } from "d3";
import { formatFixed } from "../../../src/common/numbers.js";
import type { BeforeAndAfter } from "../../../src/methods/selectivity/compositions.js";
import { type PearsonCurve, pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";
import { className } from "../../../src/methods/selectivity/selection.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { bandAxis, lengthAxis, SHARE_AXIS } from "../../../src/report/plot-layout.js";
import { lengthClassWords, withValues, writePercent, writeWhole } from "../../../src/report/tips.js";
import { classLabel } from "../../common/names.js";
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
    tips: () =>
      curvePoints(curve, lengths).map(({ length, value }) => ({
        x: length,
        y: value,
        lines: [
          `Fish of ${writeWhole(length)} mm`,
          `Selectivity ${formatFixed(value, 2)}`,
          fitted !== undefined && `As fitted, ${formatFixed(pearsonSelectivity(fitted, length), 2)}`,
        ],
      })),
    marks: [
      fitted && Plot.line(curvePoints(fitted, lengths), { x: "length", y: "value", strokeDasharray: "4 4" }),
      Plot.line(curvePoints(curve, lengths), { x: "length", y: "value", stroke: COLOURS.estimate, strokeWidth: 2 }),
    ],
  }));
}

const SERIES = [
  { key: "caught", label: "As caught", colour: COLOURS.observed },
  { key: "corrected", label: "Corrected", colour: COLOURS.estimate },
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
    tips: () =>
      withValues(points).map((point) => ({
        x: x(point),
        y: point.value,
        lines: [
          lengthClassWords(point.length ?? 0, (point.length ?? 0) + bin),
          `${point.series}: ${writePercent(point.value)}`,
        ],
      })),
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
      tips: () =>
        withValues(points).map((point) => ({
          fx: className(point),
          x: point.series,
          y: [0, point.value],
          lines: [classLabel(point), `${point.series}: ${writePercent(point.value)}`],
        })),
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
      tips: () =>
        withValues(points).map(({ age, series, value }) => ({
          fx: age ?? "",
          x: series,
          y: value,
          lines: [`Mean length at age ${age}`, `${series}: ${writeWhole(value)} mm`],
        })),
      marks: [Plot.dot(points, { fx: "age", x: "series", y: "value", fill: "series", r: 4 })],
    };
  });
}
