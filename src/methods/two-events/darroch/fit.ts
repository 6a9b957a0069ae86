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

/** Solves the table, and accepts the solution only if the data identify it and it is possible. */
export function fitDarroch(counts: StratifiedCounts, model: DarrochModel = DEFAULT_MODEL): DarrochFit {
  const [rows, columns] = [rowSums(counts.recaptures), columnSums(counts.recaptures)];
  if (sum(rows) === 0) return inadmissible("noRecaptures");
  const isClosed = methodFor(rows.length, columns.length, model) === "moments";
  if (isClosed && rows.length === columns.length && !rows.includes(0) && !columns.includes(0))
    return darrochMoments(counts);
  const isDirect = !isClosed && fittedSide(counts, model.share) === "release";
  // A stratum without recaptures can borrow its probability from those that it shares with.
  const classOf = probabilityClasses(rows.length, isDirect ? model.share : []);
  const shared = sumsByBin(rows, classOf, rows.length);
  const release = positionsWhere(classOf, (own) => at(shared, own) === 0);
  const isExcused = (j: number): boolean => isDirect && (model.emptyCells === "free" || counts.unmarked[j] === 0);
  const recovery = positionsWhere(columns, (recaptured, j) => recaptured === 0 && !isExcused(j));
  if (release.length + recovery.length > 0) return inadmissible("bare", { release, recovery });
  return isClosed ? inadmissible("oblong") : darrochLikelihood(counts, model);
}
