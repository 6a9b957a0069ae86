import { type Grid, zeros } from "../../common/lists.js";
import type { Derivatives, ParameterBounds } from "./objective.js";

const AT_BOUND = 1e-7;

/**
 * The direction of a projected Newton step. A parameter that the gradient presses against a bound goes to that bound.
 * Where the function is not concave in the other parameters, their step is damped until it leads uphill.
 */
export function newtonDirection(
  point: readonly number[],
  { gradient, hessian }: Derivatives,
  bounds: ParameterBounds,
): { direction: number[]; isConcave: boolean } {
  const direction = zeros(point.length);
  const free: number[] = [];
  for (let k = 0; k < point.length; k++) {
    const slope = gradient[k] as number;
    const toLower = (bounds.lower[k] as number) - (point[k] as number);
    const toUpper = (bounds.upper[k] as number) - (point[k] as number);
    if (toLower >= -AT_BOUND && !(slope > 0)) direction[k] = toLower;
    else if (toUpper <= AT_BOUND && !(slope < 0)) direction[k] = toUpper;
    else free.push(k);
  }
  const undamped = newtonStep(gradient, hessian, free, 0);
  const step = undamped ?? dampedStep(gradient, hessian, free);
  for (let position = 0; position < free.length; position++)
    direction[free[position] as number] = step?.[position] ?? Number.NaN;
  return { direction, isConcave: undamped !== null };
}

/** Raises the damping from a small share of the Hessian's range until there is a step. Derivatives of NaN give none. */
function dampedStep(gradient: readonly number[], hessian: Grid, free: readonly number[]): number[] | null {
  let [least, greatest] = [0, 0];
  for (const row of free) {
    for (const column of free) {
      const curvature = -((hessian[row] as readonly number[])[column] as number);
      least = Math.min(least, curvature);
      greatest = Math.max(greatest, curvature);
    }
  }
  for (let damping = 1e-3 * (1e-9 + greatest - least); damping < Infinity; damping *= 4) {
    const step = newtonStep(gradient, hessian, free, damping);
    if (step) return step;
  }
  return null;
}

// The Cholesky factor is kept between calls, since a scan of many tables solves a million of these systems.
let workspace = new Float64Array(0);

/**
 * Solves (damping·I − hessian)·x = gradient among the `free` parameters, by Cholesky's method.
 * Returns null unless that matrix is positive definite.
 */
function newtonStep(
  gradient: readonly number[],
  hessian: Grid,
  free: readonly number[],
  damping: number,
): number[] | null {
  const size = free.length;
  if (workspace.length < size * size) workspace = new Float64Array(size * size);
  const factor = workspace;
  const step: number[] = [];
  for (let i = 0; i < size; i++) {
    const row = hessian[free[i] as number] as readonly number[];
    let rest = gradient[free[i] as number] as number;
    // The zeros that begin a row stay zero in the factor, which saves most of the work on a banded matrix.
    let first = 0;
    for (; first < i && row[free[first] as number] === 0; first++) factor[i * size + first] = 0;
    for (let j = first; j <= i; j++) {
      let entry = (i === j ? damping : 0) - (row[free[j] as number] as number);
      for (let k = first; k < j; k++) entry -= (factor[i * size + k] as number) * (factor[j * size + k] as number);
      if (j === i && !(entry > 0)) return null;
      factor[i * size + j] = j === i ? Math.sqrt(entry) : entry / (factor[j * size + j] as number);
      if (j < i) rest -= (factor[i * size + j] as number) * (step[j] as number);
    }
    step.push(rest / (factor[i * size + i] as number));
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) (step[i] as number) -= (factor[k * size + i] as number) * (step[k] as number);
    (step[i] as number) /= factor[i * size + i] as number;
  }
  return step;
}
