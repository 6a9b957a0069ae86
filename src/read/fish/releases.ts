import { groups } from "d3";
import { InputError } from "../../common/errors.js";
import { joinWords, normaliseName } from "../../common/words.js";
import { placeOfRows, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import { type TypedRow, textIn } from "../table.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { withoutRepeats } from "./repeats.js";
import { isBlankTag, isCode, isNumbered, looseTag, TAG_CODES } from "./tags.js";

/** The marked fish, and the way from a tag to its release. */
export interface Releases {
  readonly rows: readonly TypedRow[];
  exactly(tag: string): TypedRow | undefined;
  /** By a spelling that differs only in zeros, separators or case. */
  loosely(row: TypedRow, tag: string): TypedRow | undefined;
  /** One that has the same number, where only one of the two has a prefix. */
  butForPrefix(tag: string): TypedRow | undefined;
}

/** The rows of each table that have each word in the tag column. */
export function rowsByWord(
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

/** What the crew wrote beside a word, which is often what settles it. */
export function commentOn(row: TypedRow): string {
  const comment = [...row.table.columns.keys()]
    .filter((column) => !CAPTURE_COLUMNS.has(column))
    .map((column) => textIn(row, column) ?? "")
    .find((text) => /\p{L}{2} .*\p{L} /u.test(text));
  if (!comment) return "";
  return ` Row ${row.number} says: "${comment.length > LONGEST_QUOTED ? `${comment.slice(0, LONGEST_QUOTED)}…` : comment}"`;
}

/** A first-event row is a marked fish, whatever its tag, unless it is coded otherwise. */
export function readReleases(all: readonly TypedRow[], reading: Reading): Releases {
  const marked = all.filter((row) => {
    const isUnmarked = row.get("tag") === TAG_CODES.unmarked;
    if (isUnmarked) row.table.ledger.leaveOut(row.number, "is coded unmarked");
    return !isUnmarked;
  });
  const unnumbered = marked.filter(
    (row) => row.count > 0 && row.table.columns.has("tag") && !isNumbered(row.get("tag")) && !isCode(row.get("tag")),
  );
  const tagsAreLetters = new Set(unnumbered.map((row) => row.get("tag"))).size > Math.max(2, marked.length / 2);
  const tagOf = (row: TypedRow): string | undefined => {
    const tag = row.get("tag");
    const isTag = isNumbered(tag) || (tagsAreLetters && !isBlankTag(tag) && !isCode(tag));
    return isTag && row.count > 0 ? normaliseName(String(tag)) : undefined;
  };
  for (const { first, word, place } of rowsByWord(unnumbered.filter((row) => tagOf(row) === undefined))) {
    const text = `${place}: ${word === "" ? "a blank" : `"${word}"`} is no tag number, but a fish of the first event counts as marked.`;
    reading.ask({
      source: first.table.source,
      key: ["codes", "tag", word],
      text,
      remark: commentOn(first),
      answers: ["marked", "unmarked", DROP],
      assumed: "marked",
    });
  }
  const rows = withoutRepeats(marked, tagOf, "first", reading);
  return { rows, ...lookUps(rows, tagOf) };
}

function lookUps(rows: readonly TypedRow[], tagOf: (row: TypedRow) => string | undefined): Omit<Releases, "rows"> {
  const byTag = new Map<string, TypedRow>();
  for (const row of rows) {
    const tag = tagOf(row);
    if (tag !== undefined && !byTag.has(tag)) byTag.set(tag, row);
  }
  const digitsOf = (tag: string): string => looseTag(tag).replace(/^\p{L}+/u, "");
  // Built only if some tag is not found as it stands.
  let byDigits: Map<string, [string, TypedRow][]> | undefined;
  const sameNumber = (tag: string): [string, TypedRow][] => {
    byDigits ??= new Map(groups(byTag, ([released]) => digitsOf(released)));
    return byDigits.get(digitsOf(tag)) ?? [];
  };
  const hasPrefix = (tag: string): boolean => digitsOf(tag) !== looseTag(tag);
  return {
    exactly: (tag) => byTag.get(normaliseName(tag)),
    loosely(row, tag) {
      const found = sameNumber(tag).filter(([released]) => looseTag(released) === looseTag(tag));
      if (found.length <= 1) return found[0]?.[1];
      const choices = joinWords(
        found.map(([, release]) => `${release.get("tag")} (${release.place})`),
        "or",
      );
      throw new InputError(`${row.place}, column tag: "${tag}" could be ${choices}. Write it as it was released.`);
    },
    butForPrefix: (tag) => sameNumber(tag).find(([released]) => hasPrefix(released) !== hasPrefix(tag))?.[1],
  };
}
