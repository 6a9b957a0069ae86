import { formatDays } from "../common/days.js";
import type { Catch } from "./spans.js";
import { coveringSpan } from "./spans.js";
import type { OrderedStrata } from "./strata.js";

/** Makes strata of dates from their breaks. A tally whose range of days a break cuts is shared as `catches` were. */
export function dateStrata(breaks: readonly number[], catches: readonly Catch[]): OrderedStrata {
  const { first = 0, last = 0 } = coveringSpan(catches) ?? {};
  const labels = [first, ...breaks].map((start, index) => formatDays(start, (breaks[index] ?? last + 1) - 1));
  return { kind: "ordered", by: "date", scale: "date", breaks, catches, labels };
}
