import { greatest, range, sort } from "d3";
import { at } from "../../common/lists.js";
import type { DraftRole } from "../tables.js";
import { EITHER_EVENT } from "./clue.js";
import type { TableProfile } from "./profile.js";

/** One way to read the study: a role for each table, and the weight of the evidence for them all. */
export interface Interpretation {
  readonly roles: readonly DraftRole[];
  readonly score: number;
  readonly isStudy: boolean;
}

type Judge = (roles: readonly DraftRole[]) => Interpretation;

// This is enough to try every reading of up to five tables.
const MOST_TRIED = 4000;
// Each reading weighs every pair of tables, so fewer are tried of a workbook that has a sheet for each day.
const MOST_PAIRS_WEIGHED = 1_000_000;
// A reading that makes no study is still explored, since it may be one change from the best.
const HANDICAP = 6;

/**
 * Lists the readings that make a study, the best first. It starts from the seeds, and goes on by changing one role at
 * a time in the most promising reading so far.
 */
export function searchInterpretations(
  choices: readonly (readonly DraftRole[])[],
  seeds: readonly (readonly DraftRole[])[],
  judge: Judge,
): Interpretation[] {
  const tried = new Map<string, Interpretation>();
  const unexplored = new Set<Interpretation>();
  const consider = (roles: readonly DraftRole[]): void => {
    if (tried.has(roles.join())) return;
    const interpretation = judge(roles);
    tried.set(roles.join(), interpretation);
    unexplored.add(interpretation);
  };
  for (const seed of seeds) consider(seed);
  const mostTried = Math.min(MOST_TRIED, MOST_PAIRS_WEIGHED / choices.length ** 2);
  let bestExplored = -Infinity;
  for (;;) {
    const next = greatest(unexplored, ({ score, isStudy }) => (isStudy ? score : score - HANDICAP));
    // Past the limit the search goes on only while it improves, so that every rival of the best has been tried.
    if (!next || (tried.size > mostTried && !(next.isStudy && next.score > bestExplored))) break;
    unexplored.delete(next);
    if (next.isStudy) bestExplored = Math.max(bestExplored, next.score);
    for (const [index, roles] of choices.entries()) for (const role of roles) consider(next.roles.with(index, role));
  }
  return sort(
    [...tried.values()].filter(({ isStudy }) => isStudy),
    ({ score }) => -score,
  );
}

const DESIGNS: readonly (readonly DraftRole[])[] = [
  ["samples", "passage"],
  ["captures", "samples"],
  ["matrix", "samples"],
  [...EITHER_EVENT, "samples"],
];

/** Gives each table its likeliest role under each design, and divides the tagged tables at each step in time. */
export function listSeeds(
  profiles: readonly TableProfile[],
  ownScores: readonly ReadonlyMap<DraftRole, number>[],
): DraftRole[][] {
  const likeliest = (design: readonly DraftRole[]): DraftRole[] =>
    ownScores.map(
      (scores) =>
        greatest<DraftRole>([...design, "surveys", "unused"], (role) => scores.get(role) ?? -Infinity) ?? "unused",
    );
  const inOrder = sort(
    profiles.filter(({ hasTags }) => hasTags),
    ({ timing }) => timing?.middle ?? 0,
  );
  const untagged = likeliest(["samples"]);
  const divisions = range(1, inOrder.length).map((firstExamined) =>
    profiles.map((profile, index): DraftRole => {
      if (!profile.hasTags) return at(untagged, index);
      return inOrder.indexOf(profile) < firstExamined ? "marks" : "examined";
    }),
  );
  return [...divisions, ...DESIGNS.map(likeliest), profiles.map(() => "unused")];
}
