import { at, sumOf } from "../../common/lists.js";
import { formatPercent } from "../../common/numbers.js";
import { joinFirstFew, joinWords } from "../../common/words.js";
import { isSameSheet } from "../tables.js";
import { SECOND_EVENT } from "./clue.js";
import { compareVersions, isNamedForDeaths } from "./names.js";
import { compareRows, sharesFishNumbers } from "./overlap.js";
import type { TableProfile } from "./profile.js";
import { cellsOf, countSharedTags, isWhollyTagged } from "./profile.js";

/** How a table stands to a fuller one that has some or all of its rows. */
export interface Overlap {
  readonly whole: TableProfile;
  /**
   * A `copy` is set aside, and so is a list of `deaths`. A `margin` adds a column to the same fish, and a `selection` is
   * the marked ones among them. Of two `rival` tables only the user can say which is right.
   */
  readonly kind: "copy" | "deaths" | "margin" | "selection" | "rival";
  readonly why: string;
}

// A copy may have had a few of its rows corrected.
const NEARLY_ALL = 0.9;
const LEAST_TO_DOUBT = 0.25;

/** Finds the tables that repeat the fish of another, as a sorted sheet, a filtered one or an older export does. */
export function findOverlaps(profiles: readonly TableProfile[]): Map<TableProfile, Overlap> {
  const overlaps = new Map<TableProfile, Overlap>();
  const byFullness = profiles.toSorted(
    (a, b) =>
      Number(a.table.content.isHidden ?? false) - Number(b.table.content.isHidden ?? false) ||
      b.fish - a.fish ||
      listColumns(b).length - listColumns(a).length ||
      comparePrecision(b, a) ||
      compareVersions(b.table, a.table),
  );
  for (const [position, part] of byFullness.entries()) {
    for (const whole of byFullness.slice(0, position).filter((other) => overlaps.get(other)?.kind !== "copy")) {
      const overlap = judgeOverlap(part, whole);
      if (!overlap) continue;
      overlaps.set(part, overlap);
      break;
    }
  }
  for (const whole of profiles) preferNamedParts(whole, overlaps);
  return overlaps;
}

/** Positive if the first table's lengths are much the finer, as mm are beside cm. */
function comparePrecision(a: TableProfile, b: TableProfile): number {
  const [first = 0, second = 0] = [a, b].map((profile) => new Set(cellsOf(profile, "length")).size);
  return Number(first > 2 * second) - Number(second > 2 * first);
}

function listColumns({ traits, hasTags, columns }: TableProfile): string[] {
  return [...traits, ...(hasTags ? ["tag"] : []), ...["date", "site"].filter((column) => columns[column])];
}

function judgeOverlap(part: TableProfile, whole: TableProfile): Overlap | undefined {
  if (isSameSheet(part.table, whole.table)) return undefined;
  const { label } = whole.table;
  const verdict = (kind: Overlap["kind"], why: string): Overlap => ({ whole, kind, why });
  const added = listColumns(part).filter((column) => !listColumns(whole).includes(column));
  const areEqualTallies =
    part.isTally && whole.isTally && part.fish === whole.fish && part.namedRole === whole.namedRole;
  if (areEqualTallies && added.length > 0)
    return verdict("margin", `It tallies as many fish as ${label}, by ${joinWords(added)}.`);

  const share = sharesFishNumbers(part, whole) ? 1 : findRepeatedShare(part, whole);
  const isWithin = share >= NEARLY_ALL;
  const traits = added.filter((column) => part.traits.includes(column));
  const inCommon = `${share === 1 ? "All" : `${formatPercent(share, 0)} of`} its rows are also in ${label}.`;
  if (share === 0) return undefined;
  if (isSelection(part, whole)) return verdict("selection", `Its tagged fish are among those of ${label}.`);
  if (part.table.content.isHidden && !whole.table.content.isHidden)
    return verdict("copy", `The workbook hides it. ${inCommon}`);
  if (isWithin && traits.length > 0)
    return verdict(
      "margin",
      `It adds the ${joinWords(traits)} of fish that are in ${label}. The two are not joined fish by fish.`,
    );
  if (isWithin && isWhollyTagged(whole) && part.fish < whole.fish / 2 && isNamedForDeaths(part.table))
    return verdict(
      "deaths",
      `By its name it lists fish of ${label} that died at marking, so their tags are coded drop there.`,
    );
  return isWithin && isSuperseded(part, whole, share)
    ? verdict("copy", `It is a copy. ${inCommon}`)
    : verdict("rival", inCommon);
}

function isSelection(part: TableProfile, whole: TableProfile): boolean {
  return isWhollyTagged(part) && !isWhollyTagged(whole);
}

/** The share of a table's rows that repeat another's, or zero if they may be the same fish caught twice. */
function findRepeatedShare(part: TableProfile, whole: TableProfile): number {
  const found = compareRows(part, whole);
  const share = found?.isBeyondChance ? found.share : 0;
  // Without dates, a fish that was caught again cannot be told from a copy of its first row.
  const mayBeCaughtAgain = !(part.timing && whole.timing) && part.tags.size > 0 && whole.tags.size > 0;
  const isOfOtherEvent = eventNamed(part) !== undefined && eventNamed(part) !== eventNamed(whole);
  if (mayBeCaughtAgain && isOfOtherEvent && !isSelection(part, whole)) return 0;
  const mayShareSome = mayBeCaughtAgain || isWhollyTagged(part) !== isWhollyTagged(whole);
  return share >= (mayShareSome ? NEARLY_ALL : LEAST_TO_DOUBT) ? share : 0;
}

/** Whether the fuller table is plainly the one to keep. The lesser may be the one from which errors were taken out. */
function isSuperseded(part: TableProfile, whole: TableProfile, share: number): boolean {
  // The few rows that differ may be the recaptures, on which the estimate rests.
  if (part.tags.size - countSharedTags(part, whole).all > Math.max(1, 0.05 * part.tags.size) && whole.hasTags)
    return false;
  const recency = compareVersions(whole.table, part.table);
  if (share === 1) return recency >= 0 || part.fish === whole.fish;
  const isExtract = listColumns(part).length < listColumns(whole).length || part.fish < NEARLY_ALL * whole.fish;
  return recency > 0 || (recency === 0 && isExtract);
}

function eventNamed({ namedRole, events }: TableProfile): string | undefined {
  if (events.length === 1) return events[0];
  if (namedRole === "marks") return "first";
  return SECOND_EVENT.some((role) => role === namedRole) ? "second" : undefined;
}

/** Sets aside a table of all the fish in place of its parts, if only the parts tell the events apart. */
function preferNamedParts(whole: TableProfile, overlaps: Map<TableProfile, Overlap>): void {
  const parts = [...overlaps].flatMap(([part, overlap]) => (overlap.whole === whole ? part : []));
  const events = parts.map(eventNamed);
  const isDivided = events.includes("first") && events.includes("second");
  if (!isDivided || sumOf(parts, ({ fish }) => fish) < NEARLY_ALL * whole.fish) return;
  for (const part of parts) overlaps.delete(part);
  const why = `It is a copy. Its rows are also in ${joinFirstFew(parts.map(({ table }) => table.label))}.`;
  overlaps.set(whole, { whole: at(parts, 0), kind: "copy", why });
}
