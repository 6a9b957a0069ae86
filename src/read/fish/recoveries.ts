import { countOf } from "../../common/words.js";
import { MOST_WORDS_ASKED, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import type { TypedRow } from "../table.js";
import { groupByTagWord, quoteCrewComment, type Releases } from "./releases.js";
import { withoutRepeats } from "./repeats.js";
import { createFishKey } from "./same-fish.js";
import { askAboutMarksWithoutTags, flagUnrecordedMarks } from "./signs.js";
import { isBlankTag, isCode, isNumbered, TAG_CODES, wordIn } from "./tags.js";
import { askAboutPrefixes, traceTags } from "./trace.js";
import { accountForUnreleased } from "./unreleased.js";

/** A marked fish of the second event. Its release is unknown if its tag was lost or went unread. */
export interface Recapture {
  readonly recovery: TypedRow;
  readonly release: TypedRow | undefined;
  /** Whether the source says that its tag was lost, where the row itself does not. */
  readonly isLost?: boolean;
}

interface Recoveries {
  readonly rows: readonly TypedRow[];
  readonly recaptures: readonly Recapture[];
  /** The rows left out for being a marked fish that had been caught already. */
  readonly repeats: readonly TypedRow[];
}

/** Keeps one row for each fish, where a tag shows which rows are the same fish. */
export function oneRowPerFish(
  rows: readonly TypedRow[],
  traced: ReadonlyMap<TypedRow, TypedRow>,
  reading: Reading,
  byDefault: "first" | "keep" = "first",
): TypedRow[] {
  const fishKey = createFishKey(rows);
  const comparableTag = (row: TypedRow): string | undefined => {
    const release = traced.get(row);
    const tag = (release ?? row).get("tag");
    if (release) return release.count === 1 ? fishKey(String(tag)) : undefined;
    return isNumbered(tag) ? fishKey(tag) : undefined;
  };
  return withoutRepeats(rows, comparableTag, byDefault, reading);
}

/**
 * Finds the recaptures among the second event's rows: those whose tag was released, or is known to have been lost or to
 * have gone unread.
 */
export function findRecaptures(examined: readonly TypedRow[], releases: Releases, reading: Reading): Recoveries {
  const traced = traceTags(examined, releases, reading);
  const rows = oneRowPerFish(examined, traced, reading);
  const recaptures: Recapture[] = [];
  const [unclear, untagged, unreleased]: [TypedRow[], TypedRow[], TypedRow[]] = [[], [], []];
  for (const row of rows) {
    if (row.count === 0) continue;
    const [tag, release] = [row.get("tag"), traced.get(row)];
    const word = release ? undefined : wordIn(tag);
    if (release || hasLostTag(row) || (isCode(word ?? null) && word !== TAG_CODES.unmarked))
      recaptures.push({ recovery: row, release });
    else if (word === TAG_CODES.unmarked) continue;
    else if (word !== undefined && !isBlankTag(word)) unclear.push(row);
    else (isNumbered(tag) ? unreleased : untagged).push(row);
  }
  for (const { first, word, numbers } of groupByTagWord(untagged.filter((row) => row.get("tag") !== null))) {
    reading.notes.info(
      `${first.table.file}: the tag "${word}" is read as an unmarked fish, in ${countOf(numbers.length, "row")}.`,
    );
  }
  askAboutTagWords(unclear, reading);
  askAboutPrefixes(unreleased, releases, reading);
  const coded = rows.filter((row) => row.get("tag") === TAG_CODES.unmarked);
  const recovered = new Set(traced.values());
  accountForUnreleased({ unreleased, untagged: untagged.concat(coded), recovered }, releases, reading);
  const flagged = new Set(askAboutMarksWithoutTags(rows, untagged, reading));
  flagUnrecordedMarks(untagged.filter((row) => !flagged.has(row)).concat(unreleased));
  const kept = new Set(rows);
  const repeats = [...traced.keys()].filter((row) => !kept.has(row));
  for (const row of flagged) {
    const answer = row.table.source.markedWithoutTag;
    if (answer === "lost" || answer === "unread")
      recaptures.push({ recovery: row, release: undefined, isLost: answer === "lost" });
    if (answer !== "repeat") continue;
    row.table.ledger.leaveOut(row.number, "is a fish caught earlier in the same event");
    kept.delete(row);
  }
  return { rows: kept.size < rows.length ? [...kept] : rows, recaptures, repeats };
}

export function hasLostTag(row: TypedRow): boolean {
  return wordIn(row.get("tag")) === TAG_CODES.lost || row.get("tag_lost") === "yes";
}

function askAboutTagWords(rows: readonly TypedRow[], { ask }: Reading): void {
  for (const { first, word, place, numbers } of groupByTagWord(rows).slice(0, MOST_WORDS_ASKED)) {
    ask({
      source: first.table.source,
      key: ["codes", "tag", word],
      text: `${place}: "${word}" is no tag number, and could be a marked fish or an unmarked one.`,
      rows: numbers,
      remark: quoteCrewComment(first),
      answers: ["unmarked", "lost", "unread", DROP],
    });
  }
}
