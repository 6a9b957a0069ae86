import { groups } from "d3";
import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf, totalCount } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { caughtIn } from "../../../../src/methods/run/season.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { type KnownEstimate, toMoments } from "../../../../src/stats/estimate.js";
import { normalEstimate } from "../../../../src/stats/intervals.js";
import { weightedMean } from "../../../../src/stats/weighted-mean.js";
import { type Events, fishIn } from "../../../../src/tally/role.js";
import { extentOf } from "../../../../src/tally/spans.js";
import { intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { catchesByDate } from "../../../run/season/tagged.js";
import { deductions } from "../../../sources/two-events/corrections/deductions.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { travelSettings } from "./assumption.js";
import { type Trip, tripsOf } from "./journeys.js";
import type { Journeys, Travel } from "./result.js";
import { travelSection } from "./section.js";

export const travel = defineCell({
  name: "travel",
  title: "Travel time",
  needs: "recaptures with the day of their release and of their recovery, or places under travel",
  inputs: { tables, events, division, deductions: optional(deductions), settings: travelSettings, intervalRule },
  applies: ({ tables, settings }) =>
    Boolean(settings?.places.length) || (tables?.events !== undefined && tripsOf(tables.events.recaptures).length > 0),
  compute: ({ events, division, deductions, settings, intervalRule: { confidence } }, notes): Travel => {
    const trips = tripsOf(events.recaptures, division.release).map((trip) => ({
      ...trip,
      distance: settings.distance ?? trip.distance,
    }));
    const meanOf = (some: readonly Trip[], measure: (trip: Trip) => number): KnownEstimate =>
      normalEstimate(
        weightedMean(
          some.map((trip) => ({ ...trip, weight: 1 })),
          measure,
        ),
        confidence,
      );
    const describe = (name: string, some: readonly Trip[]): Journeys => {
      const timed = some.filter(({ days, distance }) => days > 0 && distance !== undefined);
      return {
        name,
        n: totalCount(some),
        days: meanOf(some, ({ days }) => days),
        median: daysWithin(some, 0.5),
        slow: daysWithin(some, 0.9),
        speed: timed.length > 0 ? meanOf(timed, ({ days, distance = 0 }) => distance / days) : null,
      };
    };
    const all = trips.length > 0 ? describe("All", trips) : null;
    const undated = fishIn(events.recaptures) - totalCount(trips);
    if (all && undated > 0.005)
      notes.info(
        `The release or the recovery of ${countOf(undated, "recapture")} is not known to the day, so they are left out here.`,
      );
    const untimed = totalCount(trips.filter(({ days, distance }) => days === 0 || distance === undefined));
    if (all?.speed && untimed > 0)
      notes.info(
        `The speed leaves out ${formatCount(untimed)} that were recovered on the day of release, or have no position.`,
      );

    const speed = settings.speed
      ? { value: settings.speed.value, variance: settings.speed.se === undefined ? null : settings.speed.se ** 2 }
      : all?.speed && toMoments(all.speed);
    const arrivals = settings.places.map(({ name, distance }) => {
      if (!speed || speed.value <= 0)
        throw new AnalysisError(
          "travel.places needs a speed upstream. Give travel.distance, a position for each fish in both events, or travel.speed.",
        );
      const value = distance / speed.value;
      return {
        name,
        distance,
        days: normalEstimate(
          { value, variance: speed.variance && speed.variance * (value / speed.value) ** 2 },
          confidence,
          { floor: 0 },
        ),
      };
    });
    const tooLate = all && shareTooLate(events, trips);
    const { labels } = division.release;
    return {
      all,
      byStratum: labels.flatMap((name, h) => {
        const own = trips.filter(({ stratum }) => stratum === h);
        return labels.length > 1 && own.length > 0 ? [describe(name, own)] : [];
      }),
      histogram: tally(trips),
      arrivals,
      tooLate,
      verdict: verdictOn(tooLate, deductions !== undefined && fishIn(deductions.marks) > 0),
    };
  },
  section: (result, { settings }) => travelSection(result, settings),
  controls: () => travelSettings.controls.map((control) => ({ ...control, advanced: true })),
});

function tally(trips: readonly Trip[]): Travel["histogram"] {
  return groups(trips, ({ days }) => days)
    .map(([days, own]) => ({ days, count: totalCount(own) }))
    .sort((a, b) => a.days - b.days);
}

function daysWithin(trips: readonly Trip[], share: number): number {
  let left = share * totalCount(trips);
  for (const { days, count } of tally(trips)) {
    left -= count;
    if (left <= 1e-9) return days;
  }
  return 0;
}

function shareTooLate({ marks, examined }: Events, trips: readonly Trip[]): number | null {
  const [released, end] = [catchesByDate(marks), extentOf(catchesByDate(examined))?.last];
  const season = extentOf(released);
  if (!season || end === undefined) return null;
  const late = sumOf(
    tally(trips),
    ({ days, count }) => count * caughtIn({ first: end - days + 1, last: season.last }, released),
  );
  return late / totalCount(trips) / totalCount(released);
}

const NEGLIGIBLE = 0.01;

function verdictOn(tooLate: number | null, isCorrected: boolean): string {
  if (tooLate === null)
    return "No recapture is dated to the day, so these times say nothing of the estimate; they tell when its fish should be seen upstream.";
  if (tooLate < NEGLIGIBLE)
    return "At these travel times nearly every mark could arrive before the second event ended, so late releases do not bias the estimate.";
  const lead = `At these travel times about ${formatPercent(tooLate)} of the marks arrived after the second event had ended`;
  return isCorrected
    ? `${lead}, which the corrections allow for.`
    : `${lead}, so the estimate is about that much above the number of fish that came in time, unless corrections.end takes them out.`;
}
