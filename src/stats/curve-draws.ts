import { deviation, randomNormal, range } from "d3";
import { at } from "../common/lists.js";
import { curveAt, type FittedCurve } from "./curves.js";

/**
 * The SE of a curve's value at x, from normal draws of its parameters (Rubinstein 1981), and the share of values below
 * zero.
 *
 * In a power or an exponential curve, a and b compensate for each other along a bent ridge. Normal draws of a leave
 * that ridge, which can inflate the SE a hundredfold. `isLogged` draws the logarithm of a, in which the ridge is
 * straight.
 */
export function simulatePredictionError(
  curve: FittedCurve,
  x: number,
  draws: number,
  isLogged: boolean,
  random: () => number,
): { se: number; belowZero: number } {
  const normal = randomNormal.source(random)();
  const entry = (i: number, j: number): number => at(at(curve.covariance, i), j);
  // These three are the Cholesky factor of the covariance.
  const seOfA = Math.sqrt(entry(0, 0));
  const sharedByB = seOfA > 0 ? entry(0, 1) / seOfA : 0;
  const residualSeOfB = Math.sqrt(Math.max(0, entry(1, 1) - sharedByB ** 2));
  const values = range(draws).map(() => {
    const [first, second] = [normal(), normal()];
    const a =
      isLogged && curve.kind !== "linear" ? curve.a * Math.exp((seOfA * first) / curve.a) : curve.a + seOfA * first;
    return curveAt({ kind: curve.kind, a, b: curve.b + sharedByB * first + residualSeOfB * second }, x);
  });
  return { se: deviation(values) ?? 0, belowZero: values.filter((value) => value < 0).length / draws };
}
