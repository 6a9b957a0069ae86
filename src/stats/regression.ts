import { sumOf, totalCount } from "../common/lists.js";
import type { Moments } from "./estimate.js";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly count: number;
}

export interface Line {
  readonly intercept: Moments;
  readonly slope: Moments;
}

/** The least-squares line of y on x. Returns null for fewer than three points, or if x does not vary. */
export function fitLine(points: readonly Point[]): Line | null {
  const size = totalCount(points);
  const total = (term: (point: Point) => number): number => sumOf(points, (point) => point.count * term(point));
  const [meanX, meanY] = [total(({ x }) => x) / size, total(({ y }) => y) / size];
  const squaresOfX = total(({ x }) => (x - meanX) ** 2);
  if (size < 3 || squaresOfX < 1e-9) return null;
  const slope = total(({ x, y }) => (x - meanX) * (y - meanY)) / squaresOfX;
  const intercept = meanY - slope * meanX;
  const meanSquare = total(({ x, y }) => (y - intercept - slope * x) ** 2) / (size - 2);
  return {
    intercept: { value: intercept, variance: meanSquare * (1 / size + meanX ** 2 / squaresOfX) },
    slope: { value: slope, variance: meanSquare / squaresOfX },
  };
}
