import { at } from "../../../src/common/lists.js";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { COLOURS, type Figure, figure } from "../../../src/report/blocks.js";
import { lengthAxis, SHARE_AXIS } from "../../../src/report/plot-layout.js";
import { lengthClassWords, writePercent, writeWhole } from "../../../src/report/tips.js";
import { SELECTIVITY_AXIS } from "../../selectivity/fit/figures.js";
import type { Gillnet } from "./result.js";

// Classes with a smaller share than this are off the ends of the figures.
const LEAST_PLOTTED_SHARE = 5e-4;

function plottedRange({ byLength }: Gillnet, bin: number): [number, number] {
  const lengths = byLength
    .filter(({ run, catch: caught }) => Math.max(run, caught) >= LEAST_PLOTTED_SHARE)
    .map(({ length }) => length);
  return [Math.min(...lengths), Math.max(...lengths) + bin];
}

export function mixFigure(result: Gillnet, bin: number): Figure {
  const { lengths, present, best } = result.internal;
  const [first, last] = plottedRange(result, bin);
  const points = Object.entries({ "These nets": present, "Best mix": best })
    .flatMap(([mix, values]) => lengths.map((length, k) => ({ mix, length, value: at(values, k) })))
    .filter(({ length }) => length >= first && length <= last);
  return figure(
    "The chance that a fish is caught when it meets one of the nets. A level line would mirror the run.",
    (Plot, width) => ({
      height: 200,
      marginTop: 28,
      marginBottom: 42,
      x: lengthAxis(width),
      y: SELECTIVITY_AXIS,
      color: { domain: ["These nets", "Best mix"], range: [COLOURS.observed, COLOURS.third], legend: true },
      tips: () =>
        points.map(({ mix, length, value }) => ({
          x: length,
          y: value,
          lines: [`Fish of ${writeWhole(length)} mm`, `${mix}: selectivity ${formatFixed(value, 2)}`],
        })),
      marks: [Plot.line(points, { x: "length", y: "value", stroke: "mix", strokeWidth: 2 })],
    }),
  );
}

export function samplesFigure(result: Gillnet, bin: number): Figure {
  const [first, last] = plottedRange(result, bin);
  const points = result.samples
    .flatMap(({ size, example }) =>
      result.byLength.map(({ length, run }, k) => ({
        size,
        from: length,
        to: length + bin,
        middle: length + bin / 2,
        sample: (100 * at(example, k)) / size,
        run: 100 * run,
      })),
    )
    .filter(({ from }) => from >= first && from < last);
  return figure("One simulated catch as it grows, against the true lengths of the run.", (Plot, width) => ({
    height: 70 + 80 * result.samples.length,
    marginTop: 28,
    marginRight: 70,
    marginBottom: 42,
    x: lengthAxis(width),
    y: { ...SHARE_AXIS, label: "Share (%)", ticks: 3 },
    fy: { label: null, tickFormat: (size: number) => `${formatCount(size)} fish`, padding: 0.15 },
    color: { domain: ["Simulated catch", "The run"], range: [COLOURS.observed, COLOURS.third], legend: true },
    tips: () =>
      points.map(({ size, from, to, sample, run }) => ({
        fy: size,
        x: [from, to],
        y: [0, sample],
        lines: [
          lengthClassWords(from, to),
          `${writePercent(sample)} of a catch of ${formatCount(size)}`,
          `${writePercent(run)} of the run`,
        ],
      })),
    marks: [
      Plot.rectY(points, { fy: "size", x1: "from", x2: "to", y: "sample", fill: COLOURS.observed, insetRight: 1 }),
      Plot.line(points, { fy: "size", x: "middle", y: "run", stroke: COLOURS.third, strokeWidth: 2 }),
      Plot.ruleY([0]),
    ],
  }));
}
