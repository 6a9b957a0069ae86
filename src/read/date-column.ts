import { dayFromDate, MONTHS } from "../common/days.js";
import { unique } from "../common/lists.js";
import { writeSpan } from "../tally/spans.js";
import { DATE_ORDERS, type DateOrder } from "./source.js";
import { AmbiguousValue, BadValue, type ColumnContext, type ColumnType } from "./values.js";

const TIME_OF_DAY = /,?[T ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m|z|utc|[+-]\d\d:?\d\d)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const IN_DIGITS = /^(\d\d?)([-/.])(\d\d?)(?:\2(\d{4}|\d\d))?$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-./ ]*([a-z]{3,})(?:[-.,/ ]*(\d{4}|\d\d))?$/i;
const NAME_THEN_DAY = /^([a-z]{3,})[-./ ]+(\d\d?)(?:st|nd|rd|th)?(?:[-,/ ]+(\d{4}|\d\d))?$/i;
// A spreadsheet's serial dates from 1954 to 2064. None can be a year, a day of the year or a date without separators.
const SERIAL = /^[2-5]\d{4}([.,]\d+)?$/;
const SERIAL_OF_1970 = 25_569;

interface DateParts {
  readonly year: string | undefined;
  readonly month: number;
  readonly day: number;
}

/**
 * Reads dates, and ranges written `first..last`, as ISO text. The whole column tells day from month, or else the user
 * is asked.
 */
export const dateColumn: ColumnType = {
  onBadValue: "defer",
  needsYear: true,
  reader: (context) => {
    const order = context.source.dates ?? inferDateOrder(context.cells);
    const parseDay = (text: string, yearOfRow: string): number => {
      if (SERIAL.test(text)) {
        context.note("numbers such as 45474 are read as a spreadsheet's dates, counted from 1900.");
        return Number.parseInt(text, 10) - SERIAL_OF_1970;
      }
      const { year, month, day } = parseDateParts(text, order);
      const parsed = dayFromDate(
        year === undefined ? inferYear(yearOfRow, context) : fullYear(year, context),
        month,
        day,
      );
      if (parsed === undefined) throw new BadValue("is not a day of the calendar. Correct it.");
      return parsed;
    };
    return (text, year) => {
      const [first, last = first, extra] = splitRange(text).map((end) => parseDay(end, year));
      if (first === undefined || last === undefined || extra !== undefined || first > last) {
        throw new BadValue("is not a range of dates. Write the earlier first, as 2024-06-04..2024-06-14.");
      }
      return writeSpan({ first, last }, "date");
    };
  },
};

function splitRange(text: string): string[] {
  return text.split("..").map((end) => end.trim().replace(TIME_OF_DAY, "").replace(WEEKDAY, ""));
}

/**
 * Infers whether the day or the month comes first. Returns undefined unless some date can be read only one way, and
 * none only the other.
 */
function inferDateOrder(cells: readonly string[]): DateOrder | undefined {
  const dates = cells.flatMap(splitRange).map((end) => IN_DIGITS.exec(end));
  const [dayFirst, monthFirst] = [
    [1, 3],
    [3, 1],
  ].map(([day = 0, month = 0]) =>
    dates.some((date) => Number(date?.[day]) > 12 && Number(date?.[day]) <= 31 && Number(date?.[month]) <= 12),
  );
  return dayFirst === monthFirst ? undefined : dayFirst ? "day-first" : "month-first";
}

function parseDateParts(text: string, order: DateOrder | undefined): DateParts {
  const groups = (pattern: RegExp): string[] | undefined => pattern.exec(text)?.slice(1).filter(Boolean);
  const iso = groups(YEAR_FIRST);
  if (iso) return { year: iso[0], month: Number(iso[1]), day: Number(iso[2]) };
  const digits = groups(IN_DIGITS);
  if (digits) {
    const [a, b] = [Number(digits[0]), Number(digits[2])];
    if (!order && a !== b && Math.max(a, b) <= 31 && Math.min(a, b) <= 12) {
      throw new AmbiguousValue("could have the day or the month first.", "dates", DATE_ORDERS);
    }
    return { year: digits[3], month: order === "day-first" ? b : a, day: order === "day-first" ? a : b };
  }
  const nameFirst = groups(NAME_THEN_DAY);
  const [day, name = "", year] = nameFirst ? [nameFirst[1], nameFirst[0], nameFirst[2]] : (groups(DAY_THEN_NAME) ?? []);
  const month = MONTHS.findIndex((full) => full.toLowerCase().startsWith(name.toLowerCase())) + 1;
  if (day === undefined || month === 0) throw new BadValue("is not a date. Write it as 2024-07-01.");
  return { year, month, day: Number(day) };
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
