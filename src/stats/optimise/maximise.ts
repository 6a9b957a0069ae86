import { dot } from "../small-systems.js";
import { backtrack } from "./line-search.js";
import { newtonDirection } from "./newton-direction.js";
import type { Objective, Optimum, ParameterBounds } from "./objective.js";

interface SearchOptions {
  /** One bound for every parameter, or a bound for each. By default there is none. */
  readonly lower?: number | readonly number[];
  readonly upper?: number | readonly number[];
  /** Maxima that earlier searches found. A search that comes very near one of them returns it. */
  readonly known?: readonly Optimum[];
}

const MOST_STEPS = 200;
const LONGEST_STEP = 1.5;
const NEAR_KNOWN = 0.05;
const SMALLEST_GAIN = 1e-13;
const LEVEL_GAIN = 1e-6;

/**
 * Finds a local maximum within bounds, by projected Newton steps from `start` (Bertsekas 1982).
 *
 * @example maximise(logLikelihood, [1, 0.5], { lower: 0, upper: [Infinity, 1] }).point
 */
export function maximise(objective: Objective, start: readonly number[], options: SearchOptions = {}): Optimum {
  const { lower = -Infinity, upper = Infinity, known = [] } = options;
  const bounds = { lower: forEachParameter(lower, start), upper: forEachParameter(upper, start) };
  let point: readonly number[] = start.map((x, k) => clamp(x, k, bounds));
  let current = objective(point);
  for (let steps = 0; steps < MOST_STEPS && Number.isFinite(current.value); steps++) {
    const [from, { value }] = [point, current];
    const reached = known.find(
      (peak) => peak.converged && peak.value >= value && isWithin(NEAR_KNOWN, peak.point, from),
    );
    if (reached) return reached;

    const derivatives = current.derivatives();
    const { direction, isConcave } = newtonDirection(from, derivatives, bounds);
    const gain = dot(direction, derivatives.gradient);
    const longest = Math.min(1, LONGEST_STEP / Math.max(...direction.map(Math.abs)));
    const pointAt = (length: number): number[] =>
      from.map((x, k) => clamp(x + length * (direction[k] as number), k, bounds));
    const lengths = { longest, shortest: longest * 1e-9, divisor: 3 };
    const next = gain > SMALLEST_GAIN && backtrack(objective, pointAt, lengths, (trial) => trial > value);
    if (!next) {
      const converged = isConcave && gain < LEVEL_GAIN;
      // So near the maximum, rounding hides the rise of a last step that is still worth taking.
      return { point: converged ? pointAt(1) : from, value, converged };
    }
    ({ point, evaluation: current } = next);
  }
  return { point, value: current.value, converged: false };
}

/** Whether two points differ by no more than `distance` in any coordinate. */
export function isWithin(distance: number, a: readonly number[], b: readonly number[]): boolean {
  return a.every((x, k) => Math.abs(x - (b[k] as number)) <= distance);
}

function forEachParameter(bound: number | readonly number[], start: readonly number[]): readonly number[] {
  if (typeof bound === "number") return start.map(() => bound);
  if (bound.length !== start.length) throw new RangeError(`${bound.length} bounds for ${start.length} parameters`);
  return bound;
}

function clamp(x: number, parameter: number, { lower, upper }: ParameterBounds): number {
  return Math.min(upper[parameter] as number, Math.max(lower[parameter] as number, x));
}
