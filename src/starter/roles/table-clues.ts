import { formatPercent } from "../../common/numbers.js";
import { recogniseColumn } from "../../read/column-names.js";
import type { DraftRole } from "../tables.js";
import type { Clue } from "./clue.js";
import { clueIf, EITHER_EVENT, SECOND_EVENT } from "./clue.js";
import { findSurveyColumns } from "./likely-columns.js";
import { cluesToMatrix } from "./matrix-clues.js";
import type { NamedRole } from "./names.js";
import type { TableProfile } from "./profile.js";
import { isWhollyTagged } from "./profile.js";

/** The roles that a table could have, each with the evidence that the table alone gives for and against it. */
export function listHypotheses(profile: TableProfile): Map<DraftRole, Clue[]> {
  const { table, traits, hasTags, isTally, namedRole, timing } = profile;
  const bothEvents = table.part ? [] : cluesToBothEvents(profile);
  if (table.columns.marked)
    return new Map([
      ["captures", bothEvents],
      ["unused", [{ points: 0, text: "It gives totals of fish that are listed elsewhere." }]],
    ]);
  const matrix = table.part ? undefined : cluesToMatrix(profile);
  const isOnlyCounts = isTally && traits.length === 0 && !hasTags;
  const isNamedForEvent = EITHER_EVENT.some((role) => role === namedRole);
  const mayBeEvent =
    hasTags || traits.length > 0 || isNamedForEvent || (isOnlyCounts && (timing || profile.columns.count));
  const possible: [DraftRole, Clue[] | false | undefined][] = [
    ["samples", traits.length > 0 && table.part?.role !== "recaptures" && cluesToSamples(profile)],
    ["marks", Boolean(mayBeEvent) && cluesToMarks(profile)],
    ["examined", Boolean(mayBeEvent) && cluesToExamined(profile)],
    ["unmarked", Boolean(mayBeEvent) && profile.taggedShare === 0 && [{ points: -1 }]],
    ["recaptures", Boolean(mayBeEvent) && cluesToRecaptures(profile)],
    ["captures", bothEvents.length > 0 && bothEvents],
    ["matrix", matrix],
    ["passage", isOnlyCounts && !table.part?.role && cluesToPassage(profile)],
    ["surveys", isOnlyCounts && cluesToSurveys(profile)],
  ];
  const isUnlabelled = isOnlyCounts && !profile.columns.count && namedRole === undefined;
  const against = (role: DraftRole): Clue[] => [
    ...clueIf(table.content.isHidden, -4),
    ...clueIf(isUnlabelled && EITHER_EVENT.includes(role), -2),
  ];
  const used = possible.flatMap(([role, clues]): [DraftRole, Clue[]][] =>
    clues
      ? [[role, [...clues, ...cluesFromName(profile, role), ...cluesFromEventColumn(profile, role), ...against(role)]]]
      : [],
  );
  return new Map([...used, ["unused", cluesToUnused(profile)]]);
}

const describeShare = ({ taggedShare, table }: TableProfile): string =>
  `${formatPercent(taggedShare, 0)} of its fish ${table.tagCodes ? "are marked" : "have a tag"}.`;

function cluesToMarks(profile: TableProfile): Clue[] {
  const { hasTags, taggedShare, table } = profile;
  // Where a column says whether each fish is a recapture, none of the first event is.
  const isNoneFlagged = table.tagCodes !== undefined && taggedShare === 0;
  return [
    ...clueIf(isWhollyTagged(profile), 2, describeShare(profile)),
    ...clueIf(hasTags && taggedShare < 0.5 && !isNoneFlagged, -4),
    ...clueIf(!hasTags, isSaidToBeMarked(profile) ? -1 : -4),
  ];
}

/** Whether a table's name, its event column or a column of marks says that its fish were marked. */
export function isSaidToBeMarked({ table, namedRole, events }: TableProfile): boolean {
  return namedRole === "marks" || events.includes("first") || table.tagCodes !== undefined;
}

function cluesToExamined(profile: TableProfile): Clue[] {
  const { hasTags, taggedShare } = profile;
  return [
    ...clueIf(hasTags && !isWhollyTagged(profile), taggedShare > 0 ? 2 : 1, describeShare(profile)),
    ...clueIf(!hasTags, -1),
  ];
}

