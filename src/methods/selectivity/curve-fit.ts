import { cross, maxIndex } from "d3";
import { at, type Grid, sumOf } from "../../common/lists.js";
import { type Covariances, covariancesAt, maximiseLikelihood } from "./likelihood.js";
import { logPearsonSelectivity, type PearsonCurve, SHAPE_PARAMETERS, type ShapeParameter } from "./pearson-curve.js";
import type { PairedCatch, SelectivityLikelihood } from "./year-likelihood.js";

/** A curve of which any shape parameter may be left to the fit. */
export type CurvePlan = {
  readonly [Key in keyof PearsonCurve]: PearsonCurve[Key] | (Key extends "mesh" ? never : "fit");
};

export interface ParameterScale {
  to(value: number): number;
  from(scaled: number): number;
  /** The derivative of `from`, at a value. */
  slope(value: number): number;
}

const IDENTITY: ParameterScale = { to: (value) => value, from: (scaled) => scaled, slope: () => 1 };
export const LOG: ParameterScale = { to: Math.log, from: Math.exp, slope: (value) => value };
const LOGIT: ParameterScale = {
  to: (value) => Math.log(value / (1 - value)),
  from: (scaled) => 1 / (1 + Math.exp(-scaled)),
  slope: (value) => value * (1 - value),
};

/** The scale on which each parameter is unbounded, and on which its interval is symmetric. */
export const SCALES: Record<ShapeParameter, ParameterScale> = {
  tau: IDENTITY,
  sigma: LOG,
  theta: LOG,
  lambda: IDENTITY,
  omega: LOGIT,
};

export interface CurveFit {
  readonly curve: PearsonCurve;
  readonly free: readonly ShapeParameter[];
  /** The covariances of the free parameters, each on its scale. */
  readonly covariances: Covariances | null;
  /** A parameter that the fit could not settle. */
  readonly unsettled: ShapeParameter | undefined;
}

// A parameter that is farther than this from zero, on its scale, has diverged.
const GREATEST_MAGNITUDE = { tau: 50, sigma: 7, theta: 7, lambda: 200, omega: 12 };
// A parameter with a greater SE than this, on its scale, is not determined by the data.
const GREATEST_SE = 20;

export function freeParameters(plan: CurvePlan): ShapeParameter[] {
  return SHAPE_PARAMETERS.filter((name) => plan[name] === "fit");
}

/** The plan's curve, with a value for each parameter that it leaves open. */
export function completeCurve(plan: CurvePlan, valueFor: (name: ShapeParameter) => number): PearsonCurve {
  const [tau = 0, sigma = 0, theta = 0, lambda = 0, omega = 0] = SHAPE_PARAMETERS.map((name) => {
    const planned = plan[name];
    return planned === "fit" ? valueFor(name) : planned;
  });
  return { mesh: plan.mesh, tau, sigma, theta, lambda, omega };
}

/**
 * Fits the Pearson curve to classes of the given lengths, by maximum likelihood (Hamazaki 2018). The search starts from
 * `previous`, an earlier answer, if there is one.
 */
export function fitPearsonCurve(
  pairs: readonly PairedCatch[],
  lengths: readonly number[],
  plan: CurvePlan,
  likelihood: SelectivityLikelihood,
  previous?: PearsonCurve,
): CurveFit {
  const free = freeParameters(plan);
  const curveAt = (parameters: readonly number[]): PearsonCurve =>
    completeCurve(plan, (name) => SCALES[name].from(at(parameters, free.indexOf(name))));
  if (free.length === 0) return { curve: curveAt([]), free, covariances: null, unsettled: undefined };

  const model = {
    isLinear: false,
    likelihood,
    logSelectivity(parameters: readonly number[]): number[] {
      const curve = curveAt(parameters);
      return lengths.map((length) => logPearsonSelectivity(curve, length));
    },
  };
  const guesses = previous
    ? free.map((name) => [previous[name] ?? 0])
    : free.map((name) => firstGuesses(pairs, lengths, plan)[name]);
  const starts = guesses.reduce<Grid>(
    (partial, values, i) => cross(partial, values, (start, value) => [...start, SCALES[at(free, i)].to(value)]),
    [[]],
  );
  const { point: parameters, converged } = maximiseLikelihood(pairs, model, starts);
  const covariances = covariancesAt(pairs, model, parameters);
  const severities = free.map((name, i) =>
    Math.max(
      Math.abs(at(parameters, i)) / GREATEST_MAGNITUDE[name],
      covariances ? Math.sqrt(at(at(covariances.plain, i), i)) / GREATEST_SE : 0,
    ),
  );
  const isSound = converged && covariances !== null && Math.max(...severities) < 1;
  return { curve: curveAt(parameters), free, covariances, unsettled: isSound ? undefined : free[maxIndex(severities)] };
}

/** Starting values for each parameter, which range from a gillnet's narrow peak to a fish wheel's long slope. */
function firstGuesses(
  pairs: readonly PairedCatch[],
  lengths: readonly number[],
  { mesh }: CurvePlan,
): Record<ShapeParameter, number[]> {
  const total = (gear: keyof PairedCatch, k: number): number => sumOf(pairs, (pair) => at(pair[gear], k));
  // The five added fish keep a class with few fish from being taken for the peak.
  const peak = at(
    lengths,
    maxIndex(lengths, (_, k) => total("caught", k) / (total("reference", k) + 5)),
  );
  return { tau: [peak / (2 * mesh)], sigma: [0.2, 1], theta: [0.4, 1.5], lambda: [-0.5, 2], omega: [0.1, 0.5] };
}
