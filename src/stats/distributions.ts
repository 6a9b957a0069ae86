import jStat from "jstat";
import { memoise } from "../common/memoise.js";

/** The z for which a standard normal variable lies within ±z with the given probability. */
export function criticalZ(confidence: number): number {
  return normalQuantile((1 + confidence) / 2);
}

// Every interval in a report asks for the same quantile.
const normalQuantile = memoise((probability: number): number => jStat.normal.inv(probability, 0, 1));

export function normalUpperTail(z: number): number {
  const beyond = chiSquareUpperTail(z * z, 1) / 2;
  return z >= 0 ? beyond : 1 - beyond;
}

export function chiSquareUpperTail(statistic: number, df: number): number {
  const shape = df / 2;
  const x = statistic / 2;
  if (x <= 0) return 1;
  return x < shape + 1 ? 1 - jStat.lowRegGamma(shape, x) : upperGammaTail(shape, x);
}

// One minus jStat's lower tail reaches 0 near 1e-16, so the far tail comes from Legendre's continued fraction,
// evaluated from its deepest term upward.
function upperGammaTail(shape: number, x: number): number {
  let fraction = 0;
  for (let term = 120 + Math.ceil(shape); term >= 1; term--) {
    fraction = (term * (shape - term)) / (x + 2 * term + 1 - shape + fraction);
  }
  return Math.exp(shape * Math.log(x) - x - jStat.gammaln(shape)) / (x + 1 - shape + fraction);
}

/** The chance that Student's t lies farther from zero than `t`. */
export function studentTwoTails(t: number, df: number): number {
  return jStat.ibeta(df / (df + t * t), df / 2, 0.5);
}

/** The t for which Student's t lies within ±t with the given probability. */
export function criticalT(confidence: number, df: number): number {
  return jStat.studentt.inv((1 + confidence) / 2, df);
}

/** The upper tail of the F distribution. */
export function fUpperTail(statistic: number, df: number, residualDf: number): number {
  return statistic <= 0 ? 1 : jStat.ibeta(residualDf / (residualDf + df * statistic), residualDf / 2, df / 2);
}

/** The chance of at least this many successes. */
export function binomialUpperTail(successes: number, trials: number, chance: number): number {
  return successes <= 0 ? 1 : jStat.ibeta(chance, successes, trials - successes + 1);
}
