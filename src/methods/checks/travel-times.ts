import { sumOf, totalCount } from "../../common/lists.js";

/** Recaptures that were released on one day and took the same number of days to be caught again. */
export interface Journey {
  readonly released: number;
  readonly days: number;
  readonly count: number;
}

export const FEWEST_JOURNEYS = 30;

/**
 * The share of the journeys that took no more than 0, 1, 2, … days. The list stops before the day on which it reaches
 * 1.
 */
export function arrivalShares(journeys: readonly Journey[]): number[] {
  const longest = journeys.reduce((most, { days }) => Math.max(most, days), 0);
  return Array.from(
    { length: longest },
    (_, elapsed) => sumOf(journeys, ({ days, count }) => (days <= elapsed ? count : 0)) / totalCount(journeys),
  );
}

/**
 * The journeys that stand for one end of the season, since speed changes through it: the third released nearest that
 * end. Marks released too late for the slow among them to be seen are left out, or travel would seem too quick.
 */
export function journeysNear(end: "start" | "end", journeys: readonly Journey[], lastRecovery: number): Journey[] {
  const shares = arrivalShares(journeys);
  const slowDays = shares.filter((share) => share < 0.99).length;
  const uncensored = journeys
    .filter(({ released }) => released + slowDays <= lastRecovery)
    .sort((a, b) => (end === "start" ? a.released - b.released : b.released - a.released));
  const wanted = Math.max(FEWEST_JOURNEYS, totalCount(uncensored) / 3);
  const chosen: Journey[] = [];
  for (const journey of uncensored) {
    if (totalCount(chosen) >= wanted && journey.released !== chosen.at(-1)?.released) break;
    chosen.push(journey);
  }
  return chosen;
}
