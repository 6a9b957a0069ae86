import { bisector } from "d3";
import type { TextRow, WorkbookFeatures } from "./sheet.js";

/** A column as the table reads it. `name` is given only if it is a known one. */
export interface PlacedColumn {
  readonly header: string;
  readonly name: string | undefined;
}

const REMARKS = /comment|remark|note|observation/i;
const OF_ONE_FISH = ["tag", "length", "sex", "age", "count", "history"];

const byNumber = bisector((row: TextRow) => row.number);

/**
 * Gives each row the values that are merged down over it, as a date is over its day's fish. That must make no fish: a
 * count is not repeated, and nor is anything in a row that has no value of its own. Returns the columns filled too.
 */
export function fillMergedCells(
  rows: readonly TextRow[],
  merges: WorkbookFeatures["merges"],
  columns: readonly PlacedColumn[],
): { rows: TextRow[]; filled: Set<number> } {
  const known = columns.flatMap(({ name }, position) => (name ? position : []));
  // Where nothing is measured, an unmarked fish may leave only its number in the list.
  const isBareList = !columns.some(({ name }) => name !== "tag" && OF_ONE_FISH.includes(name ?? ""));
  const covered = merges.map((merge) => ({
    column: merge.column,
    start: byNumber.left(rows, merge.firstRow),
    end: byNumber.right(rows, merge.lastRow),
    firstRow: merge.firstRow,
  }));
  const secondLines = new Set(
    covered.flatMap(({ column, start, end }) => (columns[column]?.name === "tag" ? rows.slice(start + 1, end) : [])),
  );
  const isRecord = (row: TextRow): boolean =>
    known.some((position) => row.cells[position]) || (isBareList && !secondLines.has(row));
  const [result, filled] = [[...rows], new Set<number>()];
  for (const { column, start, end, firstRow } of covered) {
    const { name, header = "" } = columns[column] ?? {};
    const value = rows[start]?.number === firstRow ? rows[start].cells[column] : undefined;
    if (!value || name === "count" || (!name && REMARKS.test(header))) continue;
    for (let index = start + 1; index < end; index++) {
      const [original, row] = [rows[index], result[index]];
      if (!original || !row || row.cells[column] || !isRecord(original)) continue;
      const length = Math.max(row.cells.length, column + 1);
      const cells = Array.from({ length }, (_, position) =>
        position === column ? value : (row.cells[position] ?? ""),
      );
      result[index] = { ...row, cells };
      filled.add(column);
    }
  }
  return { rows: result, filled };
}
