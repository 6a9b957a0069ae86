import { at, sumOf } from "../../../common/lists.js";
import type { StratumSizes } from "../../run/stratum-sizes.js";
import { type Assignments, assignUnknownReleases } from "../release-assignments.js";
import { isPossible, type Tabulation } from "../stratified-recaptures.js";
import { fitDarroch } from "./fit.js";
import {
  type DarrochFit,
  type DarrochModel,
  inadmissible,
  type SizesByStratum,
  type Solution,
  sizesIn,
} from "./solution.js";

export interface Mixture extends Omit<Assignments, "tables"> {
  readonly fit: DarrochFit;
  readonly candidates: readonly (Assignments["tables"][number] & { readonly solution: Solution | null })[];
  /** The weight of the candidates that have no estimate, and are left out. */
  readonly failed: number;
}

const GREATEST_FAILED_WEIGHT = 0.5;

/**
 * Fits every whole-fish assignment of the recaptures of unknown release, and mixes the fits by their chances
 * (Weller, Reed and Freeman 2007, equations 1–3). The tests stay those of `shared`, the fit with those fish shared out.
 */
export function mixDarroch(table: Tabulation, shared: Solution, model: DarrochModel, seed: number): Mixture {
  const { tables, ...assignments } = assignUnknownReleases(table, seed);
  const candidates = tables.map((candidate) => {
    const counts = { ...table, recaptures: candidate.recaptures };
    const fit = isPossible(counts) ? fitDarroch(counts, model) : undefined;
    return { ...candidate, solution: fit?.admissible ? fit.solution : null };
  });
  const failed = sumOf(candidates, ({ weight, solution }) => (solution ? 0 : weight));
  if (failed > GREATEST_FAILED_WEIGHT) return { ...assignments, candidates, failed, fit: inadmissible("candidates") };

  const fits = candidates.flatMap(({ weight, solution }) =>
    solution ? [{ weight: weight / (1 - failed), total: solution.total, strata: solution.strata() }] : [],
  );
  const value = sumOf(fits, ({ weight, total }) => weight * total.value);
  const variance = sumOf(fits, ({ weight, total }) => weight * (total.variance + (total.value - value) ** 2));
  const mixed = (name: keyof SizesByStratum): StratumSizes | null => {
    const parts = fits.flatMap(({ weight, strata }) => (strata[name] ? [{ weight, ...strata[name] }] : []));
    return parts.length > 0 ? mixSizes(parts) : null;
  };
  const strata = (): SizesByStratum => ({
    byRelease: mixed("byRelease"),
    byRecovery: mixed("byRecovery"),
    unmarkedByRecovery: mixed("unmarkedByRecovery"),
  });
  const solution = {
    total: { value, variance },
    likelihood: shared.likelihood,
    strata,
    sizes: () => sizesIn(strata()),
  };
  return { ...assignments, candidates, failed, fit: { admissible: true, solution } };
}

/** The mean of the candidates, with the covariance within them plus that between them. */
function mixSizes(parts: readonly (StratumSizes & { readonly weight: number })[]): StratumSizes {
  const sizes = at(parts, 0).sizes.map((_, i) => sumOf(parts, (part) => part.weight * at(part.sizes, i)));
  const covariance = sizes.map((mean, i) =>
    sizes.map((otherMean, k) =>
      sumOf(
        parts,
        (part) =>
          part.weight * (at(at(part.covariance, i), k) + (at(part.sizes, i) - mean) * (at(part.sizes, k) - otherMean)),
      ),
    ),
  );
  return { sizes, covariance };
}
