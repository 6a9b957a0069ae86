import { MONTHS } from "../common/days.js";
import { memoise } from "../common/memoise.js";

/** A date whose day and month are not in doubt. */
export interface DateParts {
  readonly year: string | undefined;
  readonly month: number;
  readonly day: number;
}

/** A date in digits, whose order one cell may not show. The third part is absent if there is no year. */
export type Digits = readonly [first: string, second: string, third: string | undefined];

const CLOCK = String.raw`(?:\d\d?[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?)?|\d\d? ?[ap]\.?m\.?)`;
const ZONE = String.raw`(?: ?(?:z|utc|gmt|[a-z]{1,4}t|hrs?|h))?(?: ?[+-]\d\d?(?::?\d\d)?)?(?: ?[([][^)\]]*[)\]])?`;
// SAS puts a colon between the year and the hour, and Unix puts the year last.
const TIME_OF_DAY = new RegExp(String.raw`(?:,? (?:at |@ |- )?|T|(?<=[a-z]\d{1,4}):)${CLOCK}${ZONE}(?= \d{4}$|$)`, "i");
const TIME_IN_DIGITS = /(?<=^\d{8})[T ]?\d{4}(\d\d)?Z?$|(?<=^\d+[-/]\d+[-/]\d+)[T ]\d{4}(\d\d)?Z?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)\.?$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const IN_DIGITS = /^(\d\d?) ?([-/.]) ?(\d\d?)(?: ?\2 ?(\d{4}|\d\d))?\.?$/;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er)?`;
const NAME = String.raw`(?<name>\p{L}{3,})`;
const YEAR = String.raw`'?(?<year>\d{4}|\d\d)`;
const WITH_NAME = [
  `${DAY}[-./ ]*(?:of |de )?${NAME}(?:[-.,/ ]*(?:de )?${YEAR})?`,
  `${NAME}[-./ ]*${DAY}(?:[-.,/ ]+${YEAR})?`,
  String.raw`(?<year>\d{4})[-.,/ ]*${NAME}[-./ ]*${DAY}`,
].map((form) => new RegExp(String.raw`^${form}\.?$`, "iu"));

// A spreadsheet's serial dates from 1954 to 2064. None can be a year, a day of the year or a date without separators.
const SERIAL = /^([2-5]\d)[,. ]?(\d{3})([.,]\d+)?$/;
const SERIAL_OF_1970 = 25_569;

/** The one date of a cell or the two ends of its range, without any weekday or time of day. */
export function splitRange(text: string): string[] {
  return text.split("..").map((end) => {
    const typed = end.trim().replace(/^['#]|#$/g, "");
    return typed.replace(TIME_OF_DAY, "").replace(TIME_IN_DIGITS, "").replace(WEEKDAY, "");
  });
}

/** The day of a spreadsheet's serial date, counted from 1900. */
export function parseSerialDay(text: string): number | undefined {
  const [, thousands, rest] = SERIAL.exec(text) ?? [];
  return thousands === undefined ? undefined : Number(`${thousands}${rest}`) - SERIAL_OF_1970;
}

export function parseYearFirst(text: string): DateParts | undefined {
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  return year === undefined ? undefined : { year, month: Number(month), day: Number(day) };
}

export function parseDigits(text: string): Digits | undefined {
  const [, first, , second, third] = IN_DIGITS.exec(text) ?? [];
  return first && second ? [first, second, third] : undefined;
}

export function parseNamedMonth(text: string): DateParts | undefined {
  const { day, name, year } = WITH_NAME.map((form) => form.exec(text)).find(Boolean)?.groups ?? {};
  const month = name === undefined ? 0 : monthNamed(name);
  return month === 0 ? undefined : { year, month, day: Number(day) };
}

const OTHER_LANGUAGES = ["fr", "es", "de", "nb", "sv"];

const namesOfMonths = memoise((language: string): string[] => {
  const { format } = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" });
  return MONTHS.map((_, month) => format(Date.UTC(2000, month, 1)));
});

/** The month that a name or its beginning stands for, from 1, or 0 if it stands for none or for several. */
const monthNamed = memoise((name: string): number => {
  const bare = (word: string): string => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const matchesIn = (names: readonly string[]): number[] =>
    names.flatMap((full, index) => (bare(full).startsWith(bare(name)) ? index + 1 : []));
  const [english] = matchesIn(MONTHS);
  if (english) return english;
  const [month = 0, other] = new Set(OTHER_LANGUAGES.flatMap((language) => matchesIn(namesOfMonths(language))));
  return other === undefined ? month : 0;
});
