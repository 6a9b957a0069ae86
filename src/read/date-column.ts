import { dayFromDate } from "../common/days.js";
import { unique } from "../common/lists.js";
import { writeSpan } from "../tally/spans.js";
import { headerWords } from "./column-names.js";
import {
  type DateParts,
  type Digits,
  parseDigits,
  parseNamedMonth,
  parseSerialDay,
  parseYearFirst,
  splitRange,
} from "./date-forms.js";
import {
  arrangeDigits,
  findDigitOrder,
  mayStartWithYear,
  type OrderFound,
  swapDayAndMonth,
  wereSwapped,
} from "./date-order.js";
import { isNotRecorded } from "./not-recorded.js";
import { AmbiguousValue, BadValue, type ColumnContext, type ColumnType, isUnknown } from "./values.js";

const DAY_OF_YEAR_HEADER = /^(?!.*week).*\b(julian|doy|yday|jday|jdate|ordinal|day of (the )?year)\b/;
const DAY_OF_YEAR = /^(?:((?:19|20)\d\d)-?(?=\d{3}$))?(\d{1,3})$/;
const IN_UTC = /\d ?(z|utc|gmt|\+00(:?00)?)$/i;

/**
 * Reads dates, and ranges written `first..last`, as ISO text. The whole column tells day from month, or else the user
 * is asked.
 */
export const dateColumn: ColumnType = {
  onBadValue: "defer",
  needsYear: true,
  join: joinDateParts,
  reader: (context) => {
    const parseDay = createDayParser(context);
    if (context.cells.some((cell) => IN_UTC.test(cell) && !/[T ]00:00/.test(cell)))
      context.note("the times are in UTC, and each date is read as it is written, though the local day may differ.");
    return (text, year) => {
      if (isNotRecorded(text)) return null;
      const [first, last = first, extra] = splitRange(text).map((end) => parseDay(end, year));
      if (first === undefined || last === undefined || extra !== undefined || first > last) {
        throw new BadValue("is not a range of dates. Write the earlier first, as 2024-06-04..2024-06-14.");
      }
      return writeSpan({ first, last }, "date");
    };
  },
};

/** Joins a year, a month and a day, or a date and its time. */
function joinDateParts(cells: readonly string[]): string {
  const parts = cells.filter((cell) => !isUnknown(cell));
  const areNumbers = parts.length === cells.length && parts.every((part) => /^\d+$/.test(part));
  const isDateAndTime = (parts[0]?.length ?? 0) > 4;
  return areNumbers && !isDateAndTime ? parts.map((part) => part.padStart(2, "0")).join("-") : parts.join(" ");
}

function createDayParser(context: ColumnContext): (text: string, yearOfRow: string) => number {
  const parseParts = createPartsParser(context);
  const countsDays = DAY_OF_YEAR_HEADER.test(headerWords(context.header));
  return (text, yearOfRow) => {
    const serial = parseSerialDay(text);
    if (serial !== undefined) {
      context.note("numbers such as 45474 are read as a spreadsheet's dates, counted from 1900.");
      return serial;
    }
    const yearOf = (year: string | undefined): number =>
      year === undefined ? inferYear(yearOfRow, context) : fullYear(year, context);
    const [, ownYear, ordinal] = (countsDays && DAY_OF_YEAR.exec(text)) || [];
    const parts = ordinal === undefined ? parseParts(text) : undefined;
    if (!parts) context.note("numbers are read as days of the year, with 1 January as day 1.");
    const day = parts
      ? dayFromDate(yearOf(parts.year), parts.month, parts.day)
      : dayOfYear(yearOf(ownYear), Number(ordinal));
    if (day === undefined) throw new BadValue("is not a day of the calendar. Correct it.");
    return day;
  };
}

function dayOfYear(year: number, ordinal: number): number | undefined {
  const [first = 0, next = 0] = [year, year + 1].map((each) => dayFromDate(each, 1, 1));
  return ordinal >= 1 && first + ordinal <= next ? first + ordinal - 1 : undefined;
}

function createPartsParser(context: ColumnContext): (text: string) => DateParts {
  const stated = context.source.dates;
  const dates = unique(context.cells.flatMap(splitRange));
  const inDigits = dates.map(parseDigits).filter((digits) => digits !== undefined);
  const statedOrder = stated === "swapped" || stated === "unswapped" ? undefined : stated;
  const isOrderStated = statedOrder && (statedOrder !== "year-first" || inDigits.every(mayStartWithYear));
  const order = isOrderStated ? statedOrder : findDigitOrder(inDigits, context);
  const converted = dates.flatMap((date) => parseYearFirst(date) ?? []);
  const typed = typeof order === "string" ? inDigits.map((digits) => arrangeDigits(digits, order)) : [];
  const mayBeSwapped = converted.length > 0 && converted.every(({ day }) => day <= 12) && stated !== "unswapped";
  const isRestText = typed.length === inDigits.length && typed.every(({ day }) => day > 12);
  const isSwapped = mayBeSwapped && (stated === "swapped" || (isRestText && wereSwapped(converted, typed, context)));
  if (isSwapped) context.note("the day and month are swapped back in each date that is stored as a date.");
  return (text) => {
    const iso = parseYearFirst(text);
    if (iso) return isSwapped ? swapDayAndMonth(iso) : iso;
    const digits = parseDigits(text) ?? (isOrderStated ? splitUnseparated(text) : undefined);
    const parts = digits ? readDigits(digits, order) : parseNamedMonth(text);
    if (parts) return parts;
    const remedy = splitUnseparated(text) ? ", or give the order of its parts as dates in its source" : "";
    throw new BadValue(`is not a date. Write it as 2024-07-01${remedy}.`);
  };
}

function splitUnseparated(text: string): Digits | undefined {
  const [, first, second, third] = /^(\d\d)(\d\d)(\d\d|\d{4})$/.exec(text) ?? [];
  return first && second ? [first, second, third] : undefined;
}

function readDigits(digits: Digits, order: OrderFound): DateParts {
  if (typeof order === "string") return arrangeDigits(digits, order);
  if (order.includes("year-first")) throw new AmbiguousValue("could have the year first or last.", "dates", order);
  const [a, b] = [Number(digits[0]), Number(digits[1])];
  if (a !== b && Math.max(a, b) <= 31 && Math.min(a, b) <= 12)
    throw new AmbiguousValue("could have the day or the month first.", "dates", order);
  return arrangeDigits(digits, "month-first");
}

function fullYear(year: string, { note }: ColumnContext): number {
  if (year.length === 4) return Number(year);
  note("two-digit years are read as 1960 to 2059.");
  return Number(year) + (Number(year) < 60 ? 2000 : 1900);
}

/** The year of a date that has none: the row's own, or else the one in the header, the other dates or the title. */
function inferYear(yearOfRow: string, { header, title, cells, note }: ColumnContext): number {
  if (/^\d{4}$/.test(yearOfRow)) return Number(yearOfRow);
  const clues = { "the column's name": header, "the other dates": cells.join(" "), "the title": title };
  for (const [clue, text] of Object.entries(clues)) {
    const [year, other] = unique(text.match(/\b(19|20)\d\d\b/g) ?? []);
    if (other !== undefined) break;
    if (year === undefined) continue;
    note(`dates without a year are taken to be in ${year}, from ${clue}.`);
    return Number(year);
  }
  throw new BadValue("has no year. Add one to its source, as set: {year: 2024}.");
}
