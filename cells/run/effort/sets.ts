import type { NetSet } from "../../../src/methods/run/effort-statistics.js";
import type { Days } from "../../../src/methods/run/season.js";
import { readSets } from "../../../src/read/sets.js";
import { defineSideTable } from "../../data/tables/side-tables.js";

/** The fishing of the first event. */
export const sets = defineSideTable("sets", readSets);

export function setsIn(all: readonly NetSet[], { first, last }: Days): NetSet[] {
  return all.filter(({ day }) => day >= first && day <= last);
}
