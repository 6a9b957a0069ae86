import { unique } from "../common/lists.js";
import { EUROPEAN, parseOwnClass, SUBSCRIPTED } from "./age-forms.js";
import { headerWords } from "./column-names.js";
import type { AgeNotation } from "./source.js";

const NAMED_IN_HEADER: readonly [AgeNotation, RegExp][] = [
  ["gilbert-rich", /\b(gr|g r|gilbert|gilbertrich|grage|agegr)\b/],
  ["european", /\b(eu|eur|euro|european|koo|euage|euroage|ageeu)\b/],
  ["years", /\b(years|yrs?)\b/],
];

export function notationInHeader(header: string): AgeNotation | undefined {
  const [named, other] = NAMED_IN_HEADER.filter(([, pattern]) => pattern.test(headerWords(header)));
  // "European age (years)" is European, but a header that names both notations settles nothing.
  return other?.[0] === "european" ? undefined : named?.[0];
}

/** The two digits of an age such as 52 or 5.2, as one number. */
export function pairOf(text: string): number | undefined {
  return /^\d[.,]?\d$/.test(text) ? Number(text.replace(/[.,]/, "")) : undefined;
}

export function isGilbertRich(pair: number): boolean {
  return pair % 10 >= 1 && pair % 10 <= pair / 10;
}

/** Whether all these could be Gilbert-Rich ages, and some, as European ages, would be too long in fresh water. */
export function looksGilbertRich(pairs: readonly number[]): boolean {
  const usual = pairs.filter((pair) => pair !== 99);
  return usual.length > 1 && usual.every(isGilbertRich) && usual.some((pair) => pair >= 43 && pair < 90);
}

/** The notation of a column's two-digit ages, if its distinct cells allow only one. */
export function notationOfCells(cells: readonly string[]): AgeNotation | undefined {
  const numbers = unique(cells.flatMap((cell) => (/^\d{1,3}\+?$/.test(cell) ? Number.parseInt(cell, 10) : [])));
  const pairs = cells.flatMap((cell) => (/^\d\d$/.test(cell) ? Number(cell) : []));
  const has = (pattern: RegExp): boolean => cells.some((cell) => pattern.test(cell));
  const hasFullAges = cells.some((cell) => (EUROPEAN.test(cell) && !cell.endsWith("0")) || parseOwnClass(cell));
  const hasParts = hasFullAges || has(/^(m\d|\d[mf])$/i) || has(SUBSCRIPTED);
  if (runsLikeYears(numbers)) return hasParts ? undefined : "years";
  if (pairs.every(isGilbertRich))
    return !hasFullAges && (looksGilbertRich(pairs) || has(/^\dm$/i) || has(SUBSCRIPTED)) ? "gilbert-rich" : undefined;
  if (!pairs.every((pair) => pair === 99 || (pair < 50 && pair % 10 <= 7)) || has(SUBSCRIPTED)) return undefined;
  // Ages such as 12, 13, 22 and 23 repeat their years at sea, and leave out the numbers between.
  const repeatsSeaAges =
    pairs.length > 2 &&
    pairs.every((pair) => pair % 10 >= 1 && pair % 10 <= 5) &&
    pairs.some((pair) => pairs.includes(pair + 10)) &&
    !has(/^\d\+?$/);
  return hasParts || has(/^0[1-7]$/) || repeatsSeaAges ? "european" : undefined;
}

/** Plain years run through numbers, such as 9 and 10 or 18 and 19, that are no salmon's age in the other notations. */
function runsLikeYears(numbers: readonly number[]): boolean {
  const has = (years: number): boolean => numbers.includes(years);
  const unlikeSalmon = numbers.filter((years) => years > 10 && years < 80 && years % 10 >= 7);
  return (has(10) && [7, 8, 9].some(has)) || unlikeSalmon.length >= 2;
}
