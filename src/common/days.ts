import { at } from "./lists.js";
import { memoise } from "./memoise.js";

// A day is a whole number counted from 1 January 1970, so no time zone can shift it.
const MILLISECONDS_A_DAY = 86_400_000;

export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

export function dateOfDay(day: number): Date {
  return new Date(day * MILLISECONDS_A_DAY);
}

/** The day of a calendar date, or undefined for a date that does not exist, such as 31 June. */
export function dayFromDate(year: number, month: number, dayOfMonth: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth;
  return exists ? date.getTime() / MILLISECONDS_A_DAY : undefined;
}

export const parseIsoDay = memoise((text: string): number | undefined => {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return match ? dayFromDate(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
});

export const isoDay = memoise((day: number): string => dateOfDay(day).toISOString().slice(0, 10));

/** Writes a day as "4 Jun". */
export function formatDay(day: number): string {
  const date = dateOfDay(day);
  return `${date.getUTCDate()} ${at(MONTHS, date.getUTCMonth()).slice(0, 3)}`;
}

/** Writes a range of days as "4–14 Jun" or "20 May–3 Jun". */
export function formatDays(first: number, last: number): string {
  if (first >= last) return formatDay(first);
  const sameMonth = isoDay(first).slice(0, 7) === isoDay(last).slice(0, 7);
  return `${sameMonth ? dateOfDay(first).getUTCDate() : formatDay(first)}–${formatDay(last)}`;
}
