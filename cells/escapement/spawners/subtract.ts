import { sumOf } from "../../../src/common/lists.js";
import { compareNaturally } from "../../../src/common/words.js";
import type { KnownEstimate } from "../../../src/stats/estimate.js";
import type { ClassTable } from "../../composition/by-period/class-table.js";
import type { Share } from "../../composition/whole-run/shares.js";

export type Key = { readonly sex?: string; readonly age?: string };

export interface ClassTotals extends ClassTable<Pick<Share, "abundance">> {
  readonly total: KnownEstimate;
}

export const LEVELS = ["bySexAge", "byAge", "bySex"] as const;
export type Level = (typeof LEVELS)[number];

function nameOf({ sex = "", age = "" }: Key): string {
  return `${sex} ${age}`;
}

/** Every class of a level that any of the tables has, in order. */
export function keysOf(tables: readonly ClassTotals[], level: Level): Key[] {
  const keys = tables
    .flatMap((table): readonly Key[] => table[level])
    .map(({ sex, age }) => ({ ...(sex && { sex }), ...(age && { age }) }));
  return [...new Map(keys.map((key) => [nameOf(key), key])).values()].sort((a, b) =>
    compareNaturally(nameOf(a), nameOf(b)),
  );
}

/** The fish of one class of a level or, without one, of all. */
export function fishOf(table: ClassTotals, level?: Level, key: Key = {}): KnownEstimate | undefined {
  const rows: readonly (Key & Pick<Share, "abundance">)[] = level ? table[level] : [];
  return level ? (rows.find((row) => nameOf(row) === nameOf(key))?.abundance ?? undefined) : table.total;
}

export function difference(run: ClassTotals, harvest: ClassTotals, level?: Level, key?: Key): number {
  return (fishOf(run, level, key)?.value ?? 0) - (fishOf(harvest, level, key)?.value ?? 0);
}

/** The spawners of the finest classes that fall within `key`, over the periods, each floored at zero. */
export function flooredSum(
  pairs: readonly (readonly [ClassTotals, ClassTotals])[],
  finest: Level | undefined,
  keys: readonly Key[],
  within: Key = {},
): number {
  const members = finest
    ? keys.filter(({ sex, age }) => (within.sex ?? sex) === sex && (within.age ?? age) === age)
    : [{}];
  return sumOf(pairs, ([run, harvest]) => sumOf(members, (key) => Math.max(0, difference(run, harvest, finest, key))));
}
