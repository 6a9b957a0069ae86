import { at, sumOf, unique } from "../../common/lists.js";
import { memoiseByPair } from "../../common/memoise.js";
import type { DraftRole, DraftTable, FoundTable } from "../tables.js";
import { isSameSheet, ROLES } from "../tables.js";
import { totalPoints } from "./clue.js";
import { findOverlaps } from "./copies.js";
import { doubtDesign } from "./designs.js";
import { doubtCounting } from "./doubts.js";
import { adoptFecundity } from "./fecundity.js";
import { defaultGrounds, describeStacking, doubtRoles, giveGrounds } from "./grounds.js";
import { columnsFromNames } from "./named-columns.js";
import { whyNotFish } from "./not-fish.js";
import { compareRows } from "./overlap.js";
import { splitIntoParts } from "./parts.js";
import type { Placed, Relations } from "./placed.js";
import { makesStudy } from "./placed.js";
import type { TableProfile } from "./profile.js";
import { countSharedTags, profileTables } from "./profile.js";
import { listSeeds, searchInterpretations } from "./search.js";
import { findDead, settleColumns } from "./settle-columns.js";
import { createJointScorer, listJointClues } from "./study-clues.js";
import { listHypotheses } from "./table-clues.js";

/** A role is adopted only if every reading that gives the table another is worse by this many points. */
const PLAINLY_BEST = 2;

/**
 * Gives each table its role in a study, with the grounds. Notes, summaries and copies are set aside. Each way of giving
 * roles to the rest is then weighed, and a role that is not plainly the best is left in doubt.
 */
export function assignRoles(tables: readonly FoundTable[]): DraftTable[] {
  const sheets = profileTables(tables);
  const notFish = new Map(sheets.map((sheet) => [sheet, whyNotFish(sheet, sheets)]));
  const parts = new Map(sheets.map((sheet) => [sheet, notFish.get(sheet) ? [] : splitIntoParts(sheet)]));
  const assign = (isDivided: (sheet: TableProfile) => boolean): DraftTable[] =>
    assignAmong(
      sheets.flatMap((sheet) => (isDivided(sheet) ? profileTables(parts.get(sheet) ?? [], tables) : sheet)),
      notFish,
    );
  const hasParts = (sheet: TableProfile): boolean => Boolean(parts.get(sheet)?.length);
  const divided = assign(hasParts);
  // A weir's columns of marked and unmarked fish are no events if nobody marked any, and may then be its passage.
  const hasUsedPart = ({ table }: TableProfile): boolean =>
    divided.some((part) => part.part && isSameSheet(part, table) && (part.role !== "unused" || part.doubt));
  return adoptFecundity(sheets.filter(hasParts).every(hasUsedPart) ? divided : assign(hasUsedPart));
}

function assignAmong(
  profiles: readonly TableProfile[],
  notFish: ReadonlyMap<TableProfile, string | undefined>,
): DraftTable[] {
  const overlaps = findOverlaps(profiles.filter((profile) => !notFish.get(profile)));
  const whySetAside = (profile: TableProfile): string | undefined => {
    const overlap = overlaps.get(profile);
    return notFish.get(profile) ?? (overlap?.kind === "copy" || overlap?.kind === "deaths" ? overlap.why : undefined);
  };
  const candidates = profiles.filter((profile) => !whySetAside(profile));
  const judged = weighRoles(candidates, {
    overlaps,
    compare: memoiseByPair(compareRows),
    shared: memoiseByPair(countSharedTags),
  });
  return profiles.map(
    (profile) =>
      judged[candidates.indexOf(profile)] ?? { ...profile.table, role: "unused", why: whySetAside(profile) ?? "" },
  );
}

function weighRoles(profiles: readonly TableProfile[], relations: Relations): DraftTable[] {
  const hypotheses = profiles.map(listHypotheses);
  const scoreJointly = createJointScorer(relations, profiles.length);
  const ownScores = hypotheses.map((all) => new Map([...all].map(([role, clues]) => [role, totalPoints(clues)])));
  const place = (roles: readonly DraftRole[]): Placed[] =>
    profiles.map((profile, index) => ({ profile, role: at(roles, index) }));
  const ranked = searchInterpretations(
    hypotheses.map((all) => [...all.keys()]),
    listSeeds(profiles, ownScores),
    (roles) => {
      const placed = place(roles);
      const own = sumOf(roles, (role, index) => at(ownScores, index).get(role) ?? -Infinity);
      return { roles, score: own + scoreJointly(placed), isStudy: makesStudy(placed) };
    },
  );
  // Using nothing is a reading too, but no rival to one that has something to report.
  const studies = ranked.filter(({ roles }) => roles.some((role) => role !== "unused"));
  const isWorthReading =
    studies[0] && studies[0].score > (ranked.find((each) => !studies.includes(each))?.score ?? 0) - 2 * PLAINLY_BEST;
  const [best, ...others] = isWorthReading ? studies : ranked;
  if (!best) return [];
  const rivals = others.filter(({ score }) => isWorthReading && score > best.score - PLAINLY_BEST);
  const placed = place(best.roles);
  const joint = listJointClues(placed, relations);
  const doubts = new Map([...doubtCounting(placed, relations), ...doubtDesign(placed, relations)]);
  const named = columnsFromNames(placed);
  return placed.map(({ profile, role }, index) => {
    const clues = [...(at(hypotheses, index).get(role) ?? []), ...joint.filter(({ about }) => about.includes(profile))];
    const why = `${giveGrounds(clues) || defaultGrounds(profile, role, placed, relations)}${describeStacking(profile, role, placed, relations)}`;
    const alternatives = ROLES.filter((each) => [best, ...rivals].some(({ roles }) => roles[index] === each));
    const doubt = doubts.get(profile) ?? (alternatives.length > 1 ? doubtRoles(profile, alternatives) : undefined);
    const offered = [...alternatives, ...(doubt?.roles ?? [])].filter((each) => at(hypotheses, index).has(each));
    const overlap = relations.overlaps.get(profile);
    return {
      ...profile.table,
      ...settleColumns(profile, unique(offered)),
      role,
      why,
      doubt: doubt && { text: doubt.text, roles: ROLES.filter((each) => each === "unused" || offered.includes(each)) },
      marginOf: overlap?.kind === "margin" ? overlap.whole.table.label : undefined,
      set: { ...named.get(profile), ...profile.table.set },
      dropped: profile.table.dropped ?? findDead(profile, relations),
    };
  });
}
