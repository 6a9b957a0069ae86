import { axisBottom, max, min, type ScaleLinear, type Selection, scaleLinear, utcDay, utcTicks } from "d3";
import { dateOfDay, formatDay } from "../../common/days.js";
import { pick } from "../../common/lists.js";
import { formatNumber, tidyNumber } from "../../common/numbers.js";
import type { BoundaryControl, BoundaryTrack } from "../controls.js";

/** The room, in pixels, that a boundary's label needs to be clear of the one before. */
export const LABEL_WIDTH = 50;
/** The room above a panel for the labels of its boundaries. */
export const LABEL_HEIGHT = 24;
export const AXIS_HEIGHT = 24;

/** A chart narrower than this names its series inside their panels, and not in the margin. */
const WIDE = 560;

export type Svg = Selection<SVGSVGElement, undefined, null, undefined>;

/** The axis along which boundaries stand, and how they are written. */
export interface Axis {
  readonly width: number;
  readonly isWide: boolean;
  readonly left: number;
  readonly right: number;
  readonly step: number;
  readonly x: ScaleLinear<number, number>;
  /** Gives the least and greatest breaks that leave some of a track's fish on both sides. */
  rangeOf(track: Pick<BoundaryTrack, "series">): [first: number, last: number];
  snap(point: number): number;
  write(point: number): string;
}

export function boundaryAxis({ series, scale, tracks, cumulative }: BoundaryControl, width: number): Axis {
  const endsOf = (some: typeof series): [number, number] =>
    cumulative
      ? [Math.floor(cumulative.first), Math.ceil(cumulative.last)]
      : [min(some, ({ first }) => first) ?? 0, max(some, ({ last }) => last) ?? 0];
  const [low, high] = endsOf(series);
  const isWhole =
    cumulative !== undefined ||
    scale === "date" ||
    series.every(({ bars }) => bars.every(({ first }) => Number.isInteger(first)));
  const step = isWhole || high === low ? 1 : Math.min(1, 10 ** Math.floor(Math.log10((high - low) / 20)));
  const breaks = tracks.flatMap((track) => track.breaks);
  const isWide = width >= WIDE;
  const [left, right] = [isWide ? 104 : 48, width - 24];
  return {
    width,
    isWide,
    left,
    right,
    step,
    x: scaleLinear([Math.min(low, ...breaks), Math.max(high + step, ...breaks)], [left, right]),
    rangeOf(track) {
      const [first, last] = endsOf(pick(series, track.series));
      return [tidyNumber(first + step), last];
    },
    snap: (point) => tidyNumber(Math.round(point / step) * step),
    write: scale === "date" ? formatDay : formatNumber,
  };
}

export function drawAxis(
  svg: Svg,
  { x, write, left, right }: Axis,
  scale: BoundaryControl["scale"],
  top: number,
): void {
  const [start = 0, end = 0] = x.domain();
  const count = Math.max(3, (right - left) / 90);
  const ticks =
    scale === "date"
      ? utcTicks(dateOfDay(start), dateOfDay(end), Math.min(count, end - start)).map((date) =>
          utcDay.count(dateOfDay(0), date),
        )
      : x.ticks(count);
  const axis = axisBottom(x)
    .tickValues(ticks)
    .tickFormat((point) => write(Number(point)))
    .tickSizeInner(4)
    .tickSizeOuter(0);
  svg.append("g").attr("transform", `translate(0,${top})`).call(axis).select(".domain").attr("stroke-opacity", 0.25);
}
