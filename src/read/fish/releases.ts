import { groups } from "d3";
import { sumOf } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { placeOfRows, type Reading } from "../questions.js";
import { DROP } from "../source.js";
import { type TypedRow, textIn } from "../table.js";
import { CAPTURE_COLUMNS } from "./columns.js";
import { indexReleases, type ReleaseIndex } from "./release-index.js";
import { withoutRepeats } from "./repeats.js";
import { createFishKey } from "./same-fish.js";
import { isBlankTag, isCode, isNumbered, wordIn } from "./tags.js";

/** The marked fish, and the lookups that find a release by its tag. */
export interface Releases extends ReleaseIndex {
  readonly rows: readonly TypedRow[];
}

/** Groups each table's rows by the word in their tag column. */
export function groupByTagWord(
  rows: readonly TypedRow[],
): { first: TypedRow; word: string; place: string; numbers: number[] }[] {
  const wordOf = (row: TypedRow): string => wordIn(row.get("tag")) ?? textIn(row, "tag") ?? "";
  return groups(
    rows,
    ({ table }) => table,
    (row) => normaliseName(wordOf(row)),
  ).flatMap(([{ file }, words]) =>
    words.flatMap(([, [first, ...rest]]) => {
      if (!first) return [];
      const numbers = [first, ...rest].map(({ number }) => number);
      return [{ first, word: wordOf(first), place: `${placeOfRows(file, numbers)}, column tag`, numbers }];
    }),
  );
}

const LONGEST_QUOTED = 90;
// A few blanks are slips of the pencil. This many are likelier to be fish that were let go without a tag.
const GRAVE_SHARE = 0.1;

/** Quotes the crew's comment in a row, which often settles what its tag means. */
export function quoteCrewComment(row: TypedRow): string {
  const comment = [...row.table.columns.keys()]
    .filter((column) => !CAPTURE_COLUMNS.has(column))
    .map((column) => textIn(row, column) ?? "")
    .find((text) => /\p{L}{2} .*\p{L} /u.test(text));
  if (!comment) return "";
  return ` Row ${row.number} says: "${comment.length > LONGEST_QUOTED ? `${comment.slice(0, LONGEST_QUOTED)}…` : comment}"`;
}

/** Reads the marked fish of the first event, whatever their tags. A `rounded` tag identifies no one fish. */
export function readReleases(marked: readonly TypedRow[], rounded: ReadonlySet<TypedRow>, reading: Reading): Releases {
  const unnumbered = marked.filter(
    (row) =>
      row.count > 0 &&
      row.table.columns.has("tag") &&
      !isNumbered(row.get("tag")) &&
      !isCode(row.get("tag")) &&
      !rounded.has(row),
  );
  const tagsAreLetters = new Set(unnumbered.map((row) => row.get("tag"))).size > Math.max(2, marked.length / 2);
  const fishKey = createFishKey(marked);
  const comparableTag = (row: TypedRow): string | undefined => {
    const tag = row.get("tag");
    const isTag = isNumbered(tag) || (tagsAreLetters && !isBlankTag(tag) && !isCode(tag));
    return isTag && row.count > 0 && !rounded.has(row) ? fishKey(String(tag)) : undefined;
  };
  const doubtful = unnumbered.filter((row) => comparableTag(row) === undefined);
  const fishIn = (rows: readonly TypedRow[]): number => sumOf(rows, ({ count }) => count);
  const isGrave = doubtful.length > 0 && fishIn(doubtful) >= GRAVE_SHARE * fishIn(marked);
  for (const { first, word, place, numbers } of groupByTagWord(doubtful)) {
    const text = `${place}: ${word === "" ? "a blank" : `"${word}"`} is no tag number, but a fish of the first event counts as marked.`;
    reading.ask({
      source: first.table.source,
      key: ["codes", "tag", word],
      text,
      rows: numbers,
      remark: quoteCrewComment(first),
      answers: ["marked", "unmarked", DROP],
      assumed: "marked",
      isGrave,
    });
  }
  const index = indexReleases(marked, comparableTag);
  // Most studies release no tag twice, and then need no second pass.
  if (!index.hasRepeats) return { rows: marked, ...index };
  const rows = withoutRepeats(marked, comparableTag, "first", reading);
  return { rows, ...indexReleases(rows, comparableTag) };
}
