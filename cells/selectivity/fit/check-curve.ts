import { AnalysisError } from "../../../src/common/errors.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { type PearsonCurve, pearsonSelectivity } from "../../../src/methods/selectivity/pearson-curve.js";

// Below this selectivity, one fish would stand for a million.
const LEAST_SELECTIVITY = 1e-6;

/**
 * Refuses a curve by which some sampled fish could hardly have been caught. A fitted curve may peak far from any
 * fish, so it is judged against the sampled length that it favours most.
 */
export function checkCurve(curve: PearsonCurve, lengths: readonly number[], isFitted: boolean): void {
  if (lengths.length === 0)
    throw new AnalysisError(
      "selectivity.pearson weights fish by length, and none was measured. Name the length column, or remove it.",
    );
  const values = lengths.map((length) => pearsonSelectivity(curve, length));
  const peak = isFitted ? values.reduce((a, b) => Math.max(a, b)) : 1;
  const uncatchable = lengths[values.findIndex((value) => !(value > 0 && value >= LEAST_SELECTIVITY * peak))];
  if (uncatchable === undefined) return;
  throw new AnalysisError(
    `selectivity.pearson says that a fish of ${formatNumber(uncatchable)} mm is all but never caught, yet one was. Check that length and the curve's parameters; or give omega, a least selectivity for large fish.`,
  );
}
