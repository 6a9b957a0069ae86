import { cross, maxIndex } from "d3";
import { at, type Grid, sumOf } from "../../common/lists.js";
import { type Covariances, covariancesAt, maximiseLikelihood } from "./likelihood.js";
import { logPearsonSelectivity, type PearsonCurve, SHAPE_PARAMETERS, type ShapeParameter } from "./pearson-curve.js";
import type { Likelihood, Pair } from "./year-likelihood.js";

/** A curve of which any shape parameter may be left to the fit. */
export type CurvePlan = {
  readonly [Key in keyof PearsonCurve]: PearsonCurve[Key] | (Key extends "mesh" ? never : "fit");
};

export interface Scale {
  to(value: number): number;
  from(scaled: number): number;
  /** The derivative of `from`, at a value. */
  slope(value: number): number;
}

const PLAIN: Scale = { to: (value) => value, from: (scaled) => scaled, slope: () => 1 };
export const LOG: Scale = { to: Math.log, from: Math.exp, slope: (value) => value };
const LOGIT: Scale = {
  to: (value) => Math.log(value / (1 - value)),
  from: (scaled) => 1 / (1 + Math.exp(-scaled)),
  slope: (value) => value * (1 - value),
};

/** The scale on which each parameter is unbounded, and on which its interval is even. */
export const SCALES: Record<ShapeParameter, Scale> = {
  tau: PLAIN,
  sigma: LOG,
  theta: LOG,
  lambda: PLAIN,
  omega: LOGIT,
};

export interface CurveFit {
  readonly curve: PearsonCurve;
  readonly free: readonly ShapeParameter[];
  /** Of the free parameters, each on its scale. */
  readonly covariances: Covariances | null;
  /** A parameter that the fit could not settle. */
  readonly unsettled: ShapeParameter | undefined;
}

// On its scale, a parameter beyond the first has run off, and one with an SE beyond the second is not determined.
const [FARTHEST, GREATEST_SE] = [{ tau: 50, sigma: 7, theta: 7, lambda: 200, omega: 12 }, 20];

export function freeIn(plan: CurvePlan): ShapeParameter[] {
  return SHAPE_PARAMETERS.filter((name) => plan[name] === "fit");
}

/** The plan's curve, with a value for each parameter that it leaves open. */
export function filledIn(plan: CurvePlan, valueFor: (name: ShapeParameter) => number): PearsonCurve {
  const [tau = 0, sigma = 0, theta = 0, lambda = 0, omega = 0] = SHAPE_PARAMETERS.map((name) => {
    const given = plan[name];
    return given === "fit" ? valueFor(name) : given;
  });
  return { mesh: plan.mesh, tau, sigma, theta, lambda, omega };
}

/** Fits the Pearson curve to classes of the given lengths, by maximum likelihood. `near` is an earlier answer. */
export function fitCurve(
  pairs: readonly Pair[],
  lengths: readonly number[],
  plan: CurvePlan,
  likelihood: Likelihood,
  near?: PearsonCurve,
): CurveFit {
  const free = freeIn(plan);
  const curveAt = (parameters: readonly number[]): PearsonCurve =>
    filledIn(plan, (name) => SCALES[name].from(at(parameters, free.indexOf(name))));
  if (free.length === 0) return { curve: curveAt([]), free, covariances: null, unsettled: undefined };

  const model = {
    isLinear: false,
    likelihood,
    logSelectivity(parameters: readonly number[]): number[] {
      const curve = curveAt(parameters);
      return lengths.map((length) => logPearsonSelectivity(curve, length));
    },
  };
  const guesses = near
    ? free.map((name) => [near[name] ?? 0])
    : free.map((name) => firstGuesses(pairs, lengths, plan)[name]);
  const starts = guesses.reduce<Grid>(
    (partial, values, i) => cross(partial, values, (start, value) => [...start, SCALES[at(free, i)].to(value)]),
    [[]],
  );
  const { point: parameters, converged } = maximiseLikelihood(pairs, model, starts);
  const covariances = covariancesAt(pairs, model, parameters);
  const doubts = free.map((name, i) =>
    Math.max(
      Math.abs(at(parameters, i)) / FARTHEST[name],
      covariances ? Math.sqrt(at(at(covariances.plain, i), i)) / GREATEST_SE : 0,
    ),
  );
  const isSound = converged && covariances !== null && Math.max(...doubts) < 1;
  return { curve: curveAt(parameters), free, covariances, unsettled: isSound ? undefined : free[maxIndex(doubts)] };
}

/** From a gillnet's narrow peak to a fish wheel's long slope. */
function firstGuesses(
  pairs: readonly Pair[],
  lengths: readonly number[],
  { mesh }: CurvePlan,
): Record<ShapeParameter, number[]> {
  const total = (gear: keyof Pair, k: number): number => sumOf(pairs, (pair) => at(pair[gear], k));
  // The added fish keep a thin class from passing for the peak.
  const peak = at(
    lengths,
    maxIndex(lengths, (_, k) => total("caught", k) / (total("reference", k) + 5)),
  );
  return { tau: [peak / (2 * mesh)], sigma: [0.2, 1], theta: [0.4, 1.5], lambda: [-0.5, 2], omega: [0.1, 0.5] };
}
