import { at, type Grid, sum, sumOf, zeros } from "../common/lists.js";
import { safeInverse } from "./linear-algebra.js";
import { backtrack } from "./optimise/line-search.js";
import type { Derivatives, Objective } from "./optimise/objective.js";
import { dot } from "./small-systems.js";

/** Observations that share their predictors, counted by outcome. The first outcome is the baseline. */
interface CovariatePattern {
  /** The predictors should be of about unit size, and start with 1 for the intercept. */
  readonly predictors: readonly number[];
  readonly counts: readonly number[];
}

export interface LogitFit {
  /** A fit is `separated` if a coefficient grows without end. The deviance is then a limit, and can still be used. */
  readonly status: "converged" | "separated" | "collinear" | "unfinished";
  /** The coefficients have a row for each outcome but the baseline. */
  readonly coefficients: Grid;
  /** The covariance of the coefficients, taken row after row. It is null unless the fit converged. */
  readonly covariance: Grid | null;
  /** Minus twice the log-likelihood of the single observations. */
  readonly deviance: number;
}

const MOST_STEPS = 60;
const LONGEST_STEP = 5;
const CONVERGED_STEP = 1e-7;
// A step is taken unless it lowers the log-likelihood by more than rounding could.
const ROUNDING_ERROR = 5e-10;

/**
 * Multinomial logistic regression by generalised logits (Agresti 1990), fitted by Newton's method with step halving.
 *
 * The fit shares its line search with `maximise` but keeps its own stopping rules, which tell separation from
 * collinearity. They also stop one step sooner, and published reports hold the coefficients and the deviances at which
 * they stop. Those of `maximise` differ by more than verification allows.
 */
export function fitLogit(patterns: readonly CovariatePattern[]): LogitFit {
  const { predictors, counts } = at(patterns, 0);
  const width = predictors.length;
  const totals = counts.map((_, k) => sumOf(patterns, (pattern) => at(pattern.counts, k)));
  const intercepts = totals.slice(1).map((total) => Math.log(total / at(totals, 0)));
  const objective = logLikelihood(patterns, width);
  let point: readonly number[] = intercepts.flatMap((intercept) => zeros(width).with(0, intercept));
  let current = objective(point);
  const finish = (status: LogitFit["status"], covariance: Grid | null = null): LogitFit => ({
    status,
    coefficients: splitIntoRows(point, width),
    covariance,
    deviance: -2 * current.value,
  });

  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const [from, { value }] = [point, current];
    const { gradient, hessian } = current.derivatives();
    const covariance = safeInverse(hessian.map((row) => row.map((entry) => -entry)));
    if (!covariance) return finish(steps === 0 ? "collinear" : "separated");
    const direction = covariance.map((row) => dot(row, gradient));
    const greatestMove = Math.max(...direction.map(Math.abs));
    if (greatestMove < CONVERGED_STEP) return finish("converged", covariance);
    // Toward a separation the steps stay long, though the deviance has stopped falling.
    if (greatestMove > 0.1 && dot(direction, gradient) < 1e-7) return finish("separated");

    const pointAt = (length: number): number[] => from.map((x, k) => x + length * at(direction, k));
    const lengths = { longest: Math.min(1, LONGEST_STEP / greatestMove), shortest: 1e-9, divisor: 2 };
    const next = backtrack(objective, pointAt, lengths, (trial) => trial >= value - ROUNDING_ERROR);
    if (!next) break;
    ({ point, evaluation: current } = next);
  }
  return finish("unfinished");
}

/** The fitted probability of each outcome, starting with the baseline. */
export function outcomeProbabilities(coefficients: Grid, predictors: readonly number[]): number[] {
  const logits = [0];
  let greatest = 0;
  for (const row of coefficients) {
    const logit = dot(row, predictors);
    logits.push(logit);
    greatest = Math.max(greatest, logit);
  }
  const odds = logits.map((logit) => Math.exp(logit - greatest));
  const total = sum(odds);
  return odds.map((value) => value / total);
}

function splitIntoRows(values: readonly number[], width: number): number[][] {
  return Array.from({ length: values.length / width }, (_, row) => values.slice(row * width, (row + 1) * width));
}

/** The log-likelihood as a function of the coefficients, which are listed row after row. */
function logLikelihood(patterns: readonly CovariatePattern[], width: number): Objective {
  return (point) => {
    const coefficients = splitIntoRows(point, width);
    const fitted = patterns.map(({ predictors }) => outcomeProbabilities(coefficients, predictors));
    let value = 0;
    for (const [n, { counts }] of patterns.entries()) value += logChance(counts, fitted[n] as number[]);
    return { value, derivatives: () => logLikelihoodDerivatives(patterns, fitted, point.length) };
  };
}

function logChance(counts: readonly number[], probabilities: readonly number[]): number {
  let total = 0;
  for (let k = 0; k < counts.length; k++)
    if (counts[k]) total += (counts[k] as number) * Math.log(probabilities[k] as number);
  return total;
}

function logLikelihoodDerivatives(
  patterns: readonly CovariatePattern[],
  fitted: Grid,
  parameters: number,
): Derivatives {
  const gradient = zeros(parameters);
  const hessian = gradient.map(() => zeros(parameters));
  for (const [n, { predictors, counts }] of patterns.entries()) {
    const [probabilities, size, width] = [at(fitted, n), sum(counts), predictors.length];
    for (let i = 0; i < parameters; i++) {
      const [row, outcome] = [hessian[i] as number[], Math.floor(i / width) + 1];
      const [x, expected] = [predictors[i % width] as number, size * (probabilities[outcome] as number)];
      (gradient[i] as number) += x * ((counts[outcome] as number) - expected);
      for (let other = 1, j = 0; j < parameters; other++) {
        const countCovariance = expected * (Number(outcome === other) - (probabilities[other] as number));
        for (let k = 0; k < width; k++) (row[j++] as number) -= countCovariance * x * (predictors[k] as number);
      }
    }
  }
  return { gradient, hessian };
}
