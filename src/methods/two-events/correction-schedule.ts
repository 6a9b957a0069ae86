import { sumOf, unique } from "../../common/lists.js";
import { arrivalShares, type Journey } from "../checks/travel-times.js";

/** A run of days, counted as whole numbers. Both ends are included, and either may be infinite. */
interface Days {
  readonly first: number;
  readonly last: number;
}

/** The share of the fish that a correction keeps on some days. */
export interface DatedShare extends Days {
  readonly share: number;
}

/** Fish caught on some days. They belong to the week of the first of those days. */
interface DatedCatch {
  readonly first: number;
  readonly count: number;
}

/**
 * The share of each day's fish that could have met both events, from the travel times of the recaptures (Cappiello and
 * Bruden 1997, as Underwood and others 2000 apply it in their Tables 5 and 6).
 *
 * At the start of the season, `day` is the first day of marking and the shares are of the unmarked fish examined. At
 * the end, it is the last day of recovery and the shares are of the marks. Days that keep all their fish are not
 * listed.
 */
export function travelSchedule(edge: "start" | "end", day: number, journeys: readonly Journey[]): DatedShare[] {
  const partial = arrivalShares(journeys).map((share, elapsed) => {
    const date = edge === "start" ? day + elapsed : day - elapsed;
    return { first: date, last: date, share };
  });
  const outside = edge === "start" ? { first: -Infinity, last: day - 1 } : { first: day + 1, last: Infinity };
  return [{ ...outside, share: 0 }, ...partial].sort((a, b) => a.last - b.last);
}

const WEEK = 7;

/**
 * The share of each week's unmarked catch that was caught for the first time, on the assumption that unmarked fish are
 * caught again as often as the marked fish of that week. A week with no first capture of a marked fish takes
 * `fallback`. Weeks count from the day `opening`, and only those in which fish were examined are listed.
 */
export function weeklyFirstCaptureShares(
  catches: Readonly<Record<"examined" | "firstCaptures" | "repeatCaptures", readonly DatedCatch[]>>,
  opening: number,
  fallback: number,
): DatedShare[] {
  const weekNumber = ({ first }: DatedCatch): number => Math.floor((first - opening) / WEEK);
  const countInWeek = (days: readonly DatedCatch[], week: number): number =>
    sumOf(days, (day) => (weekNumber(day) === week ? day.count : 0));
  const weeks = unique(catches.examined.map(weekNumber)).sort((a, b) => a - b);
  return weeks.map((week) => {
    const firsts = countInWeek(catches.firstCaptures, week);
    const repeats = countInWeek(catches.repeatCaptures, week);
    const share = firsts > 0 ? firsts / (firsts + repeats) : fallback;
    return { first: opening + week * WEEK, last: opening + (week + 1) * WEEK - 1, share };
  });
}

/**
 * The share that a schedule keeps on all of the given days, or undefined if it differs among them. A day not
 * listed keeps 1.
 */
export function shareKept(schedule: readonly DatedShare[], { first, last }: Days): number | undefined {
  const overlapping = schedule.filter((span) => span.first <= last && span.last >= first);
  const daysListed = sumOf(overlapping, (span) => Math.min(last, span.last) - Math.max(first, span.first) + 1);
  const hasUnlistedDay = daysListed <= last - first;
  const shares = unique([...overlapping.map(({ share }) => share), ...(hasUnlistedDay ? [1] : [])]);
  return shares.length > 1 ? undefined : (shares[0] ?? 1);
}
