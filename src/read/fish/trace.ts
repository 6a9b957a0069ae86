import { groups } from "d3";
import { at } from "../../common/lists.js";
import { countOf, joinWords, normaliseName } from "../../common/words.js";
import { MOST_WORDS_ASKED, placeOfRows, type Reading } from "../questions.js";
import { type TypedRow, textIn } from "../table.js";
import type { ReleaseIndex } from "./release-index.js";
import { createFishKey } from "./same-fish.js";
import { AND, isNumbered, tagsIn } from "./tags.js";

/** Finds the release of each row whose tag was released, however it is spelt. */
export function traceTags(
  rows: readonly TypedRow[],
  releases: ReleaseIndex,
  reading: Reading,
): Map<TypedRow, TypedRow> {
  const traced = new Map<TypedRow, TypedRow>();
  const fishKey = createFishKey(rows);
  const trace = (row: TypedRow, release: TypedRow): void => {
    traced.set(row, release);
    const [here, there] = [String(row.get("tag")), String(release.get("tag"))];
    if (here === there || tagsIn(normaliseName(here)).some((tag) => tagsIn(normaliseName(there)).includes(tag))) return;
    row.table.ledger.flag("respeltTag", row.number, `Tag ${here} is taken for ${there}, of ${release.place}.`, "info");
  };
  const untraced = rows.filter((row) => {
    const cell = textIn(row, "tag");
    if (cell === null) return false;
    const fish = fishKey(cell);
    const release =
      releases.byTag.get(fish) ??
      (fish.includes(AND) ? fish.split(AND).flatMap((key) => releases.byTag.get(key) ?? [])[0] : undefined);
    if (release) trace(row, release);
    return !release && isNumbered(cell);
  });
  if (untraced.length === 0) return traced;
  const exactlyMatchedIn = new Map([...traced].map(([row, release]) => [release, row.table]));
  const ambiguous: [TypedRow, TypedRow[]][] = [];
  for (const row of untraced) {
    const tags = tagsIn(String(row.get("tag")));
    const respelt = tags.flatMap(releases.findRespelt);
    const byNumber = respelt.length === 0 && row.table.source.prefixes === "ignore";
    const matches = byNumber ? tags.flatMap(releases.findIgnoringPrefix) : respelt;
    const [release] = matches;
    if (matches.some((other) => other !== release)) ambiguous.push([row, matches]);
    // A table that has both 007 and 7 has not lost its zeros, and means two tags.
    else if (release && (byNumber || exactlyMatchedIn.get(release) !== row.table)) trace(row, release);
  }
  for (const [row, matches] of ambiguous.slice(0, MOST_WORDS_ASKED)) askWhichRelease(row, matches, reading);
  return traced;
}

function askWhichRelease(row: TypedRow, matches: readonly TypedRow[], { ask }: Reading): void {
  const tag = String(row.get("tag"));
  const choices = matches.map((release) => `${release.get("tag")} (${release.place})`);
  ask({
    source: row.table.source,
    key: ["codes", "tag", tag],
    text: `${row.place}, column tag: "${tag}" could be ${joinWords(choices, "or")}.`,
    answers: [...matches.map((release) => String(release.get("tag"))), "unread", "unmarked"],
  });
}

/** Asks once for each table about the tags that were released but for a prefix. */
export function askAboutPrefixes(untraced: readonly TypedRow[], releases: ReleaseIndex, { ask }: Reading): void {
  const near = untraced.flatMap((row) => {
    if (row.table.source.prefixes !== undefined) return [];
    const [release] = tagsIn(String(row.get("tag"))).flatMap(releases.findIgnoringPrefix);
    return release ? [{ row, release }] : [];
  });
  for (const [{ file, source }, alike] of groups(near, ({ row }) => row.table)) {
    const { row, release } = at(alike, 0);
    const place = placeOfRows(
      file,
      alike.map(({ row: { number } }) => number),
    );
    const others =
      alike.length > 1
        ? `, and ${countOf(alike.length - 1, "more tag differs", "more tags differ")} likewise by a prefix`
        : "";
    const text =
      `${place}, column tag: "${row.get("tag")}" was not released, but "${release.get("tag")}" was (${release.place})${others}. ` +
      "If the prefix stands in another column, join the two with columns: {tag: [Prefix, Number]}. " +
      "With ignore, tags are matched by their numbers; with keep, these are other tags, and the fish are unmarked.";
    ask({ source, key: ["prefixes"], text, answers: ["ignore", "keep"] });
  }
}
