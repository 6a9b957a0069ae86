import { extent, range } from "d3";
import { type PearsonCurve, pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";
import { className } from "../../../src/methods/selectivity/selection.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { bandAxis, lengthAxis, SHARE_AXIS } from "../../../src/report/plot-layout.js";
import type { Shares } from "./contrast.js";
import type { Effect } from "./effect.js";

/** The curve at 61 lengths, over the range of those given. */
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

/** `fitted` is drawn too, where the curve has been moved from it. */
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

/** A point for each of the three values that a row has, and the scale that tells them apart. */
function unfold<Row extends Shares>(rows: readonly Row[], scale: number) {
  const present = SERIES.filter(({ key }) => rows.some((row) => row[key] !== null));
  return {
    points: present.flatMap(({ key, label }) =>
      rows.map((row) => ({ ...row, series: label, value: row[key] && scale * row[key] })),
    ),
    color: { domain: present.map(({ label }) => label), range: present.map(({ colour }) => colour), legend: true },
  };
}

export function lengthEffectFigure(rows: Effect["byLength"], bin: number, basis: string): Figure {
  const { points, color } = unfold(rows, 100);
  const x = ({ length }: (typeof points)[number]): number => (length ?? 0) + bin / 2;
  return figure(`Lengths as caught and as corrected${basis}.`, (Plot, width) => ({
    height: 220,
    marginTop: 28,
    marginBottom: 42,
    x: lengthAxis(width),
    y: SHARE_AXIS,
    color,
    marks: [Plot.line(points, { x, y: "value", stroke: "series", strokeWidth: 2 }), Plot.ruleY([0])],
  }));
}

export function ageEffectFigure(rows: Effect["byAge"], basis: string): Figure {
  const { points, color } = unfold(rows, 100);
  const label = rows.some(({ sex }) => sex) ? "Sex and age" : "Age";
  return figure(`${label} as caught and as corrected${basis}.`, (Plot, width) => {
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

export function lengthAtAgeFigure(rows: Effect["lengthAtAge"]): Figure {
  const { points, color } = unfold(rows, 1);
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
