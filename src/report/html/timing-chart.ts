import { axisBottom, axisLeft, create, max, min, type ScaleLinear, scaleLinear, utcDay, utcTicks } from "d3";
import { dateOfDay, formatDay } from "../../common/days.js";
import { formatNumber } from "../../common/numbers.js";
import { COLOURS } from "../blocks.js";
import type { BoundaryControl } from "../controls.js";

export const MARGIN = { top: 46, right: 22, bottom: 26, left: 38 };
/** The room, in pixels, that a boundary's label needs to be clear of the one before. */
export const LABEL_WIDTH = 50;
const PANEL = { height: 84, gap: 14 };

/** Where a boundary may stand, and how it is written. */
export interface Axis {
  /** The least and greatest breaks that leave fish on both sides. */
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly x: ScaleLinear<number, number>;
  write(point: number): string;
}

export function boundaryAxis({ series, scale, breaks, cumulative }: BoundaryControl, width: number): Axis {
  const bars = series.flatMap(({ bars }) => bars);
  const low = cumulative ? Math.floor(cumulative.first) : (min(bars, ({ first }) => first) ?? 0);
  const high = cumulative ? Math.ceil(cumulative.last) : (max(bars, ({ last }) => last) ?? 0);
  const isWhole = cumulative !== undefined || bars.every(({ first }) => Number.isInteger(first));
  const step = isWhole || high === low ? 1 : Math.min(1, 10 ** Math.floor(Math.log10((high - low) / 20)));
  const x = scaleLinear(
    [Math.min(low, ...breaks), Math.max(high + step, ...breaks)],
    [MARGIN.left, width - MARGIN.right],
  );
  return { first: low + step, last: high, step, x, write: scale === "date" ? formatDay : formatNumber };
}

/** Draws a panel of bars for each series, over one shared axis. */
export function timingChart(
  { series, scale }: BoundaryControl,
  { x, step, write }: Axis,
  width: number,
): SVGSVGElement | null {
  const bottom = MARGIN.top + series.length * (PANEL.height + PANEL.gap) - PANEL.gap;
  const svg = create("svg")
    .attr("viewBox", [0, 0, width, bottom + MARGIN.bottom])
    .attr("aria-hidden", "true");

  for (const [index, { label, bars }] of series.entries()) {
    const top = MARGIN.top + index * (PANEL.height + PANEL.gap);
    const barHeight = ({ first, last, count }: (typeof bars)[number]): number => count / ((last - first) / step + 1);
    const y = scaleLinear([0, max(bars, barHeight) ?? 1], [top + PANEL.height, top]).nice(3);
    const panel = svg.append("g");
    panel
      .selectAll("rect")
      .data(bars)
      .join("rect")
      .attr("fill", index === 0 ? COLOURS.first : COLOURS.second)
      .attr("x", ({ first }) => x(first))
      .attr("width", ({ first, last }) => Math.max(1, x(last + step) - x(first) - 1))
      .attr("y", (bar) => y(barHeight(bar)))
      .attr("height", (bar) => y(0) - y(barHeight(bar)));
    panel
      .append("g")
      .attr("transform", `translate(${MARGIN.left},0)`)
      .call(axisLeft(y).ticks(3, "~s").tickSize(3).tickSizeOuter(0));
    panel
      .append("text")
      .attr("class", "series-name")
      .attr("x", MARGIN.left + 6)
      .attr("y", top + 10)
      .text(label);
  }

  const [start = 0, end = 0] = x.domain();
  const count = Math.max(2, width / 90);
  const ticks =
    scale === "date"
      ? utcTicks(dateOfDay(start), dateOfDay(end), Math.min(count, end - start)).map((date) =>
          utcDay.count(dateOfDay(0), date),
        )
      : x.ticks(count);
  svg
    .append("g")
    .attr("transform", `translate(0,${bottom})`)
    .call(
      axisBottom(x)
        .tickValues(ticks)
        .tickFormat((point) => write(Number(point)))
        .tickSizeOuter(0),
    );
  return svg.node();
}
