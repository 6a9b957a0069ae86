import { randomNormal } from "d3";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import type { Grid } from "../common/lists.js";
import { at, sumOf } from "../common/lists.js";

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

/** Unlike a Cholesky factor, this square root exists when some estimates are exact or perfectly correlated. */
function symmetricRoot(covariance: number[][]): number[][] {
  const { eigenvectorMatrix, realEigenvalues } = new EigenvalueDecomposition(covariance, { assumeSymmetric: true });
  const roots = Matrix.diag(realEigenvalues.map((value) => Math.sqrt(Math.max(0, value))));
  return eigenvectorMatrix.mmul(roots).mmul(eigenvectorMatrix.transpose()).to2DArray();
}
