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
  /** Null where no set has it. */
  of(sets: Sets): number | null;
  /** For one that varies from set to set: a set's own value, if it has one. */
  readonly ofSet?: (set: NetSet) => number | null;
  /** It grows with the length of the stratum. */
  readonly isTotal?: boolean;
}

const minutesOf = (sets: Sets): number => sumOf(sets, ({ minutes }) => minutes);
const catchOf = (sets: Sets): number => sumOf(sets, (set) => set.catch);
const empty = (sets: Sets): Sets => sets.filter((set) => set.catch === 0);
const fruitful = (sets: Sets): Sets => sets.filter((set) => set.catch > 0);
const ratio = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);

const total = (meaning: string, of: (sets: Sets) => number): Statistic => ({ meaning, of, isTotal: true });

function meanOf(meaning: string, ofSet: (set: NetSet) => number | null): Statistic {
  const of = (sets: Sets): number | null => {
    const values = sets.flatMap((set) => ofSet(set) ?? []);
    return ratio(sumOf(values, Number), values.length);
  };
  return { meaning, of, ofSet };
}

function perCrewDay(meaning: string, sumUp: (sets: Sets) => number): Statistic {
  return { meaning, of: (sets) => ratio(sumUp(sets), unique(sets.map(({ day, crew }) => `${day} ${crew}`)).length) };
}

/** The statistics of effort and catch in Conrad (1988), Table 1, by his names and in his order. */
export const STATISTICS = {
  TOTSETS: total("Sets", ({ length }) => length),
  TOTEFF: total("Minutes", minutesOf),
  MNDUR: meanOf("Minutes a set", ({ minutes }) => minutes),
  TOTCAT: total("Catch", catchOf),
  MNCAT: meanOf("Catch a set", (set) => set.catch),
  CPUE: { meaning: "Catch a minute", of: (sets) => ratio(catchOf(sets), minutesOf(sets)) },
  MNCPUE: meanOf("Mean of each set's catch a minute", (set) => set.catch / set.minutes),
  MNLNCPUE: meanOf("Mean of ln(1 + catch a minute)", (set) => Math.log1p(set.catch / set.minutes)),
  "TOTEFF=0": total("Minutes in empty sets", (sets) => minutesOf(empty(sets))),
  "MNDUR=0": meanOf("Minutes an empty set", (set) => (set.catch === 0 ? set.minutes : null)),
  "%EFF>0": {
    meaning: "Percent of minutes in sets with fish",
    of: (sets) => ratio(100 * minutesOf(fruitful(sets)), minutesOf(sets)),
  },
  "SETS>0": total("Sets with fish", (sets) => fruitful(sets).length),
  "%SETS>0": { meaning: "Percent of sets with fish", of: (sets) => ratio(100 * fruitful(sets).length, sets.length) },
  "MNDUR>0": meanOf("Minutes a set with fish", (set) => (set.catch > 0 ? set.minutes : null)),
  "SETS/CD": perCrewDay("Sets a crew-day", ({ length }) => length),
  "EFF/CD": perCrewDay("Minutes a crew-day", minutesOf),
  "CAT/CD": perCrewDay("Catch a crew-day", catchOf),
  "SETS>0/CD": perCrewDay("Sets with fish a crew-day", (sets) => fruitful(sets).length),
} satisfies Record<string, Statistic>;

export type StatisticName = keyof typeof STATISTICS;

export const STATISTIC_NAMES = Object.keys(STATISTICS) as StatisticName[];

export function statistic(name: StatisticName): Statistic {
  return STATISTICS[name];
}

/** A statistic of the sets made in a stratum of so many days. One that varies by set has the two-stage variance, with days as its units. */
export function statisticOf(name: StatisticName, sets: Sets, days: number): Moments | null {
  const { of, ofSet } = statistic(name);
  const value = sets.length > 0 ? of(sets) : null;
  if (value === null) return null;
  const meanMinutes = minutesOf(sets) / sets.length;
  // A ratio of totals varies as the mean of its residuals does.
  const measure = name === "CPUE" ? (set: NetSet) => (set.catch - value * set.minutes) / meanMinutes : ofSet;
  if (!measure) return { value, variance: null };
  const units = groups(sets, ({ day }) => day).map(([, own]) => own.flatMap((set) => measure(set) ?? []));
  return {
    value,
    variance: twoStageVariance(
      units.filter(({ length }) => length > 0),
      days,
    ),
  };
}

/** More fish can only raise these, so a curve that falls with one is an accident. */
export function isOfCatch(name: StatisticName): boolean {
  return /CAT|CPUE|(EFF|SETS)>0/.test(name);
}
