import { randomNormal } from "d3";
import type { Moments } from "../../stats/estimate.js";

/** A regression of eggs on length in mm. */
export interface FecundityLine {
  readonly intercept: number;
  readonly slope: number;
  /** The fit's own statistics, where they were published. */
  readonly regression?:
    | { readonly n: number; readonly meanLength: number; readonly sumOfSquares: number; readonly mse: number }
    | undefined;
}

export function fecundityAt({ intercept, slope }: FecundityLine, length: number): number {
  return intercept + slope * length;
}

/**
 * Gives the mean eggs a female from the females' mean length. The line's own error is added when its statistics are
 * given.
 */
export function meanFecundity(line: FecundityLine, length: Moments): Moments {
  const fit = line.regression;
  const fromLine = fit ? fit.mse * (1 / fit.n + (length.value - fit.meanLength) ** 2 / fit.sumOfSquares) : 0;
  return {
    value: fecundityAt(line, length.value),
    variance: length.variance === null ? null : line.slope ** 2 * length.variance + fromLine,
  };
}

/** Draws a line from the errors of its height and its slope, which are independent at the fit's mean length. */
export function lineSampler(
  line: FecundityLine,
  fit: NonNullable<FecundityLine["regression"]>,
  random: () => number,
): () => FecundityLine {
  const normal = randomNormal.source(random)();
  return () => {
    const heightError = normal() * Math.sqrt(fit.mse / fit.n);
    const slopeError = normal() * Math.sqrt(fit.mse / fit.sumOfSquares);
    return { intercept: line.intercept + heightError - slopeError * fit.meanLength, slope: line.slope + slopeError };
  };
}

/** Gives the line's intercept and slope with their variances, which are null without the fit's statistics. */
export function lineMoments(line: FecundityLine): { intercept: Moments; slope: Moments } {
  const fit = line.regression;
  return {
    intercept: fit ? meanFecundity(line, { value: 0, variance: 0 }) : { value: line.intercept, variance: null },
    slope: { value: line.slope, variance: fit ? fit.mse / fit.sumOfSquares : null },
  };
}
