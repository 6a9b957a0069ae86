import { at, type Grid, sumOf } from "../common/lists.js";
import { safeInverse } from "./linear-algebra.js";
import { minimiseOnGrid } from "./optimise/grid-search.js";
import { fitLine } from "./regression.js";

export const CURVES = ["linear", "power", "exponential"] as const;
export type CurveKind = (typeof CURVES)[number];

/** A curve of two parameters: ax + b, axᵇ or a·exp(bx). */
export interface Curve {
  readonly kind: CurveKind;
  readonly a: number;
  readonly b: number;
}

export interface FittedCurve extends Curve {
  /** The covariance of a and b. */
  readonly covariance: Grid;
  /** The residual mean square. */
  readonly meanSquare: number;
}

export interface XY {
  readonly x: number;
  readonly y: number;
}

export function curveAt({ kind, a, b }: Curve, x: number): number {
  return kind === "linear" ? a * x + b : a * (kind === "power" ? x ** b : Math.exp(b * x));
}

/**
 * Fits a curve by least squares on y itself, and not on its logarithm. Returns null for fewer than three points, or
 * where no finite curve is best.
 */
export function fitCurve(kind: CurveKind, points: readonly XY[]): FittedCurve | null {
  const line = fitLine(points.map((point) => ({ ...point, count: 1 })));
  if (!line || (kind === "power" && points.some(({ x }) => x <= 0))) return null;
  const exponentTerm = (x: number): number => (kind === "power" ? Math.log(x) : x);
  const parameters =
    kind === "linear"
      ? { a: line.slope.value, b: line.intercept.value }
      : fitExponential(points.map(({ x, y }) => ({ x: exponentTerm(x), y })));
  if (!parameters) return null;
  const curve = { kind, ...parameters };
  const jacobian = points.map(({ x }) =>
    kind === "linear" ? [x, 1] : [curveAt(curve, x) / curve.a, curveAt(curve, x) * exponentTerm(x)],
  );
  const inner = (i: number, j: number): number => sumOf(jacobian, (row) => at(row, i) * at(row, j));
  const scale = (i: number, j: number): number => Math.sqrt(inner(i, i) * inner(j, j));
  // The matrix is scaled to a unit diagonal before it is inverted, since a and b may differ by many orders of
  // magnitude.
  const inverse = safeInverse([0, 1].map((i) => [0, 1].map((j) => inner(i, j) / scale(i, j))));
  const meanSquare = sumOf(points, ({ x, y }) => (y - curveAt(curve, x)) ** 2) / (points.length - 2);
  if (!inverse || !Number.isFinite(meanSquare)) return null;
  return {
    ...curve,
    meanSquare,
    covariance: [0, 1].map((i) => [0, 1].map((j) => (meanSquare * at(at(inverse, i), j)) / scale(i, j))),
  };
}

// The search covers curves that rise or fall by up to this, on the log scale, from the first x to the last.
const GREATEST_LOG_RISE = 20;

/**
 * Fits a·exp(bx). The best a for each b has a closed form, so only b is searched for.
 *
 * The search is on a grid, and not by `maximise`, because it must find the deepest of what may be several valleys.
 * It also fixes b to only about eight digits. Published reports hold those digits, and Newton's exact answer differs
 * from them by more than verification allows.
 */
function fitExponential(points: readonly XY[]): { a: number; b: number } | null {
  const xs = points.map(({ x }) => x);
  const [first, last] = [Math.min(...xs), Math.max(...xs)];
  const fitWithRise = (logRise: number) => {
    const shape = ({ x }: XY): number => Math.exp((logRise * (x - first)) / (last - first));
    const atFirst = sumOf(points, (point) => point.y * shape(point)) / sumOf(points, (point) => shape(point) ** 2);
    return { atFirst, squares: sumOf(points, (point) => (point.y - atFirst * shape(point)) ** 2) };
  };
  const logRise = minimiseOnGrid((rise) => fitWithRise(rise).squares, GREATEST_LOG_RISE, 0.5);
  if (logRise === null) return null;
  const b = logRise / (last - first);
  return { a: fitWithRise(logRise).atFirst * Math.exp(-b * first), b };
}

/** Pearson's correlation coefficient. It is null for fewer than three points, or if x or y is constant. */
export function correlation(points: readonly XY[]): number | null {
  const [x = [], y = []] = (["x", "y"] as const).map((axis) => {
    const centre = sumOf(points, (point) => point[axis]) / points.length;
    return points.map((point) =>
      Math.abs(point[axis] - centre) > 1e-12 * Math.abs(centre) ? point[axis] - centre : 0,
    );
  });
  const inner = (a: readonly number[], b: readonly number[]): number => sumOf(a, (value, k) => value * at(b, k));
  const r = inner(x, y) / Math.sqrt(inner(x, x) * inner(y, y));
  return points.length < 3 || !Number.isFinite(r) ? null : Math.max(-1, Math.min(1, r));
}
