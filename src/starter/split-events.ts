import { greatestIndex, pairs } from "d3";
import { isoDay } from "../common/days.js";
import { formatPercent } from "../common/numbers.js";
import type { Evidence } from "./evidence.js";
import { roleFromName } from "./role-from-name.js";
import type { RoleGuess } from "./tables.js";

/** Whether most of its tags were put on earlier in the other table. A small table may have nothing but recaptures. */
function recoversTagsFrom(one: Evidence, other: Evidence): boolean {
  const isLater = (one.medianDay ?? Number.NaN) > (other.medianDay ?? Number.NaN);
  return (
    isLater && other.taggedShare > 0.8 && [...one.tags].filter((tag) => other.tags.has(tag)).length > one.tags.size / 2
  );
}

const CLEAR_GAP_IN_SHARE = 0.3;

/** The marks are the tables with much the larger tagged share; failing that the earlier dates, or the name. */
export function splitEvents(tables: readonly Evidence[], hasRecaptures: boolean): [Evidence, RoleGuess][] {
  const assign = (
    isMarks: (one: Evidence) => boolean,
    why: (one: Evidence) => string,
    isUncertain = false,
  ): [Evidence, RoleGuess][] | undefined =>
    tables.some(isMarks) && !tables.every(isMarks)
      ? tables.map((one) => [one, { role: isMarks(one) ? "marks" : "examined", why: why(one), isUncertain }])
      : undefined;
  const byMeasure = (
    measure: (one: Evidence) => number | undefined,
    leastGap: number,
    why: (one: Evidence) => string,
  ) => {
    const values = tables.flatMap((one) => measure(one) ?? []).sort((a, b) => a - b);
    const steps = pairs(values);
    const [below = 0, above = 0] = steps[greatestIndex(steps, ([low, high]) => high - low) ?? 0] ?? [];
    return values.length === tables.length && above - below >= leastGap
      ? assign((one) => (measure(one) ?? 0) >= above, why)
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
          (one) => roleFromName(one) === "marks",
          () => "Its name says so.",
        )
      : undefined;
  // Tallies, and events that run side by side, have dates that tell little.
  const isByNameFirst = hasRecaptures || tables.length > 2;
  return (
    byEvent() ??
    (isByNameFirst ? byName() : undefined) ??
    byShare(CLEAR_GAP_IN_SHARE)?.map(([one, verdict]): [Evidence, RoleGuess] =>
      tables.some((other) => recoversTagsFrom(one, other)) ? [one, { ...verdict, role: "examined" }] : [one, verdict],
    ) ??
    byDate() ??
    byShare(0.01) ??
    byName() ??
    assign(
      (one) => one === tables[0],
      () => "Nothing in the files says which event came first, so they are in the order given.",
      true,
    ) ??
    []
  );
}
