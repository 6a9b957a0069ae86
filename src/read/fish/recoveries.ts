import { InputError } from "../../common/errors.js";
import { countOf, normaliseName } from "../../common/words.js";
import { MOST_WORDS_ASKED, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import { type TypedRow, textIn } from "../table.js";
import { groupByTagWord, quoteCrewComment, type Releases } from "./releases.js";
import { withoutRepeats } from "./repeats.js";
import { isRounded } from "./tag-spelling.js";
import { isBlankTag, isCode, isNumbered, TAG_CODES } from "./tags.js";

/** A marked fish of the second event. Its release is unknown if its tag was lost or went unread. */
export interface Recapture {
  readonly recovery: TypedRow;
  readonly release: TypedRow | undefined;
}

interface Recoveries {
  readonly rows: readonly TypedRow[];
  readonly recaptures: readonly Recapture[];
  /** The rows left out for being a marked fish that had been caught already. */
  readonly repeats: readonly TypedRow[];
}

/** Finds the release of each row whose tag was released. */
export function traceTags(rows: readonly TypedRow[], releases: Releases): Map<TypedRow, TypedRow> {
  const traced = new Map<TypedRow, TypedRow>();
  const untraced = rows.filter((row) => {
    const tag = textIn(row, "tag");
    const release = tag === null ? undefined : releases.findExact(tag);
    if (release) traced.set(row, release);
    return !release && isNumbered(tag);
  });
  const exactlyMatchedIn = new Map([...traced].map(([row, release]) => [release, row.table]));
  for (const row of untraced) {
    const release = releases.findRespelt(row, String(row.get("tag")));
    // A table that has both 007 and 7 has not lost its zeros, and means two tags.
    if (!release || exactlyMatchedIn.get(release) === row.table) continue;
    traced.set(row, release);
    row.table.ledger.flag(
      "respeltTag",
      row.number,
      `Tag ${row.get("tag")} is taken for ${release.get("tag")}, of ${release.place}.`,
    );
  }
  return traced;
}

/** Keeps one row for each fish, where a tag shows which rows are the same fish. */
export function oneRowPerFish(
  rows: readonly TypedRow[],
  traced: ReadonlyMap<TypedRow, TypedRow>,
  reading: Reading,
  byDefault: "first" | "keep" = "first",
): TypedRow[] {
  const comparableTag = (row: TypedRow): string | undefined => {
    const release = traced.get(row);
    const tag = (release ?? row).get("tag");
    if (release) return release.count === 1 ? normaliseName(String(tag)) : undefined;
    return isNumbered(tag) ? normaliseName(tag) : undefined;
  };
  return withoutRepeats(rows, comparableTag, byDefault, reading);
}

/**
 * Finds the recaptures among the second event's rows: those whose tag was released, or is known to have been lost or to
 * have gone unread.
 */
export function findRecaptures(examined: readonly TypedRow[], releases: Releases, reading: Reading): Recoveries {
  const traced = traceTags(examined, releases);
  const rows = oneRowPerFish(examined, traced, reading);
  const recaptures: Recapture[] = [];
  const [unclear, blanks]: [TypedRow[], TypedRow[]] = [[], []];
  for (const row of rows.filter(({ count }) => count > 0)) {
    const [tag, release] = [row.get("tag"), traced.get(row)];
    if (release || hasLostTag(row) || (isCode(tag) && tag !== TAG_CODES.unmarked))
      recaptures.push({ recovery: row, release });
    else if (isNumbered(tag)) flagUnreleased(row, tag, releases);
    else if (tag !== null && !isCode(tag)) (isBlankTag(tag) ? blanks : unclear).push(row);
  }
  for (const { first, word, size } of groupByTagWord(blanks)) {
    reading.notes.info(
      `${first.table.file}: the tag "${word}" is read as an unmarked fish, in ${countOf(size, "row")}.`,
    );
  }
  askAboutTagWords(unclear, reading);
  const kept = new Set(rows);
  return { rows, recaptures, repeats: [...traced.keys()].filter((row) => !kept.has(row)) };
}

export function hasLostTag(row: TypedRow): boolean {
  return row.get("tag") === TAG_CODES.lost || row.get("tag_lost") === "yes";
}

function flagUnreleased(row: TypedRow, tag: string, releases: Releases): void {
  const nearMatch = releases.findIgnoringPrefix(tag);
  if (nearMatch) {
    throw new InputError(
      `${row.place}, column tag: "${tag}" was not released, but "${nearMatch.get("tag")}" was (${nearMatch.place}). ` +
        "If a prefix stands in another column, join the two with columns: {tag: [Prefix, Number]}. " +
        `Otherwise add codes: {tag: {${JSON.stringify(tag)}: …}} to its source, with ${JSON.stringify(nearMatch.get("tag"))} or unmarked.`,
    );
  }
  row.table.ledger.flag("unreleasedTag", row.number, `Tag ${tag} was never released. The fish counts as unmarked.`);
}

function askAboutTagWords(rows: readonly TypedRow[], { ask }: Reading): void {
  for (const { first, word, place } of groupByTagWord(rows).slice(0, MOST_WORDS_ASKED)) {
    const text = isRounded(word)
      ? `${place}: "${word}" is a long tag that a spreadsheet has rounded. Export the column again as text, or say what these fish are.`
      : `${place}: "${word}" is no tag number, and could be a marked fish or an unmarked one.`;
    ask({
      source: first.table.source,
      key: ["codes", "tag", word],
      text,
      remark: quoteCrewComment(first),
      answers: ["unmarked", "lost", "unread", DROP],
    });
  }
}
