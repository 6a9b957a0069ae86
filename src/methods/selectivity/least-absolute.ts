import { at, type Grid, sumOf, zeros } from "../../common/lists.js";
import { maximise } from "../../stats/optimise/maximise.js";
import type { Evaluation, Objective } from "../../stats/optimise/objective.js";
import { asShares } from "./classes.js";
import type { PairedCatch } from "./year-likelihood.js";

// |r| is smoothed to √(r² + ε²) with these values of ε in turn, so that Newton's method can follow the optimum into a
// corner.
const SMOOTHINGS = [1e-2, 2e-3, 4e-4, 8e-5, 2e-5, 4e-6, 8e-7, 2e-7];

function absoluteResiduals(pairs: readonly PairedCatch[], multipliers: readonly number[]): number {
  return sumOf(pairs, ({ caught, reference }) => {
    const observed = asShares(reference);
    return sumOf(predictedShares(caught, multipliers), (share, k) => Math.abs(share - at(observed, k)));
  });
}

/**
 * The multipliers of the gear's catch that bring its composition nearest to the reference's, in the sum of absolute
 * residuals over all years (Bromaghin 1996, in Hamazaki 2018). They are inverse selectivities, and that of `fixedClass`
 * keeps its starting value. The sum may have several minima, so the best from the starts is taken.
 */
export function leastAbsoluteMultipliers(pairs: readonly PairedCatch[], starts: Grid, fixedClass: number): number[] {
  const searchFrom = (start: readonly number[]): number[] => {
    const multipliersAt = (point: readonly number[]): number[] =>
      point.toSpliced(fixedClass, 0, 1).map((x, k) => x * at(start, k));
    let point: readonly number[] = start.slice(1).map(() => 1);
    for (const smoothing of SMOOTHINGS) {
      const objective: Objective = (trial) =>
        smoothedObjective(pairs, multipliersAt(trial), start, fixedClass, smoothing);
      point = maximise(objective, point, { lower: 0 }).point;
    }
    return multipliersAt(point);
  };
  return starts
    .map(searchFrom)
    .reduce((best, next) => (absoluteResiduals(pairs, next) < absoluteResiduals(pairs, best) - 1e-6 ? next : best));
}

function predictedShares(caught: readonly number[], multipliers: readonly number[]): number[] {
  return asShares(caught.map((count, k) => count * at(multipliers, k)));
}

/**
 * Minus the smoothed sum of absolute residuals. Its derivatives are in the multipliers, each measured in its `units`.
 */
function smoothedObjective(
  pairs: readonly PairedCatch[],
  multipliers: readonly number[],
  units: readonly number[],
  fixedClass: number,
  smoothing: number,
): Evaluation {
  const years = pairs.map(({ caught, reference }) => {
    const [shares, observed] = [predictedShares(caught, multipliers), asShares(reference)];
    return { caught, shares, residuals: shares.map((share, k) => share - at(observed, k)) };
  });
  const smoothAbs = (residual: number): number => Math.sqrt(residual ** 2 + smoothing ** 2);
  const value = -sumOf(years, ({ residuals }) => sumOf(residuals, smoothAbs));
  return {
    value: Number.isNaN(value) ? -Infinity : value,
    derivatives() {
      const free = multipliers.map((_, k) => k).toSpliced(fixedClass, 1);
      const gradient = zeros(free.length);
      const hessian = free.map(() => zeros(free.length));
      for (const { caught, shares, residuals } of years) {
        const total = sumOf(caught, (count, k) => count * at(multipliers, k));
        for (const [k, residual] of residuals.entries()) {
          const slopes = free.map((j) => ((Number(j === k) - at(shares, k)) * at(caught, j) * at(units, j)) / total);
          // The floor keeps a class far from every corner from taking a step that dwarfs the rest.
          const curvature = Math.max(smoothing ** 2 / smoothAbs(residual) ** 3, 1e-3 / smoothAbs(residual));
          for (const [i, row] of hessian.entries()) {
            gradient[i] = at(gradient, i) - (at(slopes, i) * residual) / smoothAbs(residual);
            for (let j = 0; j < row.length; j++) row[j] = at(row, j) - curvature * (at(slopes, i) * at(slopes, j));
          }
        }
      }
      return { gradient, hessian };
    },
  };
}
