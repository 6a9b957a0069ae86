import type { StratifiedCounts } from "../counts.js";
import { methodFor } from "./fit.js";
import type { DarrochFit, DarrochModel, Solution } from "./solution.js";
import { closeRivals, isAtLimit, strataBelowMarks } from "./warnings.js";

export type FitWarning = "boundary" | "rivals" | "belowMarks";

export function findWarnings(table: StratifiedCounts, model: DarrochModel, solution: Solution): FitWarning[] {
  const { likelihood } = solution;
  if (!likelihood) return strataBelowMarks(table, solution.strata()).length > 0 ? ["belowMarks"] : [];
  return [
    ...(isAtLimit(table, model, likelihood) ? ["boundary" as const] : []),
    ...(closeRivals(likelihood).length > 0 ? ["rivals" as const] : []),
  ];
}

/**
 * The cost of a fit, roughly in milliseconds. It is reckoned from the table's size, so that every machine stops at the
 * same place.
 */
export function fittingCost(table: StratifiedCounts, fit: DarrochFit, model: DarrochModel): number {
  const [cells, least] = [table.recaptures.flat().length, Math.min(table.released.length, table.unmarked.length)];
  const wasSearched =
    methodFor(table.released.length, table.unmarked.length, model) === "likelihood" &&
    (fit.admissible || fit.fault.kind === "flat");
  return wasSearched ? (3 + least) * (0.1 + cells / 250) : 0.1 + cells / 1000;
}
