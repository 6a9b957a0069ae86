import { dayOf, MONTHS } from "../common/days.js";
import { writeSpan } from "../tally/spans.js";
import { BadValue, type ColumnContext, type ColumnType } from "./values.js";

const TIME_OF_DAY = /[T ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m|z|[+-]\d\d:?\d\d)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th)?[-. ]*([a-z]{3,})[-., ]*(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})[-. ]+(\d\d?)(?:st|nd|rd|th)?[-, ]+(\d{4})$/i;

type Parts = [year: number, month: number, day: number];

/** Dates, or ranges written `first..last`, become ISO text. Day and month are told apart by the whole column, or not at all. */
export const dateColumn: ColumnType = (context) => {
  const order = orderOf(context.cells);
  return (text) => {
    const [first, last = first, extra] = endsOf(text).map((end) => {
      const day = dayOf(...partsOf(end, order, context));
      if (day === undefined) throw new BadValue("is not a day of the calendar. Correct it.");
      return day;
    });
    if (first === undefined || last === undefined || extra !== undefined || first > last) {
      throw new BadValue("is not a range of dates. Write the earlier first, as 2024-06-04..2024-06-14.");
    }
    return writeSpan({ first, last }, "date");
  };
};

function endsOf(text: string): string[] {
  return text.split("..").map((end) => end.trim().replace(TIME_OF_DAY, ""));
}

function orderOf(cells: readonly string[]): "dayFirst" | "monthFirst" | undefined {
  const dates = cells.flatMap(endsOf).map((end) => YEAR_LAST.exec(end));
  const [dayFirst, monthFirst] = [1, 2].map((position) => dates.some((date) => Number(date?.[position]) > 12));
  return dayFirst === monthFirst ? undefined : dayFirst ? "dayFirst" : "monthFirst";
}

function partsOf(text: string, order: ReturnType<typeof orderOf>, { note }: ColumnContext): Parts {
  const groups = (pattern: RegExp): string[] | undefined => pattern.exec(text)?.slice(1).filter(Boolean);
  const iso = groups(YEAR_FIRST);
  if (iso) return [Number(iso[0]), Number(iso[1]), Number(iso[2])];

  const numeric = groups(YEAR_LAST)?.map(Number);
  if (numeric) {
    const [a = 0, b = 0, year = 0] = numeric;
    if (!order && a !== b)
      throw new BadValue("could have the day or the month first. Write the dates year first, as 2024-07-01.");
    return order === "dayFirst" ? [year, b, a] : [year, a, b];
  }

  const monthFirst = groups(NAME_THEN_DAY);
  const [day, name = "", year = ""] = monthFirst
    ? [monthFirst[1], monthFirst[0], monthFirst[2]]
    : (groups(DAY_THEN_NAME) ?? []);
  const month = MONTHS.findIndex((full) => full.toLowerCase().startsWith(name.toLowerCase())) + 1;
  if (day === undefined || month === 0)
    throw new BadValue("is not a whole date with a four-digit year. Write it as 2024-07-01.");
  if (year.length === 4) return [Number(year), month, Number(day)];
  note("two-digit years are read as 1960 to 2059.");
  return [Number(year) + (Number(year) < 60 ? 2000 : 1900), month, Number(day)];
}
