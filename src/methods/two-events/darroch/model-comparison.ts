import type { Test } from "../../../stats/estimate.js";
import type { StratifiedCounts } from "../counts.js";
import { fitDarroch } from "./fit.js";
import { probabilityClasses } from "./likelihood.js";
import type { DarrochModel, Solution } from "./solution.js";

/** Which release strata share a marking probability: none, those that the given model names, or all. */
export type Sharing = "none" | "given" | "all";

interface SharingFit {
  readonly sharing: Sharing;
  /** The number of distinct marking probabilities. */
  readonly probabilities: number;
  readonly total: Solution["total"];
  /** The test of fit, or null if the model leaves no degrees of freedom. */
  readonly fit: Test | null;
  readonly deviance: number;
  readonly aic: number;
}

/**
 * Fits Darroch's (1961) model by maximum likelihood with a marking probability for each release stratum, with those
 * that `model` shares, and with one for all, so that they can be compared by AIC.
 *
 * A model with more probabilities than recovery strata is left out: it would be fitted to the transposed table, and its
 * AIC would not be comparable. So is a model that is not admissible.
 */
export function compareSharing(counts: StratifiedCounts, model: DarrochModel): SharingFit[] {
  const releaseStrata = counts.released.length;
  if (releaseStrata < 2) return [];
  const candidates: { sharing: Sharing; share: DarrochModel["share"] }[] = [
    { sharing: "none", share: [] },
    { sharing: "given", share: model.share },
    { sharing: "all", share: [counts.released.map((_, i) => i)] },
  ];
  return candidates.flatMap(({ sharing, share }) => {
    const probabilities = Math.max(...probabilityClasses(releaseStrata, share)) + 1;
    const isRepeat = sharing === "given" && (probabilities === 1 || probabilities === releaseStrata);
    if (isRepeat || probabilities > counts.unmarked.length) return [];
    const result = fitDarroch(counts, { ...model, method: "likelihood", share });
    if (!result.admissible || !result.solution.likelihood) return [];
    const { fit, deviance, aic } = result.solution.likelihood;
    return { sharing, probabilities, total: result.solution.total, fit, deviance, aic };
  });
}
