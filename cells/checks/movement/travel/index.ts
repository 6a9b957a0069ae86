import { AnalysisError } from "../../../../src/common/errors.js";
import { totalCount } from "../../../../src/common/lists.js";
import { formatCount, formatPercent } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import {
  countByDuration,
  daysToCover,
  hasSpeed,
  shareArrivingLate,
  summariseTravel,
  type Trip,
} from "../../../../src/methods/checks/travel-speed.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { type KnownEstimate, type Moments, toMoments } from "../../../../src/stats/estimate.js";
import { normalEstimate } from "../../../../src/stats/intervals.js";
import { catchesByDate } from "../../../../src/tally/by-stratum.js";
import { type Events, fishIn } from "../../../../src/tally/fish-set.js";
import { coveringSpan } from "../../../../src/tally/spans.js";
import { intervalRule } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { deductions } from "../../../sources/two-events/corrections/deductions.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { COUNT_TOLERANCE } from "../../rounding.js";
import { type TravelSettings, travelSettings } from "./assumption.js";
import type { Arrival, Travel } from "./result.js";
import { travelSection } from "./section.js";
import { listTrips } from "./trips.js";

export const travel = defineCell({
  name: "travel",
  title: "Travel time",
  needs: "recaptures with the day of their release and of their recovery, or places under travel",
  inputs: { tables, events, division, deductions: optional(deductions), settings: travelSettings, intervalRule },
  applies: ({ tables, settings }) =>
    Boolean(settings?.places.length) ||
    (tables?.events !== undefined && listTrips(tables.events.recaptures).length > 0),
  compute: ({ events, division, deductions, settings, intervalRule: { confidence } }, notes): Travel => {
    const trips = listTrips(events.recaptures, division.release).map((trip) => ({
      ...trip,
      distance: settings.distance ?? trip.distance,
    }));
    const all = trips.length > 0 ? { name: "All", ...summariseTravel(trips, confidence) } : null;
    const undated = fishIn(events.recaptures) - totalCount(trips);
    if (all && undated > COUNT_TOLERANCE)
      notes.info(
        `The release or the recovery of ${countOf(undated, "recapture")} is not known to the day, so they are left out here.`,
      );
    const withoutSpeed = totalCount(trips.filter((trip) => !hasSpeed(trip)));
    if (all?.speed && withoutSpeed > 0)
      notes.info(
        `The speed leaves out ${formatCount(withoutSpeed)} that were recovered on the day of release, or have no position.`,
      );

    const arrivals = predictArrivals(settings.places, chooseSpeed(settings, all?.speed), confidence);
    const tooLate = all && shareTooLate(events, trips);
    const { labels } = division.release;
    const byStratum = labels.flatMap((name, index) => {
      const inStratum = trips.filter(({ stratum }) => stratum === index);
      return labels.length > 1 && inStratum.length > 0 ? [{ name, ...summariseTravel(inStratum, confidence) }] : [];
    });
    const isCorrected = deductions !== undefined && fishIn(deductions.marks) > 0;
    return {
      all,
      byStratum,
      histogram: countByDuration(trips),
      arrivals,
      tooLate,
      verdict: verdictOn(tooLate, isCorrected),
    };
  },
  section: (result, { settings }) => travelSection(result, settings),
  controls: () => travelSettings.controls.map((control) => ({ ...control, advanced: true })),
});

/** A speed that the notebook reports takes the place of the recaptures' mean. */
function chooseSpeed({ speed: reported }: TravelSettings, observed: KnownEstimate | null | undefined): Moments | null {
  if (reported) return { value: reported.value, variance: reported.se === undefined ? null : reported.se ** 2 };
  return observed ? toMoments(observed) : null;
}

function predictArrivals(places: TravelSettings["places"], speed: Moments | null, confidence: number): Arrival[] {
  return places.map(({ name, distance }) => {
    if (!speed || speed.value <= 0)
      throw new AnalysisError(
        "travel.places needs a speed upstream. Give travel.distance, a position for each fish in both events, or travel.speed.",
      );
    return { name, distance, days: normalEstimate(daysToCover(distance, speed), confidence, { floor: 0 }) };
  });
}

function shareTooLate({ marks, examined }: Events, trips: readonly Trip[]): number | null {
  const releases = catchesByDate(marks);
  const lastRecovery = coveringSpan(catchesByDate(examined))?.last;
  if (releases.length === 0 || lastRecovery === undefined) return null;
  return shareArrivingLate(trips, releases, lastRecovery);
}

const NEGLIGIBLE_SHARE = 0.01;

function verdictOn(tooLate: number | null, isCorrected: boolean): string {
  if (tooLate === null)
    return "No recapture is dated to the day, so these times say nothing of the estimate; they tell when its fish should be seen upstream.";
  if (tooLate < NEGLIGIBLE_SHARE)
    return "At these travel times nearly every mark could arrive before the second event ended, so late releases do not bias the estimate.";
  const lead = `At these travel times about ${formatPercent(tooLate)} of the marks arrived after the second event had ended`;
  return isCorrected
    ? `${lead}, which the corrections allow for.`
    : `${lead}, so the estimate is about that much above the number of fish that came in time, unless the counts are corrected for the end of that event.`;
}
