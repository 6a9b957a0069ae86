import { at, columnSums, positionsWhere, rowSums, sum, sumsByBin } from "../../../common/lists.js";
import type { StratifiedCounts } from "../counts.js";
import { darrochLikelihood, fittedSide, probabilityClasses } from "./likelihood.js";
import { darrochMoments } from "./moments.js";
import { type DarrochFit, type DarrochModel, inadmissible } from "./solution.js";

const DEFAULT_MODEL: DarrochModel = { method: "auto", emptyCells: "zero", share: [] };

export function methodFor(rows: number, columns: number, { method, share }: DarrochModel): "moments" | "likelihood" {
  if (method !== "auto") return method;
  return rows === columns && share.length === 0 ? "moments" : "likelihood";
}

/**
 * Fits Darroch's (1961) model, and admits the solution only if the data identify it and its probabilities are possible.
 */
export function fitDarroch(counts: StratifiedCounts, model: DarrochModel = DEFAULT_MODEL): DarrochFit {
  const [rows, columns] = [rowSums(counts.recaptures), columnSums(counts.recaptures)];
  if (sum(rows) === 0) return inadmissible("noRecaptures");
  const isClosedForm = methodFor(rows.length, columns.length, model) === "moments";
  if (isClosedForm && rows.length === columns.length && !rows.includes(0) && !columns.includes(0))
    return darrochMoments(counts);
  const fitsMarking = !isClosedForm && fittedSide(counts, model.share) === "release";
  // A stratum without recaptures can borrow its probability from those that it shares with.
  const classOf = probabilityClasses(rows.length, fitsMarking ? model.share : []);
  const recapturesByClass = sumsByBin(rows, classOf, rows.length);
  const release = positionsWhere(classOf, (probabilityClass) => at(recapturesByClass, probabilityClass) === 0);
  const mayBeEmpty = (j: number): boolean => fitsMarking && (model.emptyCells === "free" || counts.unmarked[j] === 0);
  const recovery = positionsWhere(columns, (recaptured, j) => recaptured === 0 && !mayBeEmpty(j));
  if (release.length + recovery.length > 0) return inadmissible("emptyStrata", { release, recovery });
  return isClosedForm ? inadmissible("notSquare") : darrochLikelihood(counts, model);
}
