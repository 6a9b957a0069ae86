import { bisectLeft, pairs, sort } from "d3";
import { memoise } from "../../common/memoise.js";
import { countOf } from "../../common/words.js";
import { parseEvent } from "../../read/fish/event-column.js";
import { isNumbered } from "../../read/fish/tags.js";
import { OTHER_DESIGNS } from "../../read/other-designs.js";
import { LONGEST_SEASON } from "../../tally/chronology.js";
import { SECOND_EVENT } from "./clue.js";
import type { RoleDoubts } from "./doubts.js";
import { doubtAll, labels } from "./doubts.js";
import type { EventFacts } from "./event-clues.js";
import { describeEvents } from "./event-clues.js";
import { namesOf } from "./names.js";
import type { Placed, Relations } from "./placed.js";
import { inRole } from "./placed.js";
import type { TableProfile } from "./profile.js";
import { areOfOneSeason, cellsOf, isWhollyTagged } from "./profile.js";
import { isSaidToBeMarked } from "./table-clues.js";

/** Doubts a reading whose roles fit the tables, but whose design may not be that of two events. */
export function doubtDesign(placed: readonly Placed[], relations: Relations): RoleDoubts {
  const inOneTable = inRole(placed, "captures").flatMap((profile) =>
    doubtAll([profile], doubtBothEvents(profile), ["captures", "samples"]),
  );
  const passes = findPasses(placed, relations);
  if (passes.length > 0) {
    const text = `${labels(passes)} look like ${passes.length} passes, each of which finds tags from those before it. ${OTHER_DESIGNS.manyOccasions} Choose the passes that are to be each event.`;
    return doubtAll(passes, text, ["marks", "examined", "samples"]);
  }
  if (inRole(placed, "marks").length === 0) return [...inOneTable, ...doubtEventsAsSamples(placed)];
  const facts = describeEvents(placed, relations);
  return doubtAll([...facts.marks, ...facts.second], doubtTwoEvents(facts), ["marks", "examined", "samples"]);
}

/** Doubts tables that are said to be two events, where nothing in them gives the recaptures and the unmarked fish. */
function doubtEventsAsSamples(placed: readonly Placed[]): RoleDoubts {
  const tables = inRole(placed, "samples", "unused");
  const isFirst = ({ namedRole, events }: TableProfile): boolean => namedRole === "marks" || events.includes("first");
  const isSecond = ({ namedRole, events }: TableProfile): boolean =>
    SECOND_EVENT.some((role) => role === namedRole) || events.includes("second");
  if (inRole(placed, "captures", "matrix").length > 0 || !tables.some(isFirst) || !tables.some(isSecond)) return [];
  const named = tables.filter((table) => isFirst(table) || isSecond(table));
  const text =
    `By their names or an event column, the fish of ${labels(named)} are of a mark-recapture study. No estimate can be made of them as they are read: ` +
    "it needs every fish of the second event, and a column or a table that says which were marked. As samples, a fish that was caught twice counts twice.";
  return doubtAll(
    named.filter((table) => inRole(placed, "samples").includes(table)),
    text,
    ["samples", "marks", "examined"],
  );
}

function doubtTwoEvents(facts: EventFacts): string | undefined {
  const { marks, second, tags, released, delay = 0, areConcurrent, isSecondWhollyTagged, lacksUnmarked } = facts;
  if (lacksUnmarked)
    return `Nearly every fish of ${labels(second)} was marked, so these seem to be the recaptures alone. An estimate also needs the number of unmarked fish: add their table if you have one.`;
  if (!marks.some((table) => table.taggedShare > 0 || isSaidToBeMarked(table)))
    return `Nothing in ${labels(marks)} says that its fish were marked, and the marks in ${labels(second)} could be a hatchery's.`;
  if (delay > LONGEST_SEASON)
    return `The fish of ${labels(second)} were caught about ${Math.round(delay / 30.4)} months after those of ${labels(marks)}. They are two events only if they are of one population, which no fish joined meanwhile.`;
  const isSaid = second.every(
    ({ namedRole, events }) => events.length === 1 || SECOND_EVENT.some((role) => role === namedRole),
  );
  return isSecondWhollyTagged && areConcurrent && released.all < tags / 2 && !isSaid
    ? `${labels([...marks, ...second])} tagged their fish on the same days and share ${countOf(released.all, "tag")}, so they may be two marking sites and not two events.`
    : undefined;
}

