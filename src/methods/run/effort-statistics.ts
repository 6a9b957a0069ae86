import { groups } from "d3";
import { sumOf, unique } from "../../common/lists.js";
import type { Moments } from "../../stats/estimate.js";
import { twoStageVariance } from "../../stats/two-stage.js";

/** One set of a net, or one spell of a wheel. */
export interface NetSet {
  readonly day: number;
  readonly crew: string;
  readonly tide: string;
  readonly minutes: number;
  readonly catch: number;
}

type Sets = readonly NetSet[];

interface Statistic {
  readonly meaning: string;
  /** Returns null where no set has a value. */
  of(sets: Sets): number | null;
  /** A single set's value, for a statistic that is a mean over sets. It is null for a set that does not count. */
  readonly valueOfSet?: (set: NetSet) => number | null;
  /** Whether the statistic is a total, and so grows with the length of the stratum. */
  readonly isTotal?: boolean;
}

const totalMinutes = (sets: Sets): number => sumOf(sets, ({ minutes }) => minutes);
const totalCatch = (sets: Sets): number => sumOf(sets, (set) => set.catch);
const emptySets = (sets: Sets): Sets => sets.filter((set) => set.catch === 0);
const setsWithFish = (sets: Sets): Sets => sets.filter((set) => set.catch > 0);
const ratio = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);

const totalOverSets = (meaning: string, of: (sets: Sets) => number): Statistic => ({
  meaning,
  of,
  isTotal: true,
});

function meanOverSets(meaning: string, valueOfSet: (set: NetSet) => number | null): Statistic {
  const of = (sets: Sets): number | null => {
    const values = sets.flatMap((set) => valueOfSet(set) ?? []);
    return ratio(sumOf(values, Number), values.length);
  };
  return { meaning, of, valueOfSet };
}

function perCrewDay(meaning: string, sumUp: (sets: Sets) => number): Statistic {
  return {
    meaning,
    of: (sets) => ratio(sumUp(sets), unique(sets.map(({ day, crew }) => `${day} ${crew}`)).length),
  };
}

/** The statistics of effort and catch in Conrad (1988), Table 1, by his names and in his order. */
const STATISTICS = {
  TOTSETS: totalOverSets("Sets", ({ length }) => length),
  TOTEFF: totalOverSets("Minutes", totalMinutes),
  MNDUR: meanOverSets("Minutes a set", ({ minutes }) => minutes),
  TOTCAT: totalOverSets("Catch", totalCatch),
  MNCAT: meanOverSets("Catch a set", (set) => set.catch),
  CPUE: { meaning: "Catch a minute", of: (sets) => ratio(totalCatch(sets), totalMinutes(sets)) },
  MNCPUE: meanOverSets("Mean of each set's catch a minute", (set) => set.catch / set.minutes),
  MNLNCPUE: meanOverSets("Mean of ln(1 + catch a minute)", (set) => Math.log1p(set.catch / set.minutes)),
  "TOTEFF=0": totalOverSets("Minutes in empty sets", (sets) => totalMinutes(emptySets(sets))),
  "MNDUR=0": meanOverSets("Minutes an empty set", (set) => (set.catch === 0 ? set.minutes : null)),
  "%EFF>0": {
    meaning: "Percent of minutes in sets with fish",
    of: (sets) => ratio(100 * totalMinutes(setsWithFish(sets)), totalMinutes(sets)),
  },
  "SETS>0": totalOverSets("Sets with fish", (sets) => setsWithFish(sets).length),
  "%SETS>0": {
    meaning: "Percent of sets with fish",
    of: (sets) => ratio(100 * setsWithFish(sets).length, sets.length),
  },
  "MNDUR>0": meanOverSets("Minutes a set with fish", (set) => (set.catch > 0 ? set.minutes : null)),
  "SETS/CD": perCrewDay("Sets a crew-day", ({ length }) => length),
  "EFF/CD": perCrewDay("Minutes a crew-day", totalMinutes),
  "CAT/CD": perCrewDay("Catch a crew-day", totalCatch),
  "SETS>0/CD": perCrewDay("Sets with fish a crew-day", (sets) => setsWithFish(sets).length),
} satisfies Record<string, Statistic>;

export type StatisticName = keyof typeof STATISTICS;

export const STATISTIC_NAMES = Object.keys(STATISTICS) as StatisticName[];

export function statistic(name: StatisticName): Statistic {
  return STATISTICS[name];
}

/**
 * A statistic of the sets made in a stratum of `days` days. A mean over sets, and CPUE, have Conrad's (1988) two-stage
 * variance, with days as the units.
 */
export function estimateStatistic(name: StatisticName, sets: Sets, days: number): Moments | null {
  const { of, valueOfSet } = statistic(name);
  const value = sets.length > 0 ? of(sets) : null;
  if (value === null) return null;
  const meanMinutes = totalMinutes(sets) / sets.length;
  // A ratio of totals varies as the mean of its residuals does.
  const measure = name === "CPUE" ? (set: NetSet) => (set.catch - value * set.minutes) / meanMinutes : valueOfSet;
  if (!measure) return { value, variance: null };
  const units = groups(sets, ({ day }) => day).map(([, setsOfDay]) => setsOfDay.flatMap((set) => measure(set) ?? []));
  return {
    value,
    variance: twoStageVariance(
      units.filter(({ length }) => length > 0),
      days,
    ),
  };
}

/**
 * Whether a statistic measures catch. More fish can only raise such a statistic, so a curve that falls with it is
 * spurious.
 */
export function measuresCatch(name: StatisticName): boolean {
  return /CAT|CPUE|(EFF|SETS)>0/.test(name);
}
