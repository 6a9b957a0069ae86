import { unique } from "../../../../src/common/lists.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import {
  type CrewComparison,
  compareCrews,
  findCrewDifferences,
  groupIntoTeams,
  type Team,
} from "../../../../src/methods/checks/crews.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { alpha } from "../../../common/assumptions.js";
import { sets } from "../../../run/effort/sets.js";
import type { Crews } from "./result.js";
import { crewsSection } from "./section.js";

const FEWEST_TIDES = 3;

export const crews = defineCell({
  name: "crews",
  title: "The crews compared",
  needs: "sets under data, by two or more crews",
  isAlwaysPlaced: true,
  inputs: { sets, alpha },
  applies: ({ sets }) => !sets || unique(sets.map(({ crew }) => crew)).length > 1,
  compute: ({ sets, alpha }, notes): Crews => {
    const allTeams = groupIntoTeams(sets);
    const untested = allTeams.filter((team) => !isTestable(team)).map((team) => team.crews.join(" + "));
    if (untested.length > 0)
      notes.info(
        `The tides fished by ${joinFirstFew(untested)} are not compared, since that takes two crews together on ${FEWEST_TIDES} tides.`,
      );
    const teams = allTeams.filter(isTestable).map(compareCrews);
    return { teams, verdict: verdictOn(teams, alpha) };
  },
  section: (result, { alpha }) => crewsSection(result, alpha),
});

function isTestable(team: Team): boolean {
  return team.crews.length > 1 && team.tides.length >= FEWEST_TIDES;
}

function verdictOn(teams: readonly CrewComparison[], alpha: number): string {
  const { testCount, differing } = findCrewDifferences(teams, alpha);
  if (testCount === 0)
    return "The crews never fished together often enough to be compared, so pooling their sets is untested.";
  return differing.length === 0
    ? `Allowing for the ${testCount} tests made, the crews do not differ, so their sets can be pooled to predict abundance.`
    : `Even allowing for the ${testCount} tests made, the crews differ in ${joinFirstFew(differing)}, so a prediction from those will be biased if other crews fished on its days.`;
}
