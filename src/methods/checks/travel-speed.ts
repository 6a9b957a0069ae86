import { groups } from "d3";
import { sumOf, totalCount } from "../../common/lists.js";
import type { KnownEstimate, Moments } from "../../stats/estimate.js";
import { normalEstimate } from "../../stats/intervals.js";
import { weightedMean } from "../../stats/weighted-mean.js";
import { caughtIn, type Days } from "../run/season.js";

/** The number of recaptures that took so many days from release to recovery. */
export interface Duration {
  readonly days: number;
  readonly count: number;
}

/** Recaptures that took the same days to go the same distance. */
export interface Trip extends Duration {
  readonly distance: number | undefined;
}

export interface TravelSummary {
  readonly n: number;
  readonly days: KnownEstimate;
  /** The days within which half the fish were recovered. */
  readonly median: number;
  /** The days within which nine fish in ten were recovered. */
  readonly slow: number;
  /** The mean of each fish's distance a day, or null if no fish has a speed. */
  readonly speed: KnownEstimate | null;
}

/** A fish has no speed if its distance is unknown, or if it was recovered on the day of its release. */
export function hasSpeed({ days, distance }: Trip): boolean {
  return days > 0 && distance !== undefined;
}

/** The mean, median and 90th percentile of the recaptures' travel times, and their mean speed. */
export function summariseTravel(trips: readonly Trip[], confidence: number): TravelSummary {
  const estimateMean = (sample: readonly Trip[], measure: (trip: Trip) => number): KnownEstimate => {
    const equallyWeighted = sample.map((trip) => ({ ...trip, weight: 1 }));
    return normalEstimate(weightedMean(equallyWeighted, measure), confidence);
  };
  const withSpeed = trips.filter(hasSpeed);
  const histogram = countByDuration(trips);
  return {
    n: totalCount(trips),
    days: estimateMean(trips, ({ days }) => days),
    median: quantileDays(histogram, 0.5),
    slow: quantileDays(histogram, 0.9),
    speed: withSpeed.length > 0 ? estimateMean(withSpeed, ({ days, distance = 0 }) => distance / days) : null,
  };
}

/** The histogram of the travel times, with the quickest first. */
export function countByDuration(durations: readonly Duration[]): Duration[] {
  return groups(durations, ({ days }) => days)
    .map(([days, alike]) => ({ days, count: totalCount(alike) }))
    .sort((a, b) => a.days - b.days);
}

function quantileDays(histogram: readonly Duration[], share: number): number {
  let remaining = share * totalCount(histogram);
  for (const { days, count } of histogram) {
    remaining -= count;
    if (remaining <= 1e-9) return days;
  }
  return 0;
}

/** The days that it takes to cover a distance at a mean speed, with their variance by the delta method. */
export function daysToCover(distance: number, speed: Moments): Moments {
  const value = distance / speed.value;
  return { value, variance: speed.variance && speed.variance * (value / speed.value) ** 2 };
}

/**
 * The share of the marks that would arrive after the last day of recovery, if they travelled as the recaptures did.
 * Marks released over a range of days are taken as spread evenly over it.
 */
export function shareArrivingLate(
  durations: readonly Duration[],
  releases: readonly (Days & { readonly count: number })[],
  lastRecovery: number,
): number {
  const releasedTooLate = (days: number): number =>
    caughtIn({ first: lastRecovery - days + 1, last: Infinity }, releases);
  const late = sumOf(countByDuration(durations), ({ days, count }) => count * releasedTooLate(days));
  return late / totalCount(durations) / totalCount(releases);
}
