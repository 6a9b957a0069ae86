import { groups, median } from "d3";
import { parseIsoDay } from "../common/days.js";
import { sumOf, unique } from "../common/lists.js";
import { normaliseName } from "../common/words.js";
import { headerWords, recogniseColumn } from "../read/column-names.js";
import { dateColumn } from "../read/date-column.js";
import { parseEvent } from "../read/fish/columns.js";
import { isNumbered, looseTag } from "../read/fish/tags.js";
import { BadValue } from "../read/values.js";
import { cellsUnder, type FoundTable } from "./tables.js";

/** What a table's cells and name suggest about its place in a study. */
export interface Evidence {
  readonly table: FoundTable;
  readonly hasTags: boolean;
  readonly tags: ReadonlySet<string>;
  /** The share of the table's fish that have a tag. */
  readonly taggedShare: number;
  readonly medianDay: number | undefined;
  /** The number of tags that appear on more than one date. */
  readonly tagsSeenAgain: number;
  /** The distinct words in the event column, as "first" or "second" where they are recognised. */
  readonly events: readonly string[];
  readonly hasTraits: boolean;
  /** The sheet's name and then the file's, as plain words. */
  readonly names: readonly string[];
}

export function gatherEvidence(table: FoundTable): Evidence {
  const { headers, columns, tagCodes } = table;
  const columnCells = (column: string): string[] =>
    cellsUnder(table, columns[column]?.at(-1) ?? headers.find((header) => recogniseColumn(header) === column));
  const [tags, dates, counts] = [columnCells("tag"), columnCells("date"), columnCells("count")];
  const traits = ["length", "sex", "age"].map(columnCells).filter(({ length }) => length > 0);
  const isFish = (row: number): boolean => traits.length === 0 || [tags, dates, ...traits].some((cells) => cells[row]);
  const isTagged = (tag: string): boolean => (tagCodes ? tagCodes[tag.toLowerCase()] === "unread" : isNumbered(tag));
  const countFish = (isCounted: (tag: string, row: number) => boolean): number =>
    sumOf(tags, (tag, row) => (isCounted(tag, row) ? Number(counts[row]) || 1 : 0));
  const numbered = tags.flatMap((tag, row) =>
    !tagCodes && isNumbered(tag) ? [{ tag: looseTag(tag), date: dates[row] }] : [],
  );
  const byTag = groups(numbered, ({ tag }) => tag);
  const fishCount = countFish((_, row) => isFish(row));
  return {
    table,
    hasTags: tags.length > 0,
    tags: new Set(byTag.map(([tag]) => tag)),
    taggedShare: countFish(isTagged) / Math.max(1, fishCount),
    medianDay: medianDay(dates),
    tagsSeenAgain: byTag.filter(([, seen]) => seen.some(({ date }) => date !== seen[0]?.date)).length,
    events: unique(
      unique(columnCells("event")).flatMap((word) => (word ? (parseEvent(word) ?? normaliseName(word)) : [])),
    ),
    hasTraits: traits.length > 0,
    names: [table.sheet ?? "", table.path.split(/[/\\]/).at(-1) ?? ""].map(headerWords),
  };
}

function medianDay(cells: readonly string[]): number | undefined {
  const distinct = unique(cells);
  const read = dateColumn.reader({
    cells: distinct,
    header: "",
    title: "",
    delimiter: ",",
    source: { file: [] },
    note: () => undefined,
  });
  const parseDay = (cell: string): number | undefined => {
    try {
      return parseIsoDay(String(read(cell, "")).slice(0, 10));
    } catch (error) {
      // A bad date is ignored here. Reading the study will ask about it or refuse it.
      if (error instanceof BadValue) return undefined;
      throw error;
    }
  };
  const days = new Map(distinct.map((cell) => [cell, parseDay(cell)]));
  return median(cells, (cell) => days.get(cell));
}
