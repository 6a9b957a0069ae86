import { groups } from "d3";
import { at, sumOf, totalCount } from "../common/lists.js";
import { normaliseName } from "../common/words.js";
import type { Value } from "./margin.js";
import { parseSpan, type Span } from "./spans.js";

/** What a second mark may tell of a release, though the tag is gone. */
export const RELEASE_COLUMNS = ["date", "site", "gear"];

/** Marks, or recaptures, that were released alike. */
export interface Released {
  readonly count: number;
  /** The share of these fish that a condition on the marks keeps. */
  readonly kept: number;
  /** Their values in `RELEASE_COLUMNS`. */
  readonly release: readonly Value[];
}

export function daysOf(date: Value | undefined): Span | undefined {
  return parseSpan(date ?? "", "date");
}

export function shareKept(fish: readonly Released[]): number {
  return sumOf(fish, ({ count, kept }) => count * kept) / totalCount(fish);
}

/** Whether two releases could be the same, by all that is known of both. */
export function couldBeSame(first: readonly Value[], second: readonly Value[]): boolean {
  return RELEASE_COLUMNS.every((column, index) => {
    const [a = null, b = null] = [first[index], second[index]];
    if (a === null || b === null) return true;
    if (column !== "date") return normaliseName(String(a)) === normaliseName(String(b));
    const [days, otherDays] = [daysOf(a), daysOf(b)];
    return !days || !otherDays || (days.first <= otherDays.last && otherDays.first <= days.last);
  });
}

export function releaseDays({ release }: Pick<Released, "release">): Span | undefined {
  return daysOf(release[RELEASE_COLUMNS.indexOf("date")]);
}

/**
 * The first day of each batch of marks. A batch is released on consecutive days, on all of which the condition keeps
 * every mark, or none, or some.
 */
export function batchStarts(marks: readonly Released[]): number[] {
  const dated = marks.flatMap((fish) => {
    const days = releaseDays(fish);
    return days ? [{ ...fish, ...days }] : [];
  });
  const days = groups(dated, ({ first }) => first)
    .map(([first, released]) => {
      const kept = shareKept(released);
      return { first, last: Math.max(...released.map(({ last }) => last)), fate: Math.floor(kept) + Math.ceil(kept) };
    })
    .sort((a, b) => a.first - b.first);
  return days
    .filter(({ first, fate }, i) => i === 0 || first > at(days, i - 1).last + 1 || fate !== at(days, i - 1).fate)
    .map(({ first }) => first);
}
