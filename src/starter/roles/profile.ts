import { at, sumOf, unique } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import { recogniseColumn } from "../../read/column-names.js";
import { areNumbers } from "../../read/fish/column-shapes.js";
import { parseEvent } from "../../read/fish/event-column.js";
import { TRAIT_COLUMNS } from "../../read/fish/fish-rows.js";
import { looseTag } from "../../read/fish/tag-spelling.js";
import { isNumbered } from "../../read/fish/tags.js";
import { LONGEST_SEASON } from "../../tally/chronology.js";
import type { FoundTable } from "../tables.js";
import { cellsUnder, someCellsUnder } from "../tables.js";
import type { CatchTiming } from "./days.js";
import { findTiming, readDays } from "./days.js";
import type { LikelyColumns } from "./likely-columns.js";
import { findCountHeader, findLikelyColumns } from "./likely-columns.js";
import type { NamedRole } from "./names.js";
import { roleFromName } from "./names.js";

/** What a table's cells show, before anything is concluded from them. */
export interface TableProfile {
  readonly table: FoundTable;
  readonly columns: LikelyColumns;
  /** Which of length, sex and age it records. */
  readonly traits: readonly string[];
  /** Whether it has a column of tags, or one that says whether each fish was marked. */
  readonly hasTags: boolean;
  /** Whether its rows are counts of fish, and not single fish. */
  readonly isTally: boolean;
  readonly fish: number;
  readonly taggedShare: number;
  /** Each tag, with the first day on which it was seen if that is known. */
  readonly tags: ReadonlyMap<string, number | undefined>;
  /** The first day and a later one, for each time that a tag was seen again. */
  readonly sightings: readonly (readonly [number, number])[];
  readonly days: readonly (number | undefined)[];
  readonly timing: CatchTiming | undefined;
  /** The distinct words in the event column, as "first" or "second" where they are recognised. */
  readonly events: readonly string[];
  readonly namedRole: NamedRole | undefined;
}

export function profileTables(tables: readonly FoundTable[], all = tables): TableProfile[] {
  const isOneWorkbook = unique(all.map(({ path }) => path)).length === 1 && all.length > 1;
  return findLikelyColumns(tables).map((columns, index) => {
    const table = at(tables, index);
    // The name of the only workbook is true of all its sheets, and tells none apart.
    return { ...describeCells(table, columns), namedRole: table.part?.role ?? roleFromName(table, isOneWorkbook) };
  });
}

/** The cells of a known column. Where it has several headers, each row gives the last that is filled. */
export function cellsOf({ table, columns }: Pick<TableProfile, "table" | "columns">, column: string): string[] {
  const [first = [], ...others] = (columns[column] ?? []).map((header) => cellsUnder(table, header));
  return others.reduce((joined, cells) => cells.map((cell, row) => cell || (joined[row] ?? "")), first);
}

function describeCells(table: FoundTable, likely: LikelyColumns): Omit<TableProfile, "namedRole"> {
  const traits = TRAIT_COLUMNS.filter((column) => likely[column]);
  const hasTags = likely.tag !== undefined;
  const describesFish = hasTags || traits.length > 0 || Boolean(likely.history ?? likely.marked);
  const listsSingleFish = hasTags || Boolean(likely.length ?? likely.history ?? likely.marked);
  const countHeader = listsSingleFish ? table.columns.count?.[0] : findCountHeader(table, describesFish);
  const columns = { ...likely, count: countHeader === undefined ? undefined : [countHeader] };
  const cellsIn = (column: string): string[] => cellsOf({ table, columns }, column);
  const [tagCells, counts, days] = [cellsIn("tag"), cellsIn("count"), readDays(table, likely.date)];
  const described = [tagCells, ...traits.map(cellsIn)];
  const isFish = (row: number): boolean =>
    traits.length === 0 || days[row] !== undefined || described.some((cells) => cells[row]);
  const fishIn = (row: number): number =>
    counts.length > 0 ? Number(counts[row]?.replace(/[, ]/g, "")) || 0 : Number(isFish(row));
  // A table with one row for each age or sex is a tally, whatever its counts are called.
  const [classes = []] = traits.length === 1 && !hasTags && !likely.length && !likely.date ? traits.map(cellsIn) : [];
  const isByClass = classes.length > 1 && new Set(classes).size === classes.length;
  const { tagCodes } = table;
  const isTagged = (tag: string): boolean =>
    tagCodes ? (tagCodes[tag.toLowerCase()] ?? "unmarked") !== "unmarked" : isNumbered(tag);
  const fish = sumOf(table.rows, ({ cells }, row) => (/total/i.test(cells[0] ?? "") ? 0 : fishIn(row)));
  return {
    table,
    columns,
    traits,
    hasTags,
    isTally: countHeader !== undefined || ((!describesFish || isByClass) && hasNumbers(table)),
    fish,
    taggedShare: sumOf(tagCells, (tag, row) => (isTagged(tag) ? fishIn(row) : 0)) / Math.max(1, fish),
    ...followTags(tagCodes ? [] : withSeries(table, tagCells), days),
    days,
    timing: findTiming(days, fishIn),
    events: unique(unique(cellsIn("event")).flatMap((word) => (word ? (parseEvent(word) ?? normaliseName(word)) : []))),
  };
}

