import { randomNormal } from "d3";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Grid } from "../common/lists.js";
import { at, sumOf } from "../common/lists.js";
import type { Moments } from "./estimate.js";

/**
 * Draws jointly log-normal factors by which to multiply some estimates, so that the products have the given means and
 * covariance. An estimate of zero keeps a factor of 1, and uses no random number.
 */
export function logNormalFactorSampler(
  means: readonly number[],
  covariance: Grid,
  random: () => number,
): () => number[] {
  const normal = randomNormal.source(random)();
  // No log-normal pair has a relative covariance of −1 or less, so such a pair is given the least that is near it.
  const logCovariance = means.map((first, i) =>
    means.map((second, k) =>
      first > 0 && second > 0 ? Math.log1p(Math.max(-0.99, at(at(covariance, i), k) / (first * second))) : 0,
    ),
  );
  const root = symmetricRoot(logCovariance);
  const variances = root.map((row) => sumOf(row, (entry) => entry ** 2));
  return () => {
    const normals = means.map((mean) => (mean > 0 ? normal() : 0));
    return root.map((row, i) => Math.exp(sumOf(row, (entry, k) => entry * at(normals, k)) - at(variances, i) / 2));
  };
}

// Up to this CV the mean and the median of a log-normal law differ by under 2%, about the error of a drawn limit.
const GREATEST_CV_LEFT_ALONE = 0.2;

/**
 * The mean of a log-normal estimate over its median, or 1 where that is too near 1 to matter. A log-normal interval
 * takes the estimate as the median, so draws that take it as the mean give those limits once multiplied by this.
 */
export function medianShift({ value, variance }: Moments): number {
  const squaredCv = value > 0 ? (variance ?? 0) / value ** 2 : 0;
  return squaredCv > GREATEST_CV_LEFT_ALONE ** 2 ? Math.sqrt(1 + squaredCv) : 1;
}

/**
 * Moves a drawn factor, whose mean is 1, to the same quantile of the law behind `totalEstimate`: the fish that were
 * seen are certain, and the rest are log-normal about their median.
 */
export function factorAboveSeen(factor: number, { value, variance }: Moments, seen: number): number {
  const floor = value > seen ? seen : 0;
  const logSd = (fish: number): number => Math.sqrt(Math.log1p((variance ?? 0) / fish ** 2));
  const deviate = Math.log(factor) / logSd(value) + logSd(value) / 2;
  return (floor + (value - floor) * Math.exp(deviate * logSd(value - floor))) / value;
}

/** Unlike a Cholesky factor, this square root exists when some estimates are exact or perfectly correlated. */
function symmetricRoot(covariance: number[][]): number[][] {
  const { eigenvectorMatrix, realEigenvalues } = new EigenvalueDecomposition(covariance, { assumeSymmetric: true });
  const roots = Matrix.diag(realEigenvalues.map((value) => Math.sqrt(Math.max(0, value))));
  return eigenvectorMatrix.mmul(roots).mmul(eigenvectorMatrix.transpose()).to2DArray();
}
