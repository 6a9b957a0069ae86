import { cross } from "d3";
import { sum, sumOf } from "../../common/lists.js";
import { countOf } from "../../common/words.js";
import type { Clue } from "./clue.js";
import { clueIf, SECOND_EVENT } from "./clue.js";
import type { CatchTiming } from "./days.js";
import type { JointClue, Placed, Relations } from "./placed.js";
import { inRole } from "./placed.js";
import type { SharedTags, TableProfile } from "./profile.js";
import { isWhollyTagged } from "./profile.js";

/** What the two events of a reading show when each is taken whole. */
export interface EventFacts {
  readonly marks: readonly TableProfile[];
  readonly second: readonly TableProfile[];
  /** The tags of the second event, and those of them that were released. */
  readonly tags: number;
  readonly released: SharedTags;
  /** The days from the middle of the first event to the middle of the second, if both have dates. */
  readonly delay: number | undefined;
  readonly areConcurrent: boolean;
  readonly isSecondWhollyTagged: boolean;
  /** Whether nearly every fish of the second event is a recapture, as in a list of recaptures alone. */
  readonly lacksUnmarked: boolean;
}

export function describeEvents(placed: readonly Placed[], { shared }: Relations): EventFacts {
  const [marks, second, listed] = [
    inRole(placed, "marks"),
    inRole(placed, ...SECOND_EVENT),
    inRole(placed, "recaptures"),
  ];
  const recovering = listed.some(({ hasTags }) => hasTags) ? listed : second;
  const pairs = cross(
    marks,
    recovering.filter(({ tags }) => tags.size > 0),
    shared,
  ).filter(({ all }) => all > 0);
  const total = (key: keyof SharedTags): number => sumOf(pairs, (pair) => pair[key]);
  const [first, last] = [marks, second].map(combineTimings);
  const isSecondWhollyTagged = second.every(isWhollyTagged);
  const tags = sumOf(recovering, (profile) => profile.tags.size);
  return {
    marks,
    second,
    tags,
    released: { all: total("all"), later: total("later"), earlier: total("earlier"), sameDay: total("sameDay") },
    delay: first && last && last.middle - first.middle,
    areConcurrent: first !== undefined && last !== undefined && last.early <= first.late && first.early <= last.late,
    isSecondWhollyTagged,
    lacksUnmarked: isSecondWhollyTagged && tags >= 3 && total("all") >= 0.9 * tags,
  };
}

function combineTimings(profiles: readonly TableProfile[]): Omit<CatchTiming, "days"> | undefined {
  const dated = profiles.flatMap(({ timing, fish }) => (timing ? { timing, fish } : []));
  const meanOf = (key: "early" | "middle" | "late"): number =>
    sumOf(dated, ({ timing, fish }) => timing[key] * fish) / sumOf(dated, ({ fish }) => fish);
  return dated.length > 0 ? { early: meanOf("early"), middle: meanOf("middle"), late: meanOf("late") } : undefined;
}

/** The evidence that the tables placed in the two events are two events, and are in the right order. */
export function cluesToTwoEvents(placed: readonly Placed[], relations: Relations): JointClue[] {
  if (inRole(placed, "marks").length === 0) return [];
  const facts = describeEvents(placed, relations);
  const { marks, second, tags, released, delay, areConcurrent, isSecondWhollyTagged, lacksUnmarked } = facts;
  const about = (profiles: readonly TableProfile[], clues: Clue[]): JointClue[] =>
    clues.map((clue) => ({ ...clue, about: profiles }));
  const isMostlyReleased = released.all > 0 && released.all >= tags / 2;
  const isPartlyReleased = released.all >= 3 || (released.all > 0 && released.all >= tags / 5);
  // A list of recaptures that is stacked on counts of all the fish would count them twice.
  const [withTags, without] = [true, false].map((wanted) =>
    inRole(placed, "examined").filter(({ hasTags }) => hasTags === wanted),
  );
  const isListStacked = isMostlyReleased && withTags?.[0] && withTags.every(isWhollyTagged) && without?.[0];
  const isFlagged = second.some(({ table, taggedShare }) => table.tagCodes && taggedShare > 0);
  const isTimed = (count: number): boolean => count > 0 && count >= 0.8 * (released.later + released.earlier);
  return [
    ...about(
      second.filter((profile) => profile.tags.size > 0),
      [
        ...clueIf(isMostlyReleased || isPartlyReleased, isMostlyReleased ? 4 : 2),
        ...clueIf(tags > 0 && !isPartlyReleased, -2),
        ...clueIf(lacksUnmarked, inRole(placed, "unused").some(({ columns }) => columns.count) ? -8 : -4),
        ...clueIf(isListStacked, -6),
        ...clueIf(isTimed(released.later), 1),
        ...clueIf(isTimed(released.earlier), -6),
        ...clueIf(isSecondWhollyTagged && areConcurrent && !isMostlyReleased, -4),
      ],
    ),
    ...second.flatMap((profile) => about([profile], citeReleases(profile, marks, relations))),
    ...about(second, clueIf(isFlagged, 3)),
    ...about(marks, [
      ...clueIf((delay ?? 0) > 0, areConcurrent ? 1 : 2, "Its dates are the earlier."),
      ...clueIf((delay ?? 0) < 0, areConcurrent ? -1 : -6),
    ]),
    ...inRole(placed, "recaptures").flatMap((list) => about([list], cluesToList(list, placed, relations))),
  ];
}

/** Gives one table's recaptures as grounds. Their points are counted once, for the whole event. */
function citeReleases(profile: TableProfile, marks: readonly TableProfile[], { shared }: Relations): Clue[] {
  const released = sumOf(marks, (first) => shared(first, profile).all);
  return clueIf(released > 0, 0, `It has ${countOf(released, "tag")} from the first event.`);
}

/** Whether a list of the recaptures agrees with the tables of all the fish examined. */
function cluesToList(list: TableProfile, placed: readonly Placed[], { compare, shared }: Relations): Clue[] {
  const [examined, marks] = [inRole(placed, "examined"), inRole(placed, "marks")];
  const tagged = examined.filter(({ tags }) => tags.size > 0);
  const inExamined = sumOf(tagged, (profile) => shared(list, profile).all);
  const recaptured = sum(cross(marks, tagged, (first, second) => shared(first, second).all));
  const fish = sumOf(examined, (profile) => (profile.isTally && !profile.columns.count ? Infinity : profile.fish));
  const found = examined.map((profile) => (list.traits.length > 0 ? compare(list, profile)?.share : undefined));
  const isLeftOut = tagged.length === 0 && found.length > 0 && sumOf(found, (share = 1) => share) < 0.5;
  const isIncomplete = list.hasTags && inExamined < recaptured;
  return [
    ...clueIf(isIncomplete || (tagged.length > 0 && inExamined < 0.8 * list.tags.size), -8),
    ...clueIf(isLeftOut, -4),
    ...clueIf(examined.length > 0 && fish < list.fish, -8),
  ];
}
