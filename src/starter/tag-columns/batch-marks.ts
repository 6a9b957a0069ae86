import { median } from "d3";
import { sumOf, unique } from "../../common/lists.js";
import { isNumbered } from "../../read/fish/tags.js";
import { isMarkColumn, type MarkWord, parseMarkWord } from "../layouts/mark-words.js";
import { listFilledColumns, type SheetColumn } from "../layouts/sheet-columns.js";
import { readDays } from "../roles/days.js";
import { findLikelyColumns } from "../roles/likely-columns.js";
import { roleFromName } from "../roles/names.js";
import type { FoundTable } from "../tables.js";

interface MarkColumn extends SheetColumn {
  readonly table: FoundTable;
  readonly kinds: ReadonlyMap<string, MarkWord>;
  /** The share of the rows that have a mark. */
  readonly share: number;
}

const WHOLLY_MARKED = 0.8;

/**
 * Reads a clip, punch or dye as the tag, where the fish of one table were all given it and some of a later table have
 * it. One table alone cannot show this, since samples record a hatchery's clips too.
 */
export function withBatchMarks(tables: readonly FoundTable[]): readonly FoundTable[] {
  const columns = tables.length > 1 ? tables.flatMap(listMarkColumns) : [];
  if (columns.length === 0) return tables;
  const likely = findLikelyColumns(tables);
  const taggedShares = tables.map((table, index) => shareTagged(table, likely[index]?.tag));
  const tagged = tables.filter((_, index) => taggedShares[index] !== 0);
  // Where tags are recovered, a clip is only a second mark.
  if (tagged.length > 1 || taggedShares.some((share) => share > 0 && share < WHOLLY_MARKED)) return tables;
  const middleDays = new Map(tables.map((table, index) => [table, median(readDays(table, likely[index]?.date))]));
  const mayPrecede = (first: FoundTable, second: FoundTable): boolean =>
    first !== second && (middleDays.get(first) ?? -Infinity) <= (middleDays.get(second) ?? Infinity);

  const given = columns.filter(({ share }) => share >= WHOLLY_MARKED);
  const marksGiven = new Set(given.flatMap((column) => wordsOfKind(column, "mark")));
  const isGiven = (word: string): boolean => marksGiven.size === 0 || marksGiven.has(word);
  const followsMarking = ({ table, name }: MarkColumn): boolean =>
    given.some((column) => mayPrecede(column.table, table)) ||
    tables.some(
      (other) =>
        mayPrecede(other, table) &&
        roleFromName(other, false) === "marks" &&
        !columns.some((column) => column.table === other && column.name === name) &&
        (!tagged.includes(other) || /recap|punch|second/.test(name)),
    );
  const shareFound = ({ table, kinds, cellOf }: MarkColumn): number =>
    sumOf(table.rows, (row) => {
      const kind = kinds.get(cellOf(row));
      return Number(kind === "yes" || (kind === "mark" && isGiven(cellOf(row).toLowerCase())));
    }) / table.rows.length;
  const found = columns.filter((column) => {
    const share = tagged.includes(column.table) ? 0 : shareFound(column);
    return share > 0 && share < WHOLLY_MARKED && followsMarking(column);
  });
  if (found.length === 0) return tables;

  const likeness = (column: MarkColumn): number =>
    4 * Number(/recap/.test(column.name)) +
    2 * Number(wordsOfKind(column, "mark").some((word) => marksGiven.has(word))) +
    Number(given.some(({ name }) => name === column.name));
  return tables.map((table) => {
    if (tagged.includes(table) || table.tagCodes || table.columns.recaptured || table.columns.history) return table;
    const [seen] = found.filter((column) => column.table === table).sort((a, b) => likeness(b) - likeness(a));
    const marked = given.find((column) => column.table === table && found.some((to) => mayPrecede(table, to.table)));
    if (marked && !seen) return withMark(table, marked.header, codesOf(marked, "marked", isGiven));
    // A reach in which no mark was found, or little else, was examined like the others.
    const header = seen?.header ?? found.find((column) => table.headers.includes(column.header))?.header;
    const column = columns.find((each) => each.table === table && each.header === header);
    return header ? withMark(table, header, column ? codesOf(column, "unread", isGiven) : {}) : table;
  });
}

function listMarkColumns(table: FoundTable): MarkColumn[] {
  if (!table.headers.some(isMarkColumn)) return [];
  return listFilledColumns(table.headers, table.rows).flatMap((column) => {
    const { header, words = [], cellOf, isMostly } = column;
    const isTagNumbers = column.meaning === "tag" && words.some((word) => word !== "1" && isNumbered(word));
    if (!isMarkColumn(header) || isTagNumbers || !isMostly((word) => parseMarkWord(word, words) !== undefined))
      return [];
    const kinds = new Map(
      words.flatMap((word) => [parseMarkWord(word, words) ?? []].flat().map((kind) => [word, kind])),
    );
    const marked = sumOf(table.rows, (row) => Number((kinds.get(cellOf(row)) ?? "no") !== "no"));
    return { ...column, table, kinds, share: marked / table.rows.length };
  });
}

function shareTagged({ headers, rows, tagCodes }: FoundTable, tagHeaders: readonly string[] = []): number {
  const positions = tagCodes ? [] : tagHeaders.map((header) => headers.indexOf(header));
  const tags = rows.flatMap(({ cells }) => positions.map((position) => cells[position] ?? "").find(isNumbered) ?? []);
  return unique(tags).length > 1 ? tags.length / rows.length : 0;
}

function wordsOfKind({ kinds }: MarkColumn, wanted: MarkWord): string[] {
  return [...kinds].flatMap(([word, kind]) => (kind === wanted ? word.toLowerCase() : []));
}

/** A mark that the first event did not give has no code, so the reader asks about it. */
function codesOf(column: MarkColumn, meaning: string, isGiven: (word: string) => boolean): Record<string, string> {
  return Object.fromEntries([
    ...[...wordsOfKind(column, "yes"), ...wordsOfKind(column, "mark").filter(isGiven)].map((word) => [word, meaning]),
    ...wordsOfKind(column, "no").map((word) => [word, "unmarked"]),
  ]);
}

function withMark(table: FoundTable, header: string, tagCodes: Record<string, string>): FoundTable {
  return { ...table, columns: { ...table.columns, tag: [header] }, tagCodes };
}
