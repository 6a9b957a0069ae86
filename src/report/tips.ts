import { formatFixed } from "../common/numbers.js";

type Coordinate = number | string | Date;

/** A value on an axis, or the two ends of a bar or an interval. */
export type Extent = Coordinate | readonly [from: Coordinate, to: Coordinate];

/** What a chart says of one datum when it is pointed at, and where that datum lies on the chart's own scales. */
export interface Tip {
  readonly x: Extent;
  readonly y: Extent;
  readonly fx?: Coordinate;
  readonly fy?: Coordinate;
  /** The first line names the datum. A line that is false is left out. */
  readonly lines: readonly (string | false)[];
}

export function writeWhole(value: number): string {
  return formatFixed(value, 0);
}

/** Writes a value that is already a percentage. */
export function writePercent(value: number): string {
  return `${formatFixed(value, 1)}%`;
}

/** Gives the line for a datum's interval, or false if it has none. */
export function intervalLine(
  { low, high }: { readonly low?: number | null | undefined; readonly high?: number | null | undefined },
  write: (value: number) => string,
): string | false {
  return typeof low === "number" && typeof high === "number" && `Interval ${write(low)} to ${write(high)}`;
}

/** Names a class of lengths, which holds its lower end and not its upper. */
export function lengthClassWords(from: number, to: number): string {
  return `${writeWhole(from)} to under ${writeWhole(to)} mm`;
}

/** Keeps the points that are drawn. */
export function withValues<Point extends { readonly value: number | null }>(
  points: readonly Point[],
): (Point & { readonly value: number })[] {
  return points.filter((point): point is Point & { readonly value: number } => point.value !== null);
}
