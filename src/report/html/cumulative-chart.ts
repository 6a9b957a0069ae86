import { axisBottom, axisLeft, create, curveStepAfter, line, scaleLinear } from "d3";
import { COLOURS } from "../blocks.js";
import type { BoundaryControl } from "../controls.js";
import { cumulativeShares } from "../cumulative.js";
import { type Axis, MARGIN } from "./timing-chart.js";

const HEIGHT = 180;
const STRIP = { gap: 4, height: 8 };
const SERIES_COLOURS = [COLOURS.first, COLOURS.second, COLOURS.third];

/** Draws a cumulative curve for each series, above a strip that shows where a break would pass. */
export function cumulativeChart(
  { series, cumulative }: BoundaryControl,
  { x, write }: Axis,
  width: number,
): SVGSVGElement | null {
  const base = MARGIN.top + HEIGHT;
  const bottom = base + 2 * STRIP.gap + STRIP.height;
  const y = scaleLinear([0, 1], [base, MARGIN.top]);
  const svg = create("svg")
    .attr("viewBox", [0, 0, width, bottom + MARGIN.bottom])
    .attr("aria-hidden", "true");
  const curve = line<{ value: number; share: number }>(
    ({ value }) => x(value),
    ({ share }) => y(share),
  ).curve(curveStepAfter);
  for (const [index, { label, bars }] of series.entries()) {
    const colour = SERIES_COLOURS[index] ?? "currentColor";
    const corners = cumulativeShares(bars.map(({ first, count }) => ({ value: first, count })));
    svg.append("path").attr("d", curve(corners)).attr("fill", "none").attr("stroke", colour).attr("stroke-width", 1.8);
    const key = svg
      .append("g")
      .attr("transform", `translate(${width - MARGIN.right - 92},${base - 16 * (series.length - index)})`);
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
    .attr("fill", ({ passes }) => (passes ? COLOURS.third : "var(--rule)"))
    .attr("x", ({ point }) => x(point) - pitch / 2)
    .attr("width", pitch + 0.5)
    .attr("y", ({ passes }) => base + STRIP.gap + (passes ? 0 : 3))
    .attr("height", ({ passes }) => (passes ? STRIP.height : STRIP.height - 6));
  svg
    .append("g")
    .attr("transform", `translate(${MARGIN.left},0)`)
    .call(axisLeft(y).ticks(4, "%").tickSize(3).tickSizeOuter(0));
  svg
    .append("g")
    .attr("transform", `translate(0,${bottom})`)
    .call(
      axisBottom(x)
        .ticks(Math.max(2, width / 90))
        .tickFormat((point) => write(Number(point)))
        .tickSizeOuter(0),
    );
  return svg.node();
}
