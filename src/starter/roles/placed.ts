import { unique } from "../../common/lists.js";
import type { DraftRole } from "../tables.js";
import type { Clue } from "./clue.js";
import { EITHER_EVENT } from "./clue.js";
import type { Overlap } from "./copies.js";
import type { RowsFound } from "./overlap.js";
import type { SharedTags, TableProfile } from "./profile.js";

/** A table with the role that one reading of the study gives it. */
export interface Placed {
  readonly profile: TableProfile;
  readonly role: DraftRole;
}

/** A clue that comes of several tables together, and those of them for which it can be given as grounds. */
export interface JointClue extends Clue {
  readonly about: readonly TableProfile[];
}

export interface Relations {
  readonly overlaps: ReadonlyMap<TableProfile, Overlap>;
  compare(part: TableProfile, whole: TableProfile): RowsFound | undefined;
  shared(first: TableProfile, second: TableProfile): SharedTags;
}

export function inRole(placed: readonly Placed[], ...roles: readonly DraftRole[]): TableProfile[] {
  return placed.flatMap(({ profile, role }) => (roles.includes(role) ? profile : []));
}

/** Whether the roles make a study that a notebook could hold. */
export function makesStudy(placed: readonly Placed[]): boolean {
  const has = (...roles: DraftRole[]): boolean => placed.some(({ role }) => roles.includes(role));
  const layouts = [has(...EITHER_EVENT), has("captures"), has("matrix")].filter(Boolean).length;
  if (layouts > 1 || inRole(placed, "matrix").length > 1) return false;
  if (has("passage") && (layouts > 0 || !has("samples"))) return false;
  const kinds = inRole(placed, "captures").map(({ table: { columns } }) => [!columns.history, !columns.marked].join());
  if (!has(...EITHER_EVENT)) return unique(kinds).length <= 1;
  if (!has("marks") || has("examined") === has("unmarked")) return false;
  if (has("recaptures")) return true;
  const examined = inRole(placed, "examined");
  const isNumbered = examined.some(({ tags }) => tags.size > 0);
  return (
    examined.some(({ hasTags }) => hasTags) && (!isNumbered || inRole(placed, "marks").some(({ hasTags }) => hasTags))
  );
}
