import { greatest } from "d3";
import { sumOf, totalCount } from "../common/lists.js";
import { studentTwoTails } from "./distributions.js";
import type { Moments } from "./estimate.js";

export interface Point {
  readonly x: number;
  readonly y: number;
  readonly count: number;
}

export interface Line {
  readonly intercept: Moments;
  readonly slope: Moments;
  /** The number of points, the mean of x, the squares of x about it, and the residual mean square. */
  readonly fit: {
    readonly size: number;
    readonly meanX: number;
    readonly squaresOfX: number;
    readonly meanSquare: number;
  };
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
    fit: { size, meanX, squaresOfX, meanSquare },
  };
}

/**
 * Finds the points that lie too far from the line of the others, by their externally studentised residuals with
 * Bonferroni's correction. The worst is set aside and the rest are tried again, since one can hide another.
 */
export function findOutliers<One extends Point>(points: readonly One[], level: number): One[] {
  const line = fitLine(points);
  if (!line || points.length < 5) return [];
  const { size, meanX, squaresOfX, meanSquare } = line.fit;
  const squaresExplained = ({ x, y }: Point): number => {
    const leverage = 1 / size + (x - meanX) ** 2 / squaresOfX;
    return leverage < 1 - 1e-9 ? (y - line.intercept.value - line.slope.value * x) ** 2 / (1 - leverage) : 0;
  };
  const worst = greatest(points, squaresExplained);
  if (!worst || squaresExplained(worst) < 1e-9) return [];
  const meanSquareOfRest = Math.max(1e-9, meanSquare * (size - 2) - squaresExplained(worst)) / (size - 3);
  const p = studentTwoTails(Math.sqrt(squaresExplained(worst) / meanSquareOfRest), size - 3);
  return p * size < level ? [worst, ...findOutliers(points.toSpliced(points.indexOf(worst), 1), level)] : [];
}
