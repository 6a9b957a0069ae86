import { greatestIndex, pairs } from "d3";
import { isoDay } from "../common/days.js";
import { formatPercent } from "../common/numbers.js";
import type { Evidence } from "./evidence.js";
import { roleFromName } from "./role-from-name.js";
import type { RoleGuess } from "./tables.js";

/** Tells whether most of a table's tags were put on earlier in the other. A small table may hold only recaptures. */
function recoversTagsFrom(table: Evidence, other: Evidence): boolean {
  const isLater = (table.medianDay ?? Number.NaN) > (other.medianDay ?? Number.NaN);
  return (
    isLater &&
    other.taggedShare > 0.8 &&
    [...table.tags].filter((tag) => other.tags.has(tag)).length > table.tags.size / 2
  );
}

const CLEAR_GAP_IN_SHARE = 0.3;

/**
 * Divides the tables between the two events. An event column decides first; then a much larger tagged share shows the
 * marks, or failing that the earlier dates or the name.
 */
export function splitEvents(tables: readonly Evidence[], hasRecaptures: boolean): [Evidence, RoleGuess][] {
  const assign = (
    isMarks: (table: Evidence) => boolean,
    why: (table: Evidence) => string,
    isUncertain = false,
  ): [Evidence, RoleGuess][] | undefined =>
    tables.some(isMarks) && !tables.every(isMarks)
      ? tables.map((table) => [table, { role: isMarks(table) ? "marks" : "examined", why: why(table), isUncertain }])
      : undefined;
  const byMeasure = (
    measure: (table: Evidence) => number | undefined,
    leastGap: number,
    why: (table: Evidence) => string,
  ) => {
    const values = tables.flatMap((table) => measure(table) ?? []).sort((a, b) => a - b);
    const steps = pairs(values);
    const [below = 0, above = 0] = steps[greatestIndex(steps, ([low, high]) => high - low) ?? 0] ?? [];
    return values.length === tables.length && above - below >= leastGap
      ? assign((table) => (measure(table) ?? 0) >= above, why)
      : undefined;
  };
  const byShare = (leastGap: number) =>
    byMeasure(
      ({ hasTags, taggedShare }) => (hasTags ? taggedShare : undefined),
      leastGap,
      ({ taggedShare }) => `${formatPercent(taggedShare, 0)} of its fish have a tag.`,
    );
  const byDate = () =>
    byMeasure(
      ({ medianDay }) => medianDay && -medianDay,
      1,
      ({ medianDay = 0 }) => `Its dates centre on ${isoDay(Math.round(medianDay))}.`,
    );
  const byEvent = () =>
    tables.every(({ events }) => events.length === 1)
      ? assign(
          ({ events }) => events[0] === "first",
          () => "Its event column says so.",
        )
      : undefined;
  const byName = () =>
    tables.every(roleFromName)
      ? assign(
          (table) => roleFromName(table) === "marks",
          () => "Its name says so.",
        )
      : undefined;
  // With a list of recaptures or several tables, names come first: tallies and overlapping events have dates that tell
  // little.
  const isByNameFirst = hasRecaptures || tables.length > 2;
  return (
    byEvent() ??
    (isByNameFirst ? byName() : undefined) ??
    byShare(CLEAR_GAP_IN_SHARE)?.map(([table, guess]): [Evidence, RoleGuess] =>
      tables.some((other) => recoversTagsFrom(table, other)) ? [table, { ...guess, role: "examined" }] : [table, guess],
    ) ??
    byDate() ??
    byShare(0.01) ??
    byName() ??
    assign(
      (table) => table === tables[0],
      () => "Nothing in the files says which event came first, so they are in the order given.",
      true,
    ) ??
    []
  );
}
