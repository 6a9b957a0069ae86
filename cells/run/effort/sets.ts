import type { NetSet } from "../../../src/methods/run/effort-statistics.js";
import type { Days } from "../../../src/methods/run/season.js";
import { readSets } from "../../../src/read/sets.js";
import { defineSideTable } from "../../data/tables/side-tables.js";

/** The sets that were made in the first event. */
export const sets = defineSideTable("sets", readSets);

export function setsIn(allSets: readonly NetSet[], { first, last }: Days): NetSet[] {
  return allSets.filter(({ day }) => day >= first && day <= last);
}
