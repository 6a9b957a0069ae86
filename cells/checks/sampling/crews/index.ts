import { groups } from "d3";
import { unique } from "../../../../src/common/lists.js";
import { compareNaturally, joinFirstFew } from "../../../../src/common/words.js";
import { type NetSet, type StatisticName, statistic } from "../../../../src/methods/run/effort-statistics.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { quadeTest, signedRankTest } from "../../../../src/stats/rank-tests.js";
import { type TwoWayAnova, twoWayAnova } from "../../../../src/stats/two-way-anova.js";
import { alpha } from "../../../common/assumptions.js";
import { sets } from "../../../run/effort/sets.js";
import type { Crews, Team } from "./result.js";
import { crewsSection } from "./section.js";

// Logarithms even out the variances, as in Conrad (1988).
const BY_SET: readonly [StatisticName, (set: NetSet) => number | null][] = [
  ["MNDUR", ({ minutes }) => Math.log(minutes)],
  ["MNCAT", (set) => Math.log1p(set.catch)],
  ["CPUE", (set) => set.catch / set.minutes],
  ["MNLNCPUE", (set) => Math.log1p(set.catch / set.minutes)],
  ["MNDUR=0", (set) => (set.catch === 0 ? Math.log(set.minutes) : null)],
  ["MNDUR>0", (set) => (set.catch > 0 ? Math.log(set.minutes) : null)],
];
const BY_TIDE: readonly StatisticName[] = [
  "TOTSETS",
  "TOTEFF",
  "TOTCAT",
  "CPUE",
  "TOTEFF=0",
  "%EFF>0",
  "SETS>0",
  "%SETS>0",
];

const FEWEST_TIDES = 3;

export const crews = defineCell({
  name: "crews",
  title: "The crews compared",
  needs: "sets under data, by two or more crews",
  isAlwaysPlaced: true,
  inputs: { sets, alpha },
  applies: ({ sets }) => !sets || unique(sets.map(({ crew }) => crew)).length > 1,
  compute: ({ sets, alpha }, notes): Crews => {
    const tides = groups(sets, ({ day, tide }) => `${day} ${tide}`).map(([, own]) => own);
    const crewsOf = (tide: readonly NetSet[]): string[] => unique(tide.map(({ crew }) => crew)).sort(compareNaturally);
    const all = groups(tides, (tide) => JSON.stringify(crewsOf(tide)))
      .map(([, own]) => ({ names: crewsOf(own.flat()), own }))
      .sort((a, b) => a.names.length - b.names.length || compareNaturally(a.names.join(), b.names.join()));
    const isTestable = ({ names, own }: (typeof all)[number]): boolean =>
      names.length > 1 && own.length >= FEWEST_TIDES;
    const rest = all.filter((team) => !isTestable(team));
    if (rest.length > 0)
      notes.info(
        `The tides fished by ${joinFirstFew(rest.map(({ names }) => names.join(" + ")))} are not compared, since that takes two crews together on ${FEWEST_TIDES} tides.`,
      );
    const teams = all.filter(isTestable).map(({ names, own }) => compare(names, own));
    return { teams, verdict: verdictOn(teams, alpha) };
  },
  section: (result, { alpha }) => crewsSection(result, alpha),
});

function compare(names: readonly string[], tides: readonly (readonly NetSet[])[]): Team {
  const anovaOf = (measure: (set: NetSet) => number | null): TwoWayAnova =>
    twoWayAnova(
      tides.flatMap((tide, block) =>
        tide.flatMap((set) => {
          const value = measure(set);
          return value === null ? [] : [{ block, treatment: set.crew, value }];
        }),
      ),
    );
  return {
    crews: names,
    tides: tides.length,
    bySet: BY_SET.map(([name, measure]) => {
      const { interaction, block, treatment } = anovaOf(measure);
      return { statistic: name, interaction, tide: block, crew: treatment };
    }),
    byTide: BY_TIDE.map((name) => {
      const blocks = tides.map((tide) =>
        names.map((crew) => statistic(name).of(tide.filter((set) => set.crew === crew)) ?? 0),
      );
      return {
        statistic: name,
        test: names.length === 2 ? signedRankTest(blocks.map(([a = 0, b = 0]) => a - b)) : quadeTest(blocks),
      };
    }),
  };
}

function verdictOn(teams: readonly Team[], alpha: number): string {
  const tests = teams
    .flatMap(({ bySet, byTide }) => [
      ...bySet.map(({ statistic: name, crew }) => ({ name, test: crew })),
      ...byTide.map(({ statistic: name, test }) => ({ name, test })),
    ])
    .filter(({ test }) => test !== null);
  if (tests.length === 0)
    return "The crews never fished together often enough to be compared, so pooling their sets is untested.";
  // Bonferroni's rule, since among so many tests a few will reject by chance.
  const clear = unique(tests.filter(({ test }) => (test?.p ?? 1) < alpha / tests.length).map(({ name }) => name));
  return clear.length === 0
    ? `Allowing for the ${tests.length} tests made, the crews do not differ, so their sets can be pooled to predict abundance.`
    : `Even allowing for the ${tests.length} tests made, the crews differ in ${joinFirstFew(clear)}, so a prediction from those will be biased if other crews fished on its days.`;
}
