import { parseNamedMonth, parseYearFirst } from "./date-forms.js";

export const EUROPEAN = /^(\d)[.,](1?\d)$/;
export const SUBSCRIPTED = /^(\d)(?:_(\d)|\((\d)\)|([₁-₉])| ?sub ?(\d))$/i;

// M3, or 3M in Gilbert-Rich, has three years at sea and no freshwater age; 1F has one in fresh water and none at sea.
const PARTIAL =
  /^([x?rm][.,]?\d|[x?r][.,]\d+|(w?[x?r]|[-_*u])?[.,/]\d[\d+sm]*|\d[.,]?[x?rfm]|\d\+?[.,/][-_*?xru+]?|[x?r][.,/]?[x?r])$/i;

// The codes of the Alaskan and Canadian laboratories, and the words that they stand for.
const UNREAD_CODE = /^((e|ec|err|error|aec) ?[-.#]?\d\d?|rg|rs|ud|mf|ns|ds|nr|ur|un|ua|[wurx])$/i;
const UNREAD_WORD =
  /^((un-?|not )(read|readable|aged|ageable|agable)|regen\.?|regenerated?|re(ab)?sorbed|illegible|inverted|upside down|mixed fish|missing|wet|no (scales?|age|structure|sample))( scales?)?$/i;

// A steelhead's or an Atlantic salmon's spawning checks and growth since its last winter, or its winters at sea alone.
const WITH_CHECKS = /^w?\d\+?[.,/]\d?((\+|[./]? ?sm?)\d?|\.\d(?=s|$))*$/i;
const SEA_WINTERS = /^([1-5m]) ?-?sw$/i;

export function isPartialAge(text: string): boolean {
  return PARTIAL.test(text);
}

export function isUnreadScale(text: string): boolean {
  return UNREAD_CODE.test(text) || UNREAD_WORD.test(text);
}

/** Spells alike the ages that are classes of their own, such as 2.2s1 and 1SW. Any other text gives undefined. */
export function parseOwnClass(text: string): string | undefined {
  if (SEA_WINTERS.test(text)) return text.toUpperCase().replace(/[ -]/g, "");
  if (!WITH_CHECKS.test(text) || !/[+s]/i.test(text)) return undefined;
  return text
    .toUpperCase()
    .replace(/[,/]/, ".")
    .replaceAll(" ", "")
    .replace(/S(?!M)/g, "s");
}

/** The European age that a number format or a database has lengthened, as 1.30 or 1.29999995. */
export function parsePaddedAge(text: string): string | undefined {
  if (!/^\d[.,]\d(\d+|\d*e\+?0+)$/i.test(text)) return undefined;
  const tenths = 10 * Number(text.replace(",", "."));
  return Math.abs(tenths - Math.round(tenths)) < 1e-4 ? (tenths / 10).toFixed(1) : undefined;
}

/** The two digits of an age such as 1-3 that a spreadsheet took for a date, the month first. */
export function parseAgeMadeDate(text: string): readonly [month: number, day: number] | undefined {
  const [, first, second] = /^(\d\d?)[-/.](\d\d?)[-/.](?:\d\d){1,2}$/.exec(text) ?? [];
  const { month = Number(first), day = Number(second) } = parseYearFirst(text) ?? parseNamedMonth(text) ?? {};
  return month >= 1 && month <= 9 && day >= 1 && day <= 9 ? [month, day] : undefined;
}
