import type { Randomisation } from "../../src/graph/draws.js";
import { oneStream } from "../../src/graph/draws.js";
import { hasError, independentSizes, sumSizes } from "../../src/methods/run/stratum-sizes.js";
import type { KnownEstimate } from "../../src/stats/estimate.js";
import { logNormalFactorSampler, medianShift } from "../../src/stats/log-normal.js";
import type { ErrorSource } from "./error-sources.js";

/** Randomises a factor for each of some independent totals, log-normally. Exact totals have no stream. */
export function logNormalFactors(
  source: ErrorSource,
  totals: readonly KnownEstimate[],
  forLimits?: (factors: readonly number[]) => readonly number[],
): Randomisation<readonly number[]> | undefined {
  const estimates = independentSizes(totals);
  if (!hasError(estimates)) return undefined;
  const shift = medianShift(sumSizes(estimates));
  return oneStream<readonly number[]>(
    source,
    (random) => logNormalFactorSampler(estimates.sizes, estimates.covariance, random),
    forLimits ?? (shift === 1 ? undefined : (factors) => factors.map((factor) => factor * shift)),
  );
}
