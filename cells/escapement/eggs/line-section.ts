import { extent, range } from "d3";
import { formatNumber } from "../../../src/common/numbers.js";
import { type FecundityLine, meanFecundity } from "../../../src/methods/escapement/fecundity.js";
import type { FecunditySample } from "../../../src/read/fecundity.js";
import { type Block, COLOURS, figure, prose } from "../../../src/report/blocks.js";
import { describeConfidence, live } from "../../../src/report/format.js";
import { lengthAxis } from "../../../src/report/plot-layout.js";
import { writeWhole } from "../../../src/report/tips.js";
import { studentEstimate } from "../../../src/stats/intervals.js";
import type { Eggs } from "./result.js";

const STEPS_OF_BAND = 20;

/** Writes the line as "−7940 + 20", to be followed by a length. A fitted line is rounded, and a typed one is not. */
export function writeLine({ intercept, slope, isFitted }: Eggs["line"]): string {
  const write = (value: number): number => (isFitted ? Number(value.toPrecision(5)) : value);
  return `${write(intercept.value)} ${slope.value < 0 ? "−" : "+"} ${write(Math.abs(slope.value))}`.replace(/^-/, "−");
}

/** Shows the sample of fecundity, and the line that was fitted to it. */
export function sampleBlocks(
  { line: estimates }: Eggs,
  line: FecundityLine,
  { file, females }: FecunditySample,
  confidence: number,
): Block[] {
  const [shortest = 0, longest = 0] = extent(females, ({ length }) => length);
  const band = range(STEPS_OF_BAND + 1).map((step) => {
    const length = shortest + ((longest - shortest) * step) / STEPS_OF_BAND;
    const { value, ci } = studentEstimate(
      meanFecundity(line, { value: length, variance: 0 }),
      confidence,
      females.length - 2,
    );
    return { length, eggs: value, low: ci[0], high: ci[1] };
  });
  return [
    prose`The line is fitted to the ${live("eggs.line.n", estimates.n)} females of ${file}. Its slope is
      ${live("eggs.line.slope", estimates.slope)} eggs per mm, and its error is in the SE of the eggs.`,
    figure(
      `The eggs and length of each female in the sample, with the fitted line and its ${describeConfidence(confidence)} interval.`,
      (Plot, width) => ({
        height: 260,
        marginTop: 28,
        marginBottom: 42,
        marginLeft: 52,
        x: { ...lengthAxis(width), inset: 8 },
        y: { label: "Eggs", labelArrow: false, grid: true, nice: true, ticks: 5 },
        tips: () =>
          females.map(({ length, eggs }) => ({
            x: length,
            y: eggs,
            lines: [`A female of ${formatNumber(length)} mm`, `${writeWhole(eggs)} eggs`],
          })),
        marks: [
          Plot.areaY(band, { x: "length", y1: "low", y2: "high", fill: "currentColor", fillOpacity: 0.1 }),
          Plot.line(band, { x: "length", y: "eggs", stroke: "currentColor" }),
          Plot.dot(females, { x: "length", y: "eggs", fill: COLOURS.females, r: 3 }),
        ],
      }),
    ),
  ];
}
