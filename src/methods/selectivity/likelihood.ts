import { Matrix } from "ml-matrix";
import { at, type Grid, sumOf, transpose, zeros } from "../../common/lists.js";
import { safeInverse, toMatrix } from "../../stats/linear-algebra.js";
import { maximise } from "../../stats/optimise/maximise.js";
import type { Evaluation, Objective, Optimum } from "../../stats/optimise/objective.js";
import { type PairedCatch, type SelectivityLikelihood, type YearTerms, yearTerms } from "./year-likelihood.js";

/** A model gives the logarithm of each class's selectivity, from parameters on scales where a change of 1 is large. */
interface LogSelectivityModel {
  logSelectivity(parameters: readonly number[]): number[];
  readonly isLinear: boolean;
  readonly likelihood: SelectivityLikelihood;
}

export interface Covariances {
  /** The inverse of the information, which rests on the likelihood alone. */
  readonly plain: Grid;
  /** The same covariance with the sampling error of the gear's counts added, if the likelihood leaves that out. */
  readonly bothGears: Grid;
}

const LEAST_PARAMETER = -60;
// The step of the central differences.
const STEP = 1e-4;

/**
 * Maximises the likelihood from each start, and returns the best of the results.
 *
 * The search runs on each parameter's height above its lower bound, though `maximise` could take the bound itself.
 * Adding the bound back rounds off a parameter's last bits, and the second differences in `curvature` carry those bits
 * into the sixth digit of a curve's SEs. Published reports verify to the seventh, so the rounding must stay as it is.
 */
export function maximiseLikelihood(pairs: readonly PairedCatch[], model: LogSelectivityModel, starts: Grid): Optimum {
  const toHeights = (parameters: readonly number[]): number[] => parameters.map((x) => x - LEAST_PARAMETER);
  const toParameters = (heights: readonly number[]): number[] => heights.map((x) => x + LEAST_PARAMETER);
  const objective: Objective = (heights) => logLikelihoodAt(pairs, model, toParameters(heights));
  const optima = starts.map((start) => maximise(objective, toHeights(start), { lower: 0 }));
  // A search along a ridge may end just above a strict maximum of the same height.
  const merit = ({ value, converged }: Optimum): number => value + (converged ? 1e-6 : 0);
  const best = optima.reduce((a, b) => (merit(b) > merit(a) ? b : a));
  const isInterior = best.point.every((height) => height > 0);
  return { point: toParameters(best.point), value: best.value, converged: best.converged && isInterior };
}

/** The covariances of the fitted parameters, or null where the parameters cannot be told apart. */
export function covariancesAt(
  pairs: readonly PairedCatch[],
  model: LogSelectivityModel,
  parameters: readonly number[],
): Covariances | null {
  if (parameters.length === 0) return { plain: [], bothGears: [] };
  const { hessian } = logLikelihoodAt(pairs, model, parameters).derivatives();
  const inverted = safeInverse(hessian);
  const inverse = inverted && toMatrix(inverted).neg();
  if (!inverse || inverse.diag().some((variance) => !(variance > 0))) return null;
  const years = pairs.map((pair) => yearTerms(model.likelihood, pair, model.logSelectivity(parameters)));
  const gearVariance = new Matrix(weightedCrossProducts(years, jacobianAt(model, parameters), "unmodelled"));
  return { plain: inverse.to2DArray(), bothGears: inverse.mmul(gearVariance).mmul(inverse).add(inverse).to2DArray() };
}

function logLikelihoodAt(
  pairs: readonly PairedCatch[],
  model: LogSelectivityModel,
  parameters: readonly number[],
): Evaluation {
  const logSelectivity = model.logSelectivity(parameters);
  const years = pairs.map((pair) => yearTerms(model.likelihood, pair, logSelectivity));
  const value = sumOf(years, (year) => year.value);
  return {
    value: Number.isNaN(value) ? -Infinity : value,
    derivatives() {
      const scores = zeros(logSelectivity.length);
      for (const { position, score } of years.flatMap(({ classes }) => classes))
        scores[position] = at(scores, position) + score;
      const jacobian = jacobianAt(model, parameters);
      const secondOrder = (i: number, j: number): number =>
        model.isLinear ? 0 : curvature(model, parameters, scores, i, j);
      const hessian = weightedCrossProducts(years, jacobian, "information");
      for (const [i, row] of hessian.entries()) {
        for (let j = 0; j <= i; j++) row[j] = at(hessian, j)[i] = secondOrder(i, j) - at(row, j);
      }
      return { gradient: parameters.map((_, i) => sumOf(jacobian, (row, k) => at(scores, k) * at(row, i))), hessian };
    },
  };
}

/** The weighted sum of the outer products of each class's derivatives, centred on its year's mean. */
function weightedCrossProducts(
  years: readonly YearTerms[],
  jacobian: Grid,
  weighting: "information" | "unmodelled",
): number[][] {
  const total = at(jacobian, 0).map(() => zeros(at(jacobian, 0).length));
  for (const { classes } of years) {
    const totalInformation = sumOf(classes, ({ information }) => information) || 1;
    const means = total.map(
      (_, i) =>
        sumOf(classes, ({ position, information }) => information * at(at(jacobian, position), i)) / totalInformation,
    );
    for (const { position, [weighting]: weight } of classes) {
      const centred = at(jacobian, position).map((slope, i) => slope - at(means, i));
      for (const [i, row] of total.entries()) {
        for (let j = 0; j < row.length; j++) row[j] = at(row, j) + weight * (at(centred, i) * at(centred, j));
      }
    }
  }
  return total;
}

function perturb(parameters: readonly number[], position: number, sign: number): number[] {
  return parameters.with(position, at(parameters, position) + sign * STEP);
}

/** For each class, the derivative of its log selectivity in each parameter. */
function jacobianAt({ logSelectivity }: LogSelectivityModel, parameters: readonly number[]): Grid {
  return transpose(
    parameters.map((_, i) => {
      const below = logSelectivity(perturb(parameters, i, -1));
      return logSelectivity(perturb(parameters, i, 1)).map((above, k) => (above - at(below, k)) / (2 * STEP));
    }),
  );
}

/** The second derivative, in parameters i and j, of a weighted sum of the log selectivities. */
function curvature(
  { logSelectivity }: LogSelectivityModel,
  parameters: readonly number[],
  weights: readonly number[],
  i: number,
  j: number,
): number {
  const corner = (a: number, b: number): number =>
    sumOf(logSelectivity(perturb(perturb(parameters, i, a), j, b)), (value, k) => value * at(weights, k));
  return (corner(1, 1) - corner(1, -1) - corner(-1, 1) + corner(-1, -1)) / (4 * STEP ** 2);
}