function doubtBothEvents(profile: TableProfile): string | undefined {
  const { label, columns } = profile.table;
  if (profile.events.length > 1) {
    return lacksUnmarkedFish(profile)
      ? `Nearly every fish in the second event of ${label} was marked, so it seems to list only tagged fish. An estimate also needs the number of unmarked fish.`
      : undefined;
  }
  const division = (columns.history ?? columns.marked) ? undefined : divideInTime(profile);
  if (!division || division.isClear) return undefined;
  return `${label} has tags that are found again on many dates, and no day divides the marking from the recaptures. ${OTHER_DESIGNS.manyOccasions} As captures, its dates would be pooled into two events.`;
}

function lacksUnmarkedFish(profile: TableProfile): boolean {
  const [tags, events] = [cellsOf(profile, "tag"), cellsOf(profile, "event").map(memoise(parseEvent))];
  const tagsIn = (event: string): string[] => tags.filter((_, row) => events[row] === event);
  const [released, examined] = [new Set(tagsIn("first").filter(isNumbered)), tagsIn("second")];
  return examined.length >= 10 && examined.filter((tag) => released.has(tag)).length >= 0.9 * examined.length;
}

// Of three equal passes, a division leaves two thirds of the recaptures between the events.
const CLEAR_SHARE = 0.75;
const LONG_PAUSE = 3;
const DAYS_OF_A_STUDY = 200;

/** Finds the day that puts the most recaptures in a later event than their marking, and whether it stands out. */
export function divideInTime({ sightings, timing }: TableProfile): { day: number; isClear: boolean } | undefined {
  const days = sort(timing?.days ?? []);
  const pauses = pairs(days, (before, day) => ({ day, length: day - before }));
  const [starts, ends] = [sort(sightings.map(([first]) => first)), sort(sightings.map(([, later]) => later))];
  const spanning = (day: number): number => bisectLeft(starts, day) - bisectLeft(ends, day);
  const [best] = sort(
    pauses,
    ({ day }) => -spanning(day),
    ({ length }) => -length,
  );
  if (!best) return undefined;
  // A table may hold several years' studies, and the others say nothing of this one.
  const isNear = (day: number): boolean => Math.abs(day - best.day) <= best.length + DAYS_OF_A_STUDY;
  const share = spanning(best.day) / Math.max(1, ends.filter(isNear).length);
  const isLongest = pauses.every(
    (pause) =>
      pause === best ||
      !isNear(pause.day) ||
      pause.length > DAYS_OF_A_STUDY ||
      pause.length * LONG_PAUSE <= best.length,
  );
  return { day: best.day, isClear: sightings.length === 0 || share >= CLEAR_SHARE || (isLongest && share >= 0.4) };
}

/** Finds three or more tables that each tag their fish and find the tags of the others, with no event named. */
function findPasses(placed: readonly Placed[], { shared }: Relations): TableProfile[] {
  const tagged = inRole(placed, "marks", "examined", "samples").filter(
    (profile) => profile.tags.size > 0 && profile.events.length !== 1,
  );
  const recoversFrom = (later: TableProfile, earlier: TableProfile): boolean => {
    const { all, later: after, earlier: before } = shared(earlier, later);
    return (
      all >= 2 &&
      areOfOneSeason(later, earlier) &&
      (after + before > 0 ? after > before : tagged.indexOf(later) > tagged.indexOf(earlier))
    );
  };
  const isBetween = (pass: TableProfile): boolean =>
    isWhollyTagged(pass) &&
    !isNamedForEvent(pass) &&
    tagged.some(
      (other) => other !== pass && recoversFrom(pass, other) && shared(other, pass).all < 0.9 * pass.tags.size,
    ) &&
    tagged.some((other) => other !== pass && recoversFrom(other, pass));
  return tagged.some(isBetween) ? tagged : [];
}

function isNamedForEvent({ table }: TableProfile): boolean {
  return /\b(mark|tagging|recap|recover|exam|carcass)/.test(namesOf(table).join(" "));
}
