import { at } from "../common/lists.js";
import { countOf } from "../common/words.js";
import { recogniseColumn } from "./column-names.js";
import { findPastedBlocks } from "./copies/blocks.js";
import { countMultiples, type RowKinds } from "./copies/multiples.js";
import { numbersEachFish, pairsByChance } from "./copies/single-rows.js";
import { placeOfRows, type Reading } from "./questions.js";
import type { TextRow } from "./sheet.js";
import type { TextTable } from "./text-table.js";

const IS_COPY = "is a copy of an earlier row";

/**
 * Deals with rows that are alike in every column. Different fish are often alike, so only a pattern shows a copy: a
 * block in the same order, a stretch in which every row stands as often, or a repeat of a fish's own number.
 * Rows that `isExempt` accepts are left to the caller, unless the source says to drop some.
 */
export function handleDuplicates(
  table: TextTable,
  rows: readonly TextRow[],
  isExempt: (row: TextRow) => boolean,
  reading: Reading,
): readonly TextRow[] {
  const { file, source, ledger } = table;
  if (source.duplicates === "keep") return rows;
  const judged = source.duplicates ? rows : rows.filter((row) => !isExempt(row));
  const judgedKinds = sortIntoKinds(judged);
  if (judgedKinds.firstOf.length === judged.length) return rows;
  // The tagged rows of a pasted block are the best evidence for the rest of it.
  const kinds = judged.length < rows.length ? sortIntoKinds(rows) : judgedKinds;
  const copies = findCopies(table, rows, kinds);
  if (source.duplicates === "drop-copies") return ledger.keep(rows, (_, index) => copies.has(index) && IS_COPY);
  if (source.duplicates === "drop") {
    const kept = ledger.keep(rows, (_, index) => kinds.firstOf[kinds.kindOf[index] ?? 0] !== index && IS_COPY);
    warnOfDroppedFish(table, rows.length - kept.length - copies.size, rows.length, reading);
    return kept;
  }
  const found = [...copies]
    .map(([copy, original]) => ({ row: at(rows, copy), original: at(rows, original) }))
    .filter(({ row }) => !isExempt(row) && !isEmptyTally(table, row))
    .sort((a, b) => a.row.number - b.row.number);
  for (const { row, original } of found) ledger.flag("duplicateRow", row.number, sameAs(original), "asked");
  const [first] = found;
  if (first) {
    const place = placeOfRows(
      file,
      found.map(({ row }) => row.number),
    );
    const text =
      `${countOf(found.length, "row has", "rows have")} a duplicate of an earlier row, in a pattern that chance does not explain: ${place}. ` +
      `Row ${first.row.number} is the same as row ${first.original.number}. Each is counted; drop-copies leaves out these rows, and keeps fish that are alike by chance.`;
    reading.ask({ source, key: ["duplicates"], text, answers: ["drop-copies", "keep"], assumed: "keep" });
  } else flagUnlikelyTwins(table, rows, kinds);
  return rows;
}

function sortIntoKinds(rows: readonly TextRow[]): RowKinds {
  const kinds = new Map<string, number>();
  const firstOf: number[] = [];
  const kindOf = new Int32Array(rows.length);
  rows.forEach(({ cells }, position) => {
    const key = cells.join("\n").trimEnd();
    const kind = kinds.get(key) ?? firstOf.length;
    if (kind === firstOf.length) kinds.set(key, firstOf.push(position) - 1);
    kindOf[position] = kind;
  });
  return { kindOf, firstOf };
}

/** The positions of the rows that are copies, each with that of its original. */
function findCopies(table: TextTable, rows: readonly TextRow[], kinds: RowKinds): Map<number, number> {
  const { kindOf, firstOf } = kinds;
  const [hasLength, hasTag, hasCount] = [holds(table, "length"), holds(table, "tag"), holds(table, "count")];
  const isDescribed = (row: TextRow): boolean => hasLength(row) || hasTag(row) || hasCount(row);
  const distinct = firstOf.map((position) => at(rows, position));
  const isNumbered = !table.layout.has("count") && numbersEachFish(table, distinct.filter(isDescribed));
  const copies = findPastedBlocks(rows, kinds);
  const isTelling = (position: number): boolean => isDescribed(at(rows, position));
  const surplus = countMultiples(kinds, isTelling);
  for (const position of copies.keys()) surplus[kindOf[position] ?? 0] = (surplus[kindOf[position] ?? 0] ?? 0) - 1;
  for (let position = rows.length - 1; position > 0; position--) {
    const kind = kindOf[position] ?? 0;
    const [first = 0, left = 0] = [firstOf[kind], surplus[kind]];
    if (first === position || !(left > 0 || (isNumbered && isTelling(position))) || copies.has(position)) continue;
    copies.set(position, first);
    surplus[kind] = left - 1;
  }
  return copies;
}

/** Returns a test of whether a row has a number in the column, or in one that looks like it but is not read. */
function holds({ layout, headers }: TextTable, column: string): (row: TextRow) => boolean {
  const origin = layout.get(column);
  const positions =
    typeof origin === "object"
      ? origin
      : headers.flatMap((header, position) => (recogniseColumn(header) === column ? [position] : []));
  return ({ cells }) => positions.some((position) => /^[^-]*[1-9]/.test(cells[position] ?? ""));
}

function isEmptyTally(table: TextTable, row: TextRow): boolean {
  return table.layout.has("count") && table.cellIn("count")(row) === "0";
}

function sameAs({ number }: TextRow): string {
  return `The same in every column as row ${number}.`;
}

// A lone twin is noted if chance gives one this seldom. Dates and lengths are correlated, so the margin is wide.
const TIMES_CHANCE = { forOne: 50, forSeveral: 10, several: 5 };
const MOST_TWINS = 200;

/** Notes measured fish that may have been entered twice, though no pattern shows it. */
function flagUnlikelyTwins(table: TextTable, rows: readonly TextRow[], { kindOf, firstOf }: RowKinds): void {
  if (!table.layout.has("date") || !table.layout.has("length") || rows.length - firstOf.length > MOST_TWINS) return;
  const isMeasured = holds(table, "length");
  const originalOf = (position: number): TextRow => at(rows, firstOf[kindOf[position] ?? 0] ?? 0);
  const twins = rows.flatMap((row, position) => (originalOf(position) !== row && isMeasured(row) ? [position] : []));
  if (twins.length === 0) return;
  const expected = pairsByChance(rows.filter(isMeasured), [table.cellIn("date"), table.cellIn("length")]);
  const margin = twins.length < TIMES_CHANCE.several ? TIMES_CHANCE.forOne : TIMES_CHANCE.forSeveral;
  if (twins.length < margin * expected) return;
  for (const position of twins)
    table.ledger.flag("duplicateRow", at(rows, position).number, sameAs(originalOf(position)), "info");
}

const NEGLIGIBLE_LOSS = { rows: 5, share: 0.02 };

function warnOfDroppedFish({ file }: TextTable, unexplained: number, rows: number, { notes }: Reading): void {
  if (unexplained < Math.max(NEGLIGIBLE_LOSS.rows, NEGLIGIBLE_LOSS.share * rows)) return;
  notes.warn(
    "dropped-duplicates",
    `${file}: duplicates: drop leaves out ${countOf(unexplained, "row")} that may be different fish, alike by chance. ` +
      "With duplicates: drop-copies, only rows that a pattern shows to be copies are left out.",
  );
}
