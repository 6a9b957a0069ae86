import { groups, median, pairs } from "d3";
import { dayFromDate } from "../common/days.js";
import { sumOf, unique } from "../common/lists.js";
import type { DateParts, Digits } from "./date-forms.js";
import type { DateOrder } from "./source.js";
import type { ColumnContext } from "./values.js";

/** The order of the parts of a date in digits. */
export type DigitOrder = Exclude<DateOrder, "swapped" | "unswapped">;

/** The order that a column shows, or else the orders among which the user must choose. */
export type OrderFound = DigitOrder | readonly DigitOrder[];

export function arrangeDigits([first, second, third]: Digits, order: DigitOrder): DateParts {
  if (order === "year-first") return { year: first, month: Number(second), day: Number(third) };
  const [day, month] = order === "day-first" ? [first, second] : [second, first];
  return { year: third, month: Number(month), day: Number(day) };
}

export function mayStartWithYear([first, , third]: Digits): boolean {
  return first.length === 2 && third?.length === 2;
}

/** Finds the order of a column's distinct dates in digits, and says so if it was not certain. */
export function findDigitOrder(dates: readonly Digits[], { note, doubt }: ColumnContext): OrderFound {
  const shown = orderShown(dates);
  const yearFirst = dates.map((digits) => arrangeDigits(digits, "year-first"));
  if (dates.length > 0 && dates.every(mayStartWithYear) && yearFirst.every((date) => toDay(date) !== undefined)) {
    const [yearsIfFirst, yearsIfLast] = [0, 2].map((part) => unique(dates.map((digits) => digits[part])).length);
    if (dates.every(([first]) => Number(first) > 31)) return "year-first";
    if (yearsIfFirst && yearsIfLast && yearsIfLast >= 2 * yearsIfFirst) {
      const answers = ["year-first", ...(shown ? [shown] : (["day-first", "month-first"] as const))] as const;
      // A survey that is made on one day of each year looks the same, but seldom for so many years.
      if (!shown || yearsIfLast > 4 * yearsIfFirst) return answers;
      const text = `dates such as ${dates[0]?.join("-")} are read with the year last, and so fall in ${yearsIfLast} years, though the year could be first.`;
      doubt?.({ key: "dates", text, answers, assumed: shown });
    }
  }
  if (shown) return shown;
  const orders = ["day-first", "month-first"] as const;
  const [dayFirst = [], monthFirst = []] = orders.map((order) => dates.map((digits) => arrangeDigits(digits, order)));
  const seasonal = isOnlySeason(dayFirst, monthFirst) ? orders[0] : isOnlySeason(monthFirst, dayFirst) && orders[1];
  if (!seasonal) return orders;
  note(
    `the dates are read with the ${seasonal.replace("-", " ")}, which makes them a run of days. The other way, each would be a month or more from the next.`,
  );
  return seasonal;
}

/** The order that some date can only have, unless another can only have the other. */
function orderShown(dates: readonly Digits[]): "day-first" | "month-first" | undefined {
  const isShown = (day: 0 | 1, month: 0 | 1): boolean =>
    dates.some((date) => Number(date[day]) > 12 && Number(date[day]) <= 31 && Number(date[month]) <= 12);
  const [dayFirst, monthFirst] = [isShown(0, 1), isShown(1, 0)];
  return dayFirst === monthFirst ? undefined : dayFirst ? "day-first" : "month-first";
}

/** Whether these dates are a run of days, where the other reading of them is one day in each of several months. */
function isOnlySeason(dates: readonly DateParts[], otherReading: readonly DateParts[]): boolean {
  const [gaps, otherGaps] = [gapsWithinYears(dates), gapsWithinYears(otherReading)];
  // The first of each month is how monthly totals are dated.
  if (otherReading.every(({ day }) => day === 1) || dates.some((date) => toDay(date) === undefined)) return false;
  return gaps.length >= 3 && (median(gaps) ?? Infinity) <= 7 && otherGaps.every((gap) => gap >= 28);
}

export function swapDayAndMonth({ year, month, day }: DateParts): DateParts {
  return { year, month: day, day: month };
}

/**
 * Whether a spreadsheet swapped the day and month of the dates that it converted. One that expects the month first
 * does so to dates typed day first, up to the 12th, and leaves the later ones as text.
 */
export function wereSwapped(
  converted: readonly DateParts[],
  typed: readonly DateParts[],
  { doubt }: ColumnContext,
): boolean {
  const swapped = converted.map(swapDayAndMonth);
  const span = (dates: readonly DateParts[]): number => sumOf(gapsWithinYears([...dates, ...typed]), (gap) => gap);
  const isSuspect = typed.length > 0 ? span(swapped) < span(converted) : isOnlySeason(swapped, converted);
  if (!isSuspect) return false;
  const isPlain = typed.length > 0 && converted.length >= 3 && 3 * span(swapped) < span(converted);
  doubt?.({
    key: "dates",
    text:
      `no date that is stored as a date has a day over 12${typed.length > 0 ? ", and the rest are text" : ""}, so a spreadsheet may have swapped their days and months. ` +
      `Swapped back, the dates span ${span(swapped) + 1} days and not ${span(converted) + 1}. They are read ${isPlain ? "swapped back" : "as they stand"}.`,
    answers: ["swapped", "unswapped"],
    assumed: isPlain ? "swapped" : "unswapped",
  });
  return isPlain;
}

/** Only the gaps between days matter here, so any leap year serves for a date that has no year. */
function toDay({ year = "00", month, day }: DateParts): number | undefined {
  return dayFromDate(2000 + (Number(year) % 100), month, day);
}

function gapsWithinYears(dates: readonly DateParts[]): number[] {
  return groups(dates, ({ year }) => Number(year ?? 0) % 100).flatMap(([, ofYear]) => {
    const days = unique(ofYear.flatMap((date) => toDay(date) ?? [])).sort((a, b) => a - b);
    return pairs(days, (earlier, later) => later - earlier);
  });
}
