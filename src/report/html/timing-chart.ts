import { create, greatest, max, scaleLinear } from "d3";
import { at, unique } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { COLOURS } from "../blocks.js";
import type { BarSeries, BoundaryControl } from "../controls.js";
import { AXIS_HEIGHT, type Axis, drawAxis, LABEL_HEIGHT } from "./boundary-axis.js";
import { offerTips } from "./chart-tips.js";

const PANEL_HEIGHT = 72;
const GAP = 6;
/** A narrow chart has no margin for the names of its series, so each has a line above its bars. */
const NAME_HEIGHT = 18;

/** The stretch of a chart's height in which a series is drawn. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
}

export function panelBand(index: number): Band {
  const top = LABEL_HEIGHT + index * (PANEL_HEIGHT + GAP + LABEL_HEIGHT);
  return { top, bottom: top + PANEL_HEIGHT };
}

/** Draws a panel of bars for each series, over one shared axis. */
export function timingChart({ series, scale }: BoundaryControl, axis: Axis): SVGSVGElement | null {
  const { x, step, left, right, isWide } = axis;
  const chartBottom = panelBand(series.length - 1).bottom;
  const svg = create("svg")
    .attr("viewBox", [0, 0, axis.width, chartBottom + AXIS_HEIGHT])
    .attr("aria-hidden", "true");
  const barHeight = ({ first, last, count }: BarSeries["bars"][number]): number => count / ((last - first) / step + 1);

  const scales = series.map(({ bars }, index) => {
    const { top, bottom } = panelBand(index);
    return scaleLinear([0, max(bars, barHeight) ?? 1], [bottom, isWide ? top : top + NAME_HEIGHT]).nice(8);
  });

  for (const [index, { label, note, bars }] of series.entries()) {
    const { top, bottom } = panelBand(index);
    const y = at(scales, index);
    const panel = svg.append("g");
    const write = (text: string, across: number, down: number) =>
      panel.append("text").attr("x", across).attr("y", down).attr("fill", "currentColor").text(text);
    for (const level of y.domain()) {
      panel
        .append("path")
        .attr("d", `M${left},${y(level) + 0.5}H${right}`)
        .attr("stroke", "currentColor")
        .attr("stroke-opacity", level === 0 ? 0.25 : 0.08);
      write(level.toLocaleString("en"), left - 6, y(level) + 3).attr("text-anchor", "end");
    }
    panel
      .selectAll("rect")
      .data(bars)
      .join("rect")
      .attr("fill", index === 0 ? COLOURS.first : COLOURS.second)
      .attr("x", ({ first }) => x(first))
      .attr("width", ({ first, last }) => Math.max(1, x(last + step) - x(first) - 1))
      .attr("y", (bar) => y(barHeight(bar)))
      .attr("height", (bar) => y(0) - y(barHeight(bar)));
    write(label, 0, isWide ? (top + bottom) / 2 + 4 : top + 8).attr("class", "series-name");
    // A note stands on the side away from the tallest bar.
    const isAtRight = !isWide || x(greatest(bars, barHeight)?.first ?? 0) < (left + right) / 2;
    if (note)
      write(note, isAtRight ? right : left + 4, top + (isWide ? 14 : 8))
        .attr("class", "series-note")
        .attr("text-anchor", isAtRight ? "end" : "start");
  }
  drawAxis(svg, axis, scale, chartBottom);
  offerTips(svg.node(), () =>
    series.flatMap(({ label, bars }, index) =>
      bars.map((bar) => ({
        x: [x(bar.first), x(bar.last + step) - 1],
        y: [at(scales, index)(barHeight(bar)), panelBand(index).bottom],
        along: "y",
        lines: [unique([bar.first, bar.last]).map(axis.write).join(" to "), `${label}: ${formatCount(bar.count)}`],
      })),
    ),
  );
  return svg.node();
}
