import { isEqual } from "../../common/equal.js";
import { at, sumOf } from "../../common/lists.js";
import type { DraftRole } from "../tables.js";
import { isSameSheet, ROLES } from "../tables.js";
import type { Clue } from "./clue.js";
import { clueIf, SECOND_EVENT, totalPoints } from "./clue.js";
import type { Overlap } from "./copies.js";
import { cluesToTwoEvents } from "./event-clues.js";
import type { JointClue, Placed, Relations } from "./placed.js";
import type { TableProfile } from "./profile.js";
import { areOfOneSeason, listsFish } from "./profile.js";

/** The evidence that the tables give together, for and against one reading of the study. */
export function listJointClues(placed: readonly Placed[], relations: Relations): JointClue[] {
  const ofPairs = placed.flatMap((one) =>
    placed.flatMap((other) =>
      one === other ? [] : cluesFromPair(one, other, relations).map((clue) => ({ ...clue, about: [one.profile] })),
    ),
  );
  return [...ofPairs, ...cluesToTwoEvents(placed, relations)];
}

/** Returns a function that adds up the joint clues of a reading. It works out each pair of roles only once. */
export function createJointScorer(relations: Relations, tableCount: number): (placed: readonly Placed[]) => number {
  const slots = tableCount * ROLES.length;
  const pairPoints = new Float32Array(slots * slots).fill(Number.NaN);
  return (placed) => {
    const taken = placed.map(({ role }, index) => index * ROLES.length + ROLES.indexOf(role));
    const ofPairs = sumOf(placed, (one, row) =>
      sumOf(placed, (other, column) => {
        const pair = at(taken, row) * slots + at(taken, column);
        if (Number.isNaN(pairPoints[pair]))
          pairPoints[pair] = one === other ? 0 : totalPoints(cluesFromPair(one, other, relations));
        return pairPoints[pair] ?? 0;
      }),
    );
    return ofPairs + totalPoints(cluesToTwoEvents(placed, relations));
  };
}

/** What the role of a second table says about that of the first. */
function cluesFromPair({ profile, role }: Placed, other: Placed, { overlaps, shared }: Relations): Clue[] {
  // The counts of each sex in one sheet have one role.
  const isOtherSex =
    isSameSheet(profile.table, other.profile.table) && profile.table.part?.role === other.profile.table.part?.role;
  if (other.role === "unused") return clueIf(isOtherSex && role !== "unused", -6);
  const overlap = overlaps.get(profile);
  if (overlap?.whole === other.profile) return cluesFromOverlap(overlap, role, other.role);
  if (overlaps.get(other.profile)?.whole === profile) return [];
  const { all, later, sameDay } = shared(other.profile, profile);
  const isMostlyIn = all > profile.tags.size / 2;
  const isOfOneSeason = areOfOneSeason(profile, other.profile);
  const isStackedOnItself = role === other.role && all > 0 && isOfOneSeason;
  const isCounted = isAmongCounts(profile, other);
  const isRecoveredElsewhere = role === "samples" && !isCounted && all > sameDay;
  const isOfOtherKind = role === other.role && profile.isTally && listsFish(other.profile);
  return [
    ...clueIf(isStackedOnItself && isMostlyIn, -4),
    ...clueIf(isStackedOnItself && !isMostlyIn && role === "marks" && all > Math.max(2, profile.tags.size / 10), -2),
    ...clueIf(isRecoveredElsewhere && other.role === "marks" && isMostlyIn, -3),
    ...clueIf(isRecoveredElsewhere && other.role === "samples" && later >= 3 && later >= 0.9 * all, -3),
    ...clueIf(role === "samples" && profile.tags.size > 0 && isSummedUp(other), -4),
    ...clueIf(
      role === "samples" && other.role === "examined" && isEqual(profile.table.headers, other.profile.table.headers),
      -3,
    ),
    ...clueIf(isOfOtherKind && (role === "samples" || role === "marks"), -2),
    ...clueIf(isOtherSex && role !== other.role, -6),
    ...clueIf(isCounted && role === other.role, -8),
    ...clueIf(isCounted && role === "samples", 1, `Its fish are among those that ${other.profile.table.label} counts.`),
    ...clueIf(
      role === "marks" && SECOND_EVENT.includes(other.role) && isOfOneSeason && isWhollyAfter(profile, other.profile),
      -4,
    ),
  ];
}

function cluesFromOverlap({ kind, why, whole }: Overlap, role: DraftRole, wholeRole: DraftRole): Clue[] {
  if (kind === "margin") {
    const isApt = role === (whole.isTally ? wholeRole : "samples");
    return clueIf(isApt, 6, why);
  }
  if (role === "unused") return [{ points: kind === "rival" ? 8 : 4, text: why }];
  if (kind === "selection" && role === "recaptures" && wholeRole === "examined") return [{ points: 6, text: why }];
  return [{ points: -12 }];
}

/** Whether a table gives both events in sums, which are the worse source where the tagged fish are listed too. */
function isSummedUp({ profile, role }: Placed): boolean {
  return role === "matrix" || (role === "captures" && !profile.hasTags);
}

/** Whether single fish were taken on the days of a count, and so have been counted in it. */
function isAmongCounts(profile: TableProfile, { profile: counts, role }: Placed): boolean {
  const [own, counted] = [profile.timing, counts.timing];
  if (!own || !counted || !counts.isTally || !listsFish(profile) || profile.traits.length === 0) return false;
  const sameDays = [...own.days].filter((day) => counted.days.has(day)).length;
  const isLarger = counts.columns.count ? counts.fish > profile.fish : counts.namedRole !== undefined;
  return ["examined", "unmarked"].includes(role) && isLarger && sameDays >= 0.8 * own.days.size;
}

function isWhollyAfter({ timing: one }: TableProfile, { timing: other }: TableProfile): boolean {
  return one !== undefined && other !== undefined && one.early > other.late;
}
