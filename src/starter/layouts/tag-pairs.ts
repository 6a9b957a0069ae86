import { isNumbered, looseTag } from "../../read/fish/tags.js";
import type { SheetColumn, SheetColumns } from "./sheet-columns.js";

const MOSTLY = 0.7;
const ROWS_SAMPLED = 500;

/** Finds the headers of a tag that was put on that day, and of one that the fish already had. */
export function findTagsSeenAgain({ rows, filled }: SheetColumns): string[] | undefined {
  const holdsEarlierTags = (applied: SheetColumn, found: SheetColumn): boolean => {
    const seen: string[] = [];
    let besideNewTag = 0;
    for (const row of rows) {
      if (!found.cellOf(row) || !isNumbered(found.cellOf(row))) continue;
      seen.push(looseTag(found.cellOf(row)));
      if (isNumbered(applied.cellOf(row))) besideNewTag++;
      if (seen.length === ROWS_SAMPLED) break;
    }
    // A count or a fish's number may also fall among the tags' numbers, but repeats or stands beside them.
    const distinct = new Set(seen);
    const fewest = found.meaning === "tag" ? 1 : 3;
    if (distinct.size < Math.max(fewest, seen.length / 3) || besideNewTag > (1 - MOSTLY) * seen.length) return false;
    const matched = new Set(rows.map((row) => looseTag(applied.cellOf(row))).filter((tag) => distinct.has(tag)));
    // The other tags may have been put on in earlier years.
    return matched.size >= Math.max(fewest, distinct.size / 4);
  };
  const candidates = filled.filter(mayHoldTags);
  for (const applied of candidates.filter(({ meaning }) => meaning === "tag")) {
    const found = candidates.find((other) => other !== applied && holdsEarlierTags(applied, other));
    if (found) return [applied.header, found.header];
  }
  return undefined;
}

export function mayHoldTags({ meaning, name, words }: SheetColumn): boolean {
  return (
    (meaning ?? "tag") === "tag" && !/\b(un\w+|count|total|n|weight)\b/.test(name) && (words?.some(isNumbered) ?? true)
  );
}
