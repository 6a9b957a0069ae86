import { axisLeft, create, curveStepAfter, line, scaleLinear } from "d3";
import { formatPercent } from "../../common/numbers.js";
import { COLOURS } from "../blocks.js";
import type { BoundaryControl } from "../controls.js";
import { cumulativeShares } from "../cumulative.js";
import { AXIS_HEIGHT, type Axis, drawAxis, LABEL_HEIGHT } from "./boundary-axis.js";
import { offerTips } from "./chart-tips.js";
import type { Band } from "./timing-chart.js";

const STRIP = { gap: 4, height: 6 };
/** There are two rows of labels above the curves, since the least length may stand close to a break. */
export const CUMULATIVE_BAND: Band = { top: 2 * LABEL_HEIGHT, bottom: 190 };
const SERIES_COLOURS = [COLOURS.first, COLOURS.second, COLOURS.third];

/** Draws a cumulative curve for each series, above a strip that shows where a break would pass. */
export function cumulativeChart({ series, cumulative, scale }: BoundaryControl, axis: Axis): SVGSVGElement | null {
  const { x, left, right, width } = axis;
  const { top, bottom } = CUMULATIVE_BAND;
  const base = bottom - 2 * STRIP.gap - STRIP.height;
  const y = scaleLinear([0, 1], [base, top]);
  const svg = create("svg")
    .attr("viewBox", [0, 0, width, bottom + AXIS_HEIGHT])
    .attr("aria-hidden", "true");
  const curve = line<{ value: number; share: number }>(
    ({ value }) => x(value),
    ({ share }) => y(share),
  ).curve(curveStepAfter);
  const curves = series.map(({ label, bars }) => ({
    label,
    corners: cumulativeShares(bars.map(({ first, count }) => ({ value: first, count }))),
  }));
  for (const [index, { label, corners }] of curves.entries()) {
    const colour = SERIES_COLOURS[index] ?? "currentColor";
    svg.append("path").attr("d", curve(corners)).attr("fill", "none").attr("stroke", colour).attr("stroke-width", 1.8);
    const key = svg.append("g").attr("transform", `translate(${right - 92},${base - 16 * (series.length - index)})`);
    key.append("rect").attr("y", -6).attr("width", 12).attr("height", 4).attr("fill", colour);
    key.append("text").attr("class", "series-name").attr("x", 17).text(label);
  }
  const verdicts = cumulative?.verdicts ?? [];
  const pitch = Math.max(1, x(verdicts[1]?.point ?? 1) - x(verdicts[0]?.point ?? 0));
  svg
    .append("g")
    .selectAll("rect")
    .data(verdicts)
    .join("rect")
    .attr("fill", ({ passes }) => (passes ? COLOURS.passed : "var(--rule)"))
    .attr("x", ({ point }) => x(point) - pitch / 2)
    .attr("width", pitch + 0.5)
    .attr("y", ({ passes }) => base + STRIP.gap + (passes ? 0 : 2))
    .attr("height", ({ passes }) => (passes ? STRIP.height : STRIP.height - 4));
  svg
    .append("g")
    .attr("transform", `translate(${left},0)`)
    .call(axisLeft(y).ticks(4, "%").tickSize(3).tickSizeOuter(0))
    .select(".domain")
    .attr("stroke-opacity", 0.25);
  drawAxis(svg, axis, scale, bottom);
  offerTips(svg.node(), () =>
    curves.flatMap(({ label, corners }) =>
      corners.slice(1).map(({ value, share }) => ({
        x: [x(value), x(value)],
        y: [y(share), y(share)],
        lines: [label, `${formatPercent(share)} are no longer than ${axis.write(value)} mm`],
      })),
    ),
  );
  return svg.node();
}
