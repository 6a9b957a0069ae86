import { groups } from "d3";
import { unique } from "../../common/lists.js";
import { compareNaturally } from "../../common/words.js";
import type { Test } from "../../stats/estimate.js";
import { quadeTest, signedRankTest } from "../../stats/rank-tests.js";
import { twoWayAnova } from "../../stats/two-way-anova.js";
import { type NetSet, type StatisticName, statistic } from "../run/effort-statistics.js";

/** The sets of one tide of one day. */
type Tide = readonly NetSet[];

/** Some crews, and the tides that they and no others fished. */
export interface Team {
  readonly crews: readonly string[];
  readonly tides: readonly Tide[];
}

export interface CrewComparison {
  readonly crews: readonly string[];
  readonly tides: number;
  /** The analysis of variance, by tide and crew, of each statistic of single sets. */
  readonly bySet: readonly {
    readonly statistic: StatisticName;
    readonly interaction: Test | null;
    readonly tide: Test | null;
    readonly crew: Test | null;
  }[];
  /** The rank test of each statistic of whole tides: Wilcoxon's for two crews, and Quade's for more. */
  readonly byTide: readonly { readonly statistic: StatisticName; readonly test: Test | null }[];
}

/** A set's value of a statistic, or null if the statistic leaves that set out. */
type SetMeasure = (set: NetSet) => number | null;

// Logarithms even out the variances, as in Conrad (1988).
const SET_STATISTICS: readonly [StatisticName, SetMeasure][] = [
  ["MNDUR", ({ minutes }) => Math.log(minutes)],
  ["MNCAT", (set) => Math.log1p(set.catch)],
  ["CPUE", (set) => set.catch / set.minutes],
  ["MNLNCPUE", (set) => Math.log1p(set.catch / set.minutes)],
  ["MNDUR=0", (set) => (set.catch === 0 ? Math.log(set.minutes) : null)],
  ["MNDUR>0", (set) => (set.catch > 0 ? Math.log(set.minutes) : null)],
];

const TIDE_STATISTICS: readonly StatisticName[] = [
  "TOTSETS",
  "TOTEFF",
  "TOTCAT",
  "CPUE",
  "TOTEFF=0",
  "%EFF>0",
  "SETS>0",
  "%SETS>0",
];

/** Groups the tides by the crews that fished them, with the smallest teams first. */
export function groupIntoTeams(sets: readonly NetSet[]): Team[] {
  const listCrews = (tide: Tide): string[] => unique(tide.map(({ crew }) => crew)).sort(compareNaturally);
  const allTides = groups(sets, ({ day, tide }) => `${day} ${tide}`).map(([, tide]) => tide);
  return groups(allTides, (tide) => JSON.stringify(listCrews(tide)))
    .map(([, tides]) => ({ crews: listCrews(tides.flat()), tides }))
    .sort((a, b) => a.crews.length - b.crews.length || compareNaturally(a.crews.join(), b.crews.join()));
}

/** Tests whether crews that fished the same tides differ in effort or catch, with tides as blocks (Conrad 1988). */
export function compareCrews(team: Team): CrewComparison {
  return {
    crews: team.crews,
    tides: team.tides.length,
    bySet: SET_STATISTICS.map(([name, measure]) => ({ statistic: name, ...analyseSets(team, measure) })),
    byTide: TIDE_STATISTICS.map((name) => ({ statistic: name, test: rankTides(team, name) })),
  };
}

function analyseSets({ tides }: Team, measure: SetMeasure): Record<"interaction" | "tide" | "crew", Test | null> {
  const observations = tides.flatMap((tide, block) =>
    tide.flatMap((set) => {
      const value = measure(set);
      return value === null ? [] : [{ block, treatment: set.crew, value }];
    }),
  );
  const { interaction, block, treatment } = twoWayAnova(observations);
  return { interaction, tide: block, crew: treatment };
}

function rankTides({ crews, tides }: Team, name: StatisticName): Test | null {
  const blocks = tides.map((tide) =>
    crews.map((crew) => statistic(name).of(tide.filter((set) => set.crew === crew)) ?? 0),
  );
  return crews.length === 2 ? signedRankTest(blocks.map(([a = 0, b = 0]) => a - b)) : quadeTest(blocks);
}

/**
 * Finds the statistics in which crews differ. Bonferroni's rule applies, since among so many tests a few will reject by
 * chance.
 */
export function findCrewDifferences(
  comparisons: readonly CrewComparison[],
  alpha: number,
): { readonly testCount: number; readonly differing: readonly StatisticName[] } {
  const tests = comparisons
    .flatMap(({ bySet, byTide }) => [...bySet.map((row) => ({ ...row, test: row.crew })), ...byTide])
    .flatMap(({ statistic: name, test }) => (test ? [{ name, p: test.p }] : []));
  const rejected = tests.filter(({ p }) => p < alpha / tests.length);
  return { testCount: tests.length, differing: unique(rejected.map(({ name }) => name)) };
}
