import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { ClassTable, SexAge } from "../../composition/engine/class-table.js";
import { sortClasses } from "../../composition/engine/classes.js";
import type { Share } from "../../composition/engine/shares.js";

/** A run or a harvest, in total and by class. */
export interface ClassTotals extends ClassTable<Pick<Share, "abundance">> {
  readonly total: KnownEstimate;
}

/** The levels at which fish are divided into classes, with the finest first. */
export const LEVELS = ["bySexAge", "byAge", "bySex"] as const;
export type Level = (typeof LEVELS)[number];

/** Lists every class of a level that any of the tables has, in order. */
export function listClasses(tables: readonly ClassTotals[], level: Level): SexAge[] {
  const rows = tables.flatMap((table): readonly SexAge[] => table[level]);
  return sortClasses(rows.map(({ sex, age }) => ({ ...(sex && { sex }), ...(age && { age }) })));
}

/** Whether a class lies within a broader one. Every class lies within `{}`. */
export function liesWithin(broader: SexAge, { sex, age }: SexAge): boolean {
  return (broader.sex ?? sex) === sex && (broader.age ?? age) === age;
}

/** Finds the fish of one class of a level or, without a level, the total. */
export function findAbundance(table: ClassTotals, level: Level | undefined, key: SexAge): KnownEstimate | undefined {
  if (!level) return table.total;
  const rows: readonly (SexAge & Pick<Share, "abundance">)[] = table[level];
  return rows.find((row) => liesWithin(key, row))?.abundance ?? undefined;
}
