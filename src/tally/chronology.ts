import { AnalysisError } from "../common/errors.js";
import type { Notes } from "../common/notes.js";
import { groupBy, type Margin, rewrite } from "./margin.js";
import { type Events, marginWith } from "./role.js";
import { catchesAlong, parseSpan, requireSpan, writeSpan } from "./spans.js";

const DATES = ["release_date", "date"];

/** Refuses a recapture before its release, and ends each range of release dates no later than the recovery. */
export function settleReleaseDates(events: Events, notes: Notes): Events {
  const margins = events.recaptures.margins.map((margin) =>
    DATES.every((column) => margin.columns.includes(column)) ? settleMargin(margin) : margin,
  );
  const settled = { ...events, recaptures: { ...events.recaptures, margins } };
  warnOfIdleDays(settled, "marks", "release_date", notes);
  warnOfIdleDays(settled, "examined", "date", notes);
  return settled;
}

function settleMargin(margin: Margin): Margin {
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
  return rewrite(margin, DATES, ([released = null, recovered = null]) => {
    const [release, recovery] = [released, recovered].map((value) => parseSpan(value ?? "", "date"));
    if (!release || !recovery) return released;
    return writeSpan(
      { first: release.first, last: Math.max(release.first, Math.min(release.last, recovery.last)) },
      "date",
    );
  });
}

function warnOfIdleDays(events: Events, event: "marks" | "examined", column: string, notes: Notes): void {
  const daily = marginWith(events[event], ["date"]);
  const recaptures = marginWith(events.recaptures, [column]);
  if (!daily || !recaptures || groupBy(daily, ["date"]).some(({ values }) => values[0] === null)) return;
  const catches = catchesAlong(daily, "date", "date");
  for (const { values, count, place } of groupBy(recaptures, [column])) {
    const span = parseSpan(values[0] ?? "", "date");
    if (span && count > 0 && !catches.some(({ first, last }) => first <= span.last && last >= span.first)) {
      notes.warn(
        `${place}: ${column} is ${values[0]}, when ${daily.label} has no fish. Check the date in both tables.`,
      );
    }
  }
}
