import { normaliseName } from "../../common/words.js";
import type { TypedRow } from "../table.js";
import { tagKey } from "./tag-spelling.js";
import { AND, isNumbered, tagsIn } from "./tags.js";

/**
 * Returns a function that gives one key for all the cells that name one fish. A row with two tags shows that either
 * names it, unless the number also stands beside another, as when two kinds of tag are both numbered from 1.
 */
export function createFishKey(rows: readonly TypedRow[]): (cell: string) => string {
  const keyOfAll = (cell: string): string => tagsIn(cell).map(tagKey).sort().join(AND);
  const fishWith = new Map<string, string | null>();
  for (const row of rows) {
    const cell = row.get("tag");
    if (typeof cell !== "string" || !cell.includes(AND) || tagsIn(cell).length < 2) continue;
    const fish = keyOfAll(cell);
    for (const key of fish.split(AND)) fishWith.set(key, fishWith.has(key) && fishWith.get(key) !== fish ? null : fish);
  }
  return (cell) => {
    const key = cell.includes(AND) && isNumbered(cell) ? keyOfAll(cell) : tagKey(cell);
    return (fishWith.size > 0 && fishWith.get(key)) || key || normaliseName(cell);
  };
}
