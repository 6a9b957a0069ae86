import { at } from "../common/lists.js";
import { columnName } from "../tally/role.js";
import { recognise } from "./column-names.js";
import type { Sheet, TextRow } from "./sheet.js";

export interface TextGrid {
  /** The rows above the column names. */
  readonly title: readonly TextRow[];
  readonly header: TextRow;
  readonly rows: readonly TextRow[];
  /** How many of the column names are expected, or look like known ones. */
  readonly known: number;
}

export const ROWS_SEARCHED_FOR_HEADER = 30;

const UNIT = /^[([]?(mm|cm|in|kg|g|#|no\.?|years?|yrs?|m\/f|[dmy]{1,4}[-/.][dmy]{1,4}([-/.][dmy]{1,4})?)[)\]]?$/i;

/**
 * Finds the column names: the row, or the two rows read as one, with the most that are expected.
 * Titles above the table therefore do no harm. Undefined for an empty sheet.
 */
export function findGrid({ rows }: Sheet, isExpected: (column: string) => boolean): TextGrid | undefined {
  if (isBareHistory(rows)) return { title: [], header: { number: 0, cells: ["history", "count"] }, rows, known: 2 };
  const countKnown = (cells: readonly string[]): number =>
    new Set(cells.flatMap((cell) => (isExpected(columnName(cell)) ? columnName(cell) : (recognise(cell) ?? [])))).size;
  const widthOf = (cells: readonly string[]): number => cells.filter(Boolean).length;
  const candidates = rows.slice(0, ROWS_SEARCHED_FOR_HEADER).flatMap(({ cells }, index) => {
    const alone = { first: index, last: index, cells, known: countKnown(cells) };
    const below = rows[index + 1]?.cells ?? [];
    if (widthOf(cells) < 2 || below.length === 0 || below.some((cell) => /\d/.test(cell))) return [alone];
    const width = Math.max(cells.length, below.length);
    const joined = Array.from({ length: width }, (_, column) => `${cells[column] ?? ""} ${below[column] ?? ""}`.trim());
    const both = { first: index, last: index + 1, cells: joined, known: countKnown(joined) };
    if (below.every((cell) => cell === "" || UNIT.test(cell))) {
      // A unit is part of a length's name, and of no other.
      return [
        {
          ...both,
          cells: joined.map((cell, column) => (recognise(cell) === "length" ? cell : (cells[column] ?? ""))),
          known: alone.known,
        },
      ];
    }
    return both.known > Math.max(alone.known, countKnown(below)) ? [both] : [alone];
  });
  // A title such as "Age, sex and length" names columns too, but is narrower than the table.
  const widest = Math.max(...candidates.map(({ cells, known }) => (known > 0 ? widthOf(cells) : 0)));
  const exact = (cells: readonly string[]): number => cells.filter((cell) => isExpected(columnName(cell))).length;
  const score = ({ cells, known }: (typeof candidates)[number]): number =>
    (known + exact(cells)) * (widthOf(cells) * 2 > widest ? 1 : 0.4);
  const [best] = candidates.toSorted(
    (a, b) =>
      score(b) - score(a) ||
      (a.known > 0 && exact(a.cells) > 0 ? 0 : widthOf(b.cells) - widthOf(a.cells)) ||
      a.first - b.first,
  );
  return (
    best && {
      title: rows.slice(0, best.first),
      header: { number: at(rows, best.last).number, cells: best.cells },
      rows: rows.slice(best.last + 1),
      known: best.known,
    }
  );
}

/** Capture histories and their counts are often written with no column names. */
function isBareHistory(rows: readonly TextRow[]): boolean {
  const isHistory = ({ cells: [history = "", count = "", ...rest] }: TextRow): boolean =>
    /^(10|0?1|11)$/.test(history) && /^\d+$/.test(count) && !rest.some(Boolean);
  return rows.length > 1 && rows.every(isHistory) && rows.some(({ cells }) => cells[0] === "10");
}
