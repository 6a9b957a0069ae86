import { extent, range } from "d3";
import { formatNumber } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { type StatisticName, statistic } from "../../../src/methods/run/effort-statistics.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { type Tip, writeWhole } from "../../../src/report/tips.js";
import { type Curve, curveAt, type XY } from "../../../src/stats/curves.js";

export function writeCurve({ kind, a, b }: Curve, name: string): string {
  const write = (number: number): string => String(Number(number.toPrecision(5))).replace(/^-/, "−");
  if (kind === "linear") return `${write(a)} × ${name} ${b < 0 ? "−" : "+"} ${write(Math.abs(b))}`;
  return kind === "power"
    ? `${write(a)} × ${name} to the power ${write(b)}`
    : `${write(a)} × exp(${write(b)} × ${name})`;
}

/** Plots the curve through the strata, with the point predicted from it, if any. */
export function effortCurveFigure(curve: Curve, name: StatisticName, points: readonly XY[], predicted?: XY): Figure {
  const [low = 0, high = 0] = extent([...points, ...(predicted ? [predicted] : [])], ({ x }) => x);
  const line = range(41)
    .map((step) => low + ((high - low) * step) / 40)
    .map((x) => ({ x, y: curveAt(curve, x) }));
  const caption = `Fish a day against ${name}, with the ${curve.kind} curve${predicted ? " and, as an open point, the prediction" : ""}.`;
  const tip = (subject: string, { x, y }: XY): Tip => ({
    x,
    y,
    lines: [subject, `${writeWhole(y)} fish a day`, `${capitalize(statistic(name).meaning)}: ${formatNumber(x)}`],
  });
  return figure(caption, (Plot, width) => ({
    height: 240,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: 42,
    x: { label: statistic(name).meaning, labelAnchor: "center", labelArrow: false, nice: true, ticks: width / 110 },
    y: { label: "Fish a day", labelArrow: false, grid: true, nice: true, zero: true },
    tips: () => [
      ...points.map((point) => tip("A stratum", point)),
      ...(predicted ? [tip("The prediction", predicted)] : []),
    ],
    marks: [
      Plot.line(line, { x: "x", y: "y", stroke: COLOURS.estimate, strokeWidth: 2 }),
      Plot.dot(points, { x: "x", y: "y", fill: COLOURS.observed, r: 4 }),
      predicted && Plot.dot([predicted], { x: "x", y: "y", stroke: COLOURS.estimate, fill: COLOURS.paper, r: 5 }),
    ],
  }));
}
