import { isoDay } from "../common/days.js";
import { AnalysisError } from "../common/errors.js";
import { sumOf } from "../common/lists.js";
import type { Notes } from "../common/notes.js";
import { formatCount } from "../common/numbers.js";
import { countOf } from "../common/words.js";
import { type Events, marginWith } from "./fish-set.js";
import { groupBy, type Margin, rewriteColumn, type Value } from "./margin.js";
import { catchesAlong, coveringSpan, parseSpan, requireSpan, type Span, writeSpan } from "./spans.js";

const DATES = ["release_date", "date"];
export const LONGEST_SEASON = 330;

/** Refuses a recapture before its release, and trims each range of dates to what the other date allows. */
export function reconcileDates(events: Events, notes: Notes): Events {
  const margins = events.recaptures.margins.map((margin) => (hasBothDates(margin) ? reconcileMargin(margin) : margin));
  const reconciled = { ...events, recaptures: { ...events.recaptures, margins } };
  warnOfExcessOnADay(reconciled, "marks", "release_date", notes);
  warnOfExcessOnADay(reconciled, "examined", "date", notes);
  warnOfLongSeason(events, notes);
  return reconciled;
}

export function hasBothDates({ columns, unreadable }: Margin): boolean {
  return DATES.every((column) => columns.includes(column) && !unreadable?.has(column));
}

function reconcileMargin(margin: Margin): Margin {
  for (const { values, count, place } of groupBy(margin, DATES)) {
    const [released = null, recovered = null] = values;
    if (released === null || recovered === null || count === 0) continue;
    if (
      requireSpan(released, "date", "release_date", place).first > requireSpan(recovered, "date", "date", place).last
    ) {
      throw new AnalysisError(
        `${place}: the recapture on ${recovered} comes before its release on ${released}. Correct one of the two dates.`,
      );
    }
  }
  const trimWith =
    (trim: (span: Span, other: Span) => Span) =>
    (values: Value[]): Value => {
      const [span, other] = values.map((value) => parseSpan(value ?? "", "date"));
      const trimmed = span && other && trim(span, other);
      return trimmed && trimmed.first <= trimmed.last ? writeSpan(trimmed, "date") : (values[0] ?? null);
    };
  const endsByRecovery = trimWith((release, recovery) => ({ ...release, last: Math.min(release.last, recovery.last) }));
  const startsAtRelease = trimWith((recovery, release) => ({
    ...recovery,
    first: Math.max(recovery.first, release.first),
  }));
  return rewriteColumn(rewriteColumn(margin, DATES, endsByRecovery), DATES.toReversed(), startsAtRelease);
}

function warnOfExcessOnADay(events: Events, event: "marks" | "examined", column: string, notes: Notes): void {
  const daily = marginWith(events[event], ["date"]);
  const recaptures = marginWith(events.recaptures, [column]);
  if (!daily || !recaptures || groupBy(daily, ["date"]).some(({ values }) => values[0] === null)) return;
  const catches = catchesAlong(daily, "date", "date");
  for (const { values, count, place } of groupBy(recaptures, [column])) {
    const span = parseSpan(values[0] ?? "", "date");
    if (!span) continue;
    const caught = sumOf(catches, (day) => (day.first <= span.last && day.last >= span.first ? day.count : 0));
    if (count <= caught) continue;
    notes.warn(
      "recaptures-above-catch",
      `${place}: ${column} is ${values[0]} for ${countOf(count, "recapture")}, but ${daily.label} has ` +
        `${formatCount(caught)} fish then. Check the dates and counts in both tables.`,
    );
  }
}

function warnOfLongSeason({ marks, examined }: Events, notes: Notes): void {
  const dated = [marks, examined].flatMap((fishSet) => marginWith(fishSet, ["date"]) ?? []);
  const season = coveringSpan(dated.flatMap((margin) => catchesAlong(margin, "date", "date")));
  if (!season || season.last - season.first <= LONGEST_SEASON) return;
  notes.warn(
    "longer-than-season",
    `The dates run from ${isoDay(season.first)} to ${isoDay(season.last)}, which is longer than a season. Check their years, or choose one run with where.`,
  );
}
