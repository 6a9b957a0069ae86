import { at, type Grid, sumOf, zeros } from "../../common/lists.js";
import { maximise } from "../../stats/optimise/maximise.js";
import type { Evaluation } from "../../stats/optimise/objective.js";
import { asShares } from "./classes.js";
import type { Pair } from "./year-likelihood.js";

// The corners of |r| are rounded to √(r² + ε²), less and less, so that Newton's method can follow the optimum into one.
const ROUNDINGS = [1e-2, 2e-3, 4e-4, 8e-5, 2e-5, 4e-6, 8e-7, 2e-7];

function absoluteResiduals(pairs: readonly Pair[], multipliers: readonly number[]): number {
  return sumOf(pairs, ({ caught, reference }) => {
    const observed = asShares(reference);
    return sumOf(predicted(caught, multipliers), (share, k) => Math.abs(share - at(observed, k)));
  });
}

/**
 * The multipliers of the gear's catch that bring its composition nearest to the reference's, in the sum of absolute
 * residuals over all years (Bromaghin 1996, in Hamazaki 2018). They are inverse selectivities, and that of `held` stays
 * as it starts. The sum may have several minima, so the best from the starts is taken.
 */
export function leastAbsoluteMultipliers(pairs: readonly Pair[], starts: Grid, held: number): number[] {
  return starts
    .map((start) => {
      const multipliersAt = (point: readonly number[]): number[] =>
        point.toSpliced(held, 0, 1).map((x, k) => x * at(start, k));
      return multipliersAt(
        ROUNDINGS.reduce<readonly number[]>(
          (from, rounding) =>
            maximise((point) => surfaceAt(pairs, multipliersAt(point), start, held, rounding), from, { lower: 0 })
              .point,
          start.slice(1).map(() => 1),
        ),
      );
    })
    .reduce((a, b) => (absoluteResiduals(pairs, b) < absoluteResiduals(pairs, a) - 1e-6 ? b : a));
}

function predicted(caught: readonly number[], multipliers: readonly number[]): number[] {
  return asShares(caught.map((count, k) => count * at(multipliers, k)));
}

function surfaceAt(
  pairs: readonly Pair[],
  multipliers: readonly number[],
  units: readonly number[],
  held: number,
  rounding: number,
): Evaluation {
  const years = pairs.map(({ caught, reference }) => {
    const [shares, observed] = [predicted(caught, multipliers), asShares(reference)];
    return { caught, shares, residuals: shares.map((share, k) => share - at(observed, k)) };
  });
  const size = (residual: number): number => Math.sqrt(residual ** 2 + rounding ** 2);
  const value = -sumOf(years, ({ residuals }) => sumOf(residuals, size));
  return {
    value: Number.isNaN(value) ? -Infinity : value,
    derivatives() {
      const free = multipliers.map((_, k) => k).toSpliced(held, 1);
      const gradient = zeros(free.length);
      const hessian = free.map(() => zeros(free.length));
      for (const { caught, shares, residuals } of years) {
        const total = sumOf(caught, (count, k) => count * at(multipliers, k));
        for (const [k, residual] of residuals.entries()) {
          const slopes = free.map((j) => ((Number(j === k) - at(shares, k)) * at(caught, j) * at(units, j)) / total);
          // The floor keeps a class far from every corner from taking a step that dwarfs the rest.
          const bend = Math.max(rounding ** 2 / size(residual) ** 3, 1e-3 / size(residual));
          for (const [i, row] of hessian.entries()) {
            gradient[i] = at(gradient, i) - (at(slopes, i) * residual) / size(residual);
            for (let j = 0; j < row.length; j++) row[j] = at(row, j) - bend * (at(slopes, i) * at(slopes, j));
          }
        }
      }
      return { gradient, hessian };
    },
  };
}
