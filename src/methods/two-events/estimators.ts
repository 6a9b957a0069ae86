import { rowSums } from "../../common/lists.js";
import { sumSizes } from "../run/stratum-sizes.js";
import { baileyMoments } from "./bailey.js";
import { pooledCounts } from "./capture-histories.js";
import { chapmanMoments } from "./chapman.js";
import { chapmanByStratum } from "./chapman-by-stratum.js";
import type { StratifiedCounts } from "./counts.js";
import { fitDarroch } from "./darroch/fit.js";
import type { DarrochModel, Fault } from "./darroch/solution.js";

export type Estimator = "chapman" | "bailey" | "darroch" | "chapmanByStratum";

/** The ways in which a stratified estimate divides the run. */
export const DIVISION_NAMES = ["release", "recovery", "unmarkedPlusMarks"] as const;

export type ByDivision<Value> = Readonly<Record<(typeof DIVISION_NAMES)[number], Value | null>>;

export interface EstimatorValues {
  readonly total: { readonly value: number; readonly variance: number };
  /** The sizes of the strata are null for an unstratified estimator. */
  readonly sizes: ByDivision<readonly number[]> | null;
}

/** Adds each release stratum's marks to the unmarked fish of the matching recovery stratum (Conrad 1988). */
export function addMarks(unmarked: readonly number[], released: readonly number[]): number[] {
  return unmarked.map((size, stratum) => size + (released[stratum] ?? 0));
}

/**
 * Applies an estimator to a table, with no interval or text. A table that gives no estimate gives the kind of its
 * fault.
 */
export function applyEstimator(
  estimator: Estimator,
  table: StratifiedCounts,
  model: DarrochModel,
): EstimatorValues | Fault["kind"] {
  if (estimator === "darroch") {
    const fit = fitDarroch(table, model);
    if (!fit.admissible) return fit.fault.kind;
    const { byRelease, byRecovery, unmarkedByRecovery } = fit.solution.sizes();
    const unmarkedPlusMarks = unmarkedByRecovery && addMarks(unmarkedByRecovery, table.released);
    return { total: fit.solution.total, sizes: { release: byRelease, recovery: byRecovery, unmarkedPlusMarks } };
  }
  const counts = pooledCounts(table);
  if (counts.recaptured === 0) return "noRecaptures";
  if (estimator === "chapman") return { total: chapmanMoments(counts), sizes: null };
  if (estimator === "bailey") return { total: baileyMoments(counts), sizes: null };
  if (rowSums(table.recaptures).includes(0)) return "emptyStrata";
  const strata = chapmanByStratum(table);
  const { sizes } = strata;
  return { total: sumSizes(strata), sizes: { release: sizes, recovery: sizes, unmarkedPlusMarks: sizes } };
}