function cluesToRecaptures(profile: TableProfile): Clue[] {
  const { table, hasTags, taggedShare } = profile;
  const isPaired = Object.keys(table.columns).some((column) => column.startsWith("release_"));
  return [
    ...clueIf(isPaired, 5, "It describes both a release and a recovery."),
    ...clueIf(hasTags && taggedShare <= 0.5, -10),
    ...clueIf(!hasTags, isPaired || profile.namedRole === "recaptures" ? -1 : -6),
  ];
}

function cluesToSamples({ traits, hasTags }: TableProfile): Clue[] {
  return clueIf(traits.includes("age") && !hasTags, 2, "It has ages, and no tags.");
}

function cluesToBothEvents({ table, hasTags, events, sightings, tags }: TableProfile): Clue[] {
  const { columns } = table;
  const showsMarks = hasTags || columns.recaptured;
  const hasBoth = events.includes("first") && events.includes("second");
  return [
    ...clueIf(columns.history, 8, "It has capture histories."),
    ...clueIf(columns.marked && columns.recaptured, 6, "It has the totals of both events."),
    ...clueIf(showsMarks && hasBoth, 12, "Its event column has both events."),
    ...clueIf(showsMarks && !hasBoth && events.length > 1, 2, "Its event column has several events."),
    ...clueIf(!showsMarks && columns.event && !recogniseColumn(columns.event.join()), 4, "It has a column of passes."),
    ...clueIf(table.hasTagsSeenAgain, 6, "One of its columns holds tags that were put on in another."),
    ...clueIf(
      !hasBoth && sightings.length > Math.max(1, tags.size / 100),
      3,
      "Its tags are seen again on other dates.",
    ),
  ];
}

function cluesToPassage(profile: TableProfile): Clue[] {
  const isDaily = profile.timing && profile.columns.count;
  return [
    isDaily
      ? { points: 3, text: "It has a count for each date, and describes no fish." }
      : { points: profile.timing ? -2 : -3 },
  ];
}

function cluesToSurveys({ table }: TableProfile): Clue[] | undefined {
  const columns = findSurveyColumns(table);
  return columns && [{ points: columns.abundance ? 4 : 0, text: "It has a count for each year." }];
}

function cluesToUnused(profile: TableProfile): Clue[] {
  const { table, traits, isTally, timing, namedRole } = profile;
  if (table.content.isHidden) return [{ points: 0.5, text: "The workbook hides it." }];
  const isDescribed = traits.length > 0 || (profile.hasTags && timing !== undefined);
  return [
    ...clueIf(isDescribed, isTally ? -1.5 : -4),
    ...clueIf(namedRole === "unused", 8, "By its name it lists no fish of the study."),
    ...clueIf(
      namedRole === "sideTable",
      4,
      "By its name it holds a harvest, a bycatch, tracking, the effort or a summary.",
    ),
  ];
}

/** The roles that each kind of name supports. */
const SUPPORTED: Partial<Record<NamedRole, readonly DraftRole[]>> = {
  recaptures: ["recaptures", "examined"],
  counts: ["passage", "examined"],
};

function cluesFromName({ table, namedRole, isTally, traits }: TableProfile, role: DraftRole): Clue[] {
  if (table.part?.role)
    return [role === table.part.role ? { points: 2.5, text: "Its headers say so." } : { points: -6 }];
  if (namedRole === undefined || (namedRole === "counts" && !isTally)) return [];
  const text = "Its name says so.";
  if ((SUPPORTED[namedRole] ?? [namedRole]).includes(role))
    return [{ points: role === "unmarked" || (role === "passage" && traits.length === 0) ? 5 : 3, text }];
  if (namedRole === "unmarked" && role === "examined") return [{ points: 2, text }];
  const isOpposed =
    namedRole === "marks"
      ? SECOND_EVENT.includes(role)
      : role === "marks" && SECOND_EVENT.some((each) => each === namedRole);
  return clueIf(isOpposed, -3);
}

function cluesFromEventColumn({ events }: TableProfile, role: DraftRole): Clue[] {
  const event = role === "marks" ? "first" : SECOND_EVENT.includes(role) ? "second" : undefined;
  return clueIf(events.length === 1 && events[0] === event, 6, "Its event column says so.");
}
