import { group } from "d3";
import { unique } from "../../common/lists.js";
import type { TypedRow } from "../table.js";
import { isColourShortened } from "./tag-series.js";
import { looseTag, tagKey } from "./tag-spelling.js";
import { AND, isNumbered, tagsIn } from "./tags.js";

/** The lookups that find a release by its tag. */
export interface ReleaseIndex {
  /** The released tags, in the form that `tagKey` gives. */
  readonly byTag: ReadonlyMap<string, TypedRow>;
  /** Whether any tag was met more than once. */
  readonly hasRepeats: boolean;
  /** The releases whose tag differs only in leading zeros, in having separators, or in how a colour is shortened. */
  findRespelt(tag: string): TypedRow[];
  /** The releases whose tag has the same number, where only one of the two tags has a prefix. */
  findIgnoringPrefix(tag: string): TypedRow[];
}

// Without its separator a shorter tag, such as 12.1, is too easily another, such as 121.
const LEAST_RUN_TOGETHER = 6;

/** `fishOf` gives the key of a row's tags, or undefined if they identify no one fish. */
export function indexReleases(rows: readonly TypedRow[], fishOf: (row: TypedRow) => string | undefined): ReleaseIndex {
  const byTag = new Map<string, TypedRow>();
  let hasRepeats = false;
  const add = (key: string, row: TypedRow): void => {
    if (byTag.has(key)) hasRepeats = true;
    else byTag.set(key, row);
  };
  for (const row of rows) {
    const fish = fishOf(row);
    if (fish === undefined) continue;
    add(fish, row);
    if (fish.includes(AND)) for (const key of fish.split(AND)) add(key, row);
  }
  // Each further index is built only if some tag has no exact match.
  const lookUpBy = (form: (key: string) => string): ((key: string) => string[]) => {
    let index: Map<string, string[]> | undefined;
    return (key) => {
      index ??= group(
        [...byTag.keys()].filter((released) => !released.includes(AND)),
        form,
      );
      return index.get(form(key)) ?? [];
    };
  };
  const withoutPrefix = (key: string): string => looseTag(key).replace(/^\p{L}+/u, "");
  const prefixOf = (key: string): string => /^\p{L}*/u.exec(key)?.[0] ?? "";
  const hasPrefix = (key: string): boolean => withoutPrefix(key) !== looseTag(key);
  const runTogether = (key: string): string => key.replaceAll("-", "").replace(/^0+/, "");
  const [sameNumber, sameCharacters] = [lookUpBy(withoutPrefix), lookUpBy(runTogether)];
  const releasesOf = (keys: readonly string[]): TypedRow[] => unique(keys.flatMap((key) => byTag.get(key) ?? []));
  return {
    byTag,
    hasRepeats,
    findRespelt(tag) {
      const key = tagKey(tag);
      const alike = sameNumber(key).filter(
        (released) => looseTag(released) === looseTag(key) || isColourShortened(prefixOf(released), prefixOf(key)),
      );
      const isParted = key.includes("-");
      if (alike.length > 0 || runTogether(key).length < LEAST_RUN_TOGETHER) return releasesOf(alike);
      return releasesOf(sameCharacters(key).filter((released) => released.includes("-") !== isParted));
    },
    findIgnoringPrefix(tag) {
      const key = tagKey(tag);
      return releasesOf(sameNumber(key).filter((released) => hasPrefix(released) !== hasPrefix(key)));
    },
  };
}

/** Returns a test for whether a release's tag stands among the rows. */
export function isFoundIn(rows: readonly TypedRow[]): (release: TypedRow) => boolean {
  const tagsOf = (row: TypedRow): string[] => {
    const tag = row.get("tag");
    return isNumbered(tag) ? tagsIn(tag).map(looseTag) : [];
  };
  const found = new Set(rows.flatMap(tagsOf));
  return (release) => tagsOf(release).some((tag) => found.has(tag));
}
