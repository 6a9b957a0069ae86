import { groups } from "d3";
import { placeOfRows, type Reading } from "../questions.js";
import { type TypedRow, textIn } from "../table.js";
import { isPlausibleChange } from "./length-change.js";
import { adviseOnSeries } from "./tag-series.js";

// A fish is not caught this often in one event; such a number is a code, or the mark of a batch.
const MOST_CAPTURES = 12;
// More repeated tags than this, in number and as a share of all, suggest two series with the same numbers.
const MANY_REPEATS = { tags: 3, share: 0.2 };

/**
 * Keeps the earliest row of each tag, and the first in the file if dates do not tell.
 * `tagOf` gives the form in which a row's tag is compared, or undefined if it identifies no one fish.
 */
export function withoutRepeats(
  rows: readonly TypedRow[],
  tagOf: (row: TypedRow) => string | undefined,
  byDefault: "first" | "keep",
  { ask }: Reading,
): TypedRow[] {
  const captureCounts = new Map<string, number>();
  const tags = rows.map((row) => (row.count === 1 ? tagOf(row) : undefined));
  for (const tag of tags) if (tag !== undefined) captureCounts.set(tag, (captureCounts.get(tag) ?? 0) + 1);
  const repeated = rows.flatMap((row, index) =>
    (captureCounts.get(tags[index] ?? "") ?? 0) > 1 ? [{ row, tag: tags[index] }] : [],
  );
  const sortableDate = (row: TypedRow): string => textIn(row, "date") ?? "9999";
  const leftOut = new Set<TypedRow>();
  const byTag = groups(repeated, ({ tag }) => tag);
  const areMany = byTag.length > Math.max(MANY_REPEATS.tags, MANY_REPEATS.share * captureCounts.size);
  for (const [, alike] of byTag) {
    const [first, ...later] = alike
      .map(({ row }) => row)
      .sort((a, b) => sortableDate(a).localeCompare(sortableDate(b)));
    if (!first) continue;
    const { file, source } = first.table;
    if (later.length >= MOST_CAPTURES && source.repeats === undefined && byDefault === "first") {
      const place = placeOfRows(
        file,
        alike.flatMap(({ row }) => (row.table === first.table ? [row.number] : [])),
      );
      const text = `${place}: the tag "${first.get("tag")}" stands ${alike.length} times, too often for one fish. If it is a code, say what it means under codes.`;
      ask({ source, key: ["repeats"], text, answers: ["first", "keep"] });
    }
    for (const row of later) {
      const isKept = (row.table.source.repeats ?? byDefault) === "keep";
      const where = row.table === first.table ? `row ${first.number}` : first.place;
      const fate = isKept ? "Both are counted." : "It is left out, as the same fish.";
      // A fish is often caught twice, so only a sign that the number was used for two fish draws a warning.
      const isComparable = first.get("length") !== null && row.get("length") !== null;
      const isOtherLength = isComparable && !isPlausibleChange(first, row);
      const advice = adviseOnSeries(row, first);
      const isOtherFish = isOtherLength || advice !== undefined || (!isComparable && areMany);
      const level = isOtherFish && !isKept && row.table.source.repeats === undefined ? "warning" : "info";
      const lengths = isOtherLength ? `, at ${first.get("length")} mm against ${row.get("length")} mm here` : "";
      const detail = `Tag ${row.get("tag")} is also in ${where}${lengths}. ${fate}${advice ? ` ${advice}` : ""}`;
      row.table.ledger.flag("repeatedTag", row.number, detail, level);
      if (isKept) continue;
      row.table.ledger.leaveOut(row.number, "repeats a tag");
      leftOut.add(row);
    }
  }
  return rows.filter((row) => !leftOut.has(row));
}
