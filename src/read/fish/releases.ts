import { groups } from "d3";
import { InputError } from "../../common/errors.js";
import { joinWords, normaliseName } from "../../common/words.js";
import { placeOfRows, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import { type TypedRow, textIn } from "../table.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { withoutRepeats } from "./repeats.js";
import { isBlankTag, isCode, isNumbered, looseTag, TAG_CODES } from "./tags.js";

/** The marked fish, and the lookups that find a release by its tag. */
export interface Releases {
  readonly rows: readonly TypedRow[];
  findExact(tag: string): TypedRow | undefined;
  /** Finds a release whose tag differs only in zeros, separators or letter case. */
  findRespelt(row: TypedRow, tag: string): TypedRow | undefined;
  /** Finds a release whose tag has the same number, where only one of the two tags has a prefix. */
  findIgnoringPrefix(tag: string): TypedRow | undefined;
}

/** Groups each table's rows by the word in their tag column. */
export function groupByTagWord(
  rows: readonly TypedRow[],
): { first: TypedRow; word: string; place: string; size: number }[] {
  return groups(
    rows,
    ({ table }) => table,
    (row) => normaliseName(textIn(row, "tag") ?? ""),
  ).flatMap(([{ file }, words]) =>
    words.flatMap(([, [first, ...rest]]) => {
      if (!first) return [];
      const place = `${placeOfRows(
        file,
        [first, ...rest].map(({ number }) => number),
      )}, column tag`;
      return [{ first, word: textIn(first, "tag") ?? "", place, size: rest.length + 1 }];
    }),
  );
}

const LONGEST_QUOTED = 90;

/** Quotes the crew's comment in a row, which often settles what its tag means. */
export function quoteCrewComment(row: TypedRow): string {
  const comment = [...row.table.columns.keys()]
    .filter((column) => !CAPTURE_COLUMNS.has(column))
    .map((column) => textIn(row, column) ?? "")
    .find((text) => /\p{L}{2} .*\p{L} /u.test(text));
  if (!comment) return "";
  return ` Row ${row.number} says: "${comment.length > LONGEST_QUOTED ? `${comment.slice(0, LONGEST_QUOTED)}…` : comment}"`;
}

/** Reads the first event. Each row is a marked fish, whatever its tag, unless it is coded otherwise. */
export function readReleases(firstEvent: readonly TypedRow[], reading: Reading): Releases {
  const marked = firstEvent.filter((row) => {
    const isUnmarked = row.get("tag") === TAG_CODES.unmarked;
    if (isUnmarked) row.table.ledger.leaveOut(row.number, "is coded unmarked");
    return !isUnmarked;
  });
  const unnumbered = marked.filter(
    (row) => row.count > 0 && row.table.columns.has("tag") && !isNumbered(row.get("tag")) && !isCode(row.get("tag")),
  );
  const tagsAreLetters = new Set(unnumbered.map((row) => row.get("tag"))).size > Math.max(2, marked.length / 2);
  const comparableTag = (row: TypedRow): string | undefined => {
    const tag = row.get("tag");
    const isTag = isNumbered(tag) || (tagsAreLetters && !isBlankTag(tag) && !isCode(tag));
    return isTag && row.count > 0 ? normaliseName(String(tag)) : undefined;
  };
  for (const { first, word, place } of groupByTagWord(unnumbered.filter((row) => comparableTag(row) === undefined))) {
    const text = `${place}: ${word === "" ? "a blank" : `"${word}"`} is no tag number, but a fish of the first event counts as marked.`;
    reading.ask({
      source: first.table.source,
      key: ["codes", "tag", word],
      text,
      remark: quoteCrewComment(first),
      answers: ["marked", "unmarked", DROP],
      assumed: "marked",
    });
  }
  const rows = withoutRepeats(marked, comparableTag, "first", reading);
  return { rows, ...indexByTag(rows, comparableTag) };
}

function indexByTag(
  rows: readonly TypedRow[],
  comparableTag: (row: TypedRow) => string | undefined,
): Omit<Releases, "rows"> {
  const byTag = new Map<string, TypedRow>();
  for (const row of rows) {
    const tag = comparableTag(row);
    if (tag !== undefined && !byTag.has(tag)) byTag.set(tag, row);
  }
  const withoutPrefix = (tag: string): string => looseTag(tag).replace(/^\p{L}+/u, "");
  // This index is built only if some tag has no exact match.
  let byDigits: Map<string, [string, TypedRow][]> | undefined;
  const sameNumber = (tag: string): [string, TypedRow][] => {
    byDigits ??= new Map(groups(byTag, ([released]) => withoutPrefix(released)));
    return byDigits.get(withoutPrefix(tag)) ?? [];
  };
  const hasPrefix = (tag: string): boolean => withoutPrefix(tag) !== looseTag(tag);
  return {
    findExact: (tag) => byTag.get(normaliseName(tag)),
    findRespelt(row, tag) {
      const matches = sameNumber(tag).filter(([released]) => looseTag(released) === looseTag(tag));
      if (matches.length <= 1) return matches[0]?.[1];
      const choices = joinWords(
        matches.map(([, release]) => `${release.get("tag")} (${release.place})`),
        "or",
      );
      throw new InputError(`${row.place}, column tag: "${tag}" could be ${choices}. Write it as it was released.`);
    },
    findIgnoringPrefix: (tag) => sameNumber(tag).find(([released]) => hasPrefix(released) !== hasPrefix(tag))?.[1],
  };
}