/** One crew writes R for another's Red, so a series goes by its initial. */
function withSeries(table: FoundTable, numbers: readonly string[]): readonly string[] {
  if (!table.hasTagSeries) return numbers;
  const series = cellsUnder(table, table.columns.tag?.[0]);
  return numbers.map((number, row) => (isNumbered(number) ? (series[row]?.[0] ?? "") + number : number));
}

function hasNumbers(table: FoundTable): boolean {
  return table.headers.some((header) => !recogniseColumn(header) && areNumbers(someCellsUnder(table, header)));
}

function followTags(cells: readonly string[], days: TableProfile["days"]): Pick<TableProfile, "tags" | "sightings"> {
  const tags = new Map<string, number | undefined>();
  const sightings: [number, number][] = [];
  for (const [row, cell] of cells.entries()) {
    if (!isNumbered(cell)) continue;
    const [tag, day] = [looseTag(cell), days[row]];
    const earlier = tags.get(tag);
    if (earlier !== undefined && day !== undefined && day !== earlier)
      sightings.push([Math.min(day, earlier), Math.max(day, earlier)]);
    tags.set(tag, earlier === undefined ? day : Math.min(earlier, day ?? earlier));
  }
  return { tags, sightings };
}

/** Whether two tables could be of one season. A tag's number may be used again in another. */
export function areOfOneSeason({ timing: one }: TableProfile, { timing: other }: TableProfile): boolean {
  return !one || !other || Math.abs(one.middle - other.middle) <= LONGEST_SEASON;
}

/** Whether the table has a row for each fish, and says something of each. */
export function listsFish({ isTally, traits, hasTags, tags }: TableProfile): boolean {
  return isTally ? tags.size > 0 : hasTags || traits.length > 0;
}

/** The least share of tagged fish in a table that is taken to hold only tagged ones. */
const WHOLLY_TAGGED = 0.8;

export function isWhollyTagged({ taggedShare }: TableProfile): boolean {
  return taggedShare >= WHOLLY_TAGGED;
}

/** How many tags two tables share, and how many of those the second has on a later, an earlier or the same day. */
export interface SharedTags {
  readonly all: number;
  readonly later: number;
  readonly earlier: number;
  readonly sameDay: number;
}

export function countSharedTags(first: TableProfile, second: TableProfile): SharedTags {
  const shared = { all: 0, later: 0, earlier: 0, sameDay: 0 };
  for (const tag of (first.tags.size < second.tags.size ? first : second).tags.keys()) {
    if (!first.tags.has(tag) || !second.tags.has(tag)) continue;
    const delay = (second.tags.get(tag) ?? Number.NaN) - (first.tags.get(tag) ?? Number.NaN);
    shared.all++;
    if (!Number.isNaN(delay)) shared[delay > 0 ? "later" : delay < 0 ? "earlier" : "sameDay"]++;
  }
  return shared;
}
