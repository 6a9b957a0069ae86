import { at } from "../common/lists.js";
import type { TextRow } from "./sheet.js";
import { findTotals, hasAllTotals, isSumLabel, isWholeNumber, TOTALS } from "./total-names.js";

/** A table that has been found in a sheet, or made from it. A header that the sheet lacks has the number 0. */
export interface FoundGrid {
  /** The rows above the column names. */
  readonly title: readonly TextRow[];
  readonly header: TextRow;
  readonly rows: readonly TextRow[];
  /** Whether the rows are not the sheet's own, so that they could not be written out and read again. */
  readonly isRearranged?: boolean;
}

const MOST_LINES = 30;

/** Finds a study's totals where the usual search for a header would miss them. */
export function findTotalsGrid(rows: readonly TextRow[]): FoundGrid | undefined {
  return totalsAcross(rows) ?? (rows.length <= MOST_LINES ? totalsDown(rows) : undefined);
}

/** Finds totals under a title, which may name more known columns than their header does, or in one row. */
function totalsAcross(all: readonly TextRow[]): FoundGrid | undefined {
  const start = all.slice(0, MOST_LINES).findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  const [header, first] = [all[start], all[start + 1]];
  const isOneRow = all.length === start + 2;
  if (!header || !first || (start === 0 && !isOneRow)) return undefined;
  const positions = findTotals(header.cells);
  if (!hasAllTotals(positions) || !isWholeNumber(first.cells[positions.marked ?? 0] ?? "")) return undefined;
  // A lone row that is labelled as a total is the sum of no others.
  const rows = isOneRow
    ? [{ ...first, cells: first.cells.map((cell) => (isSumLabel(cell) ? "" : cell)) }]
    : all.slice(start + 1);
  return { title: all.slice(0, start), header, rows };
}

/** Turns totals that run down a column of labels into a row, or into a row for each column of values. */
function totalsDown(rows: readonly TextRow[]): FoundGrid | undefined {
  const lines = rows.map(({ number, cells: typed }) => {
    const [only = "", other] = typed.filter(Boolean);
    const cells = other === undefined ? only.split(/ ?[=:] ?(?=\d)/) : typed;
    const start = cells.findIndex(isWholeNumber);
    return { number, cells, labels: cells.slice(0, start < 0 ? 1 : start).filter(Boolean) };
  });
  const positions = [0, -1]
    .map((end) => findTotals(lines.map(({ labels }) => labels.at(end) ?? "")))
    .find(hasAllTotals);
  if (!positions) return undefined;
  const totals = TOTALS.flatMap((total) => {
    const line = lines[positions[total] ?? -1];
    return line ? [{ total, ...line }] : [];
  });
  const first = at(totals, 0);
  const columns = [...first.cells.keys()].filter(
    (column) => totals.filter(({ cells }) => isWholeNumber(cells[column] ?? "")).length > 1,
  );
  // Fish that are labelled as marks or recaptures would repeat their labels.
  const isRepeated = (label: string | undefined): boolean =>
    lines.filter(({ labels }) => labels.at(-1) === label).length > 1;
  if (columns.length === 0 || totals.some(({ labels }) => isRepeated(labels.at(-1)))) return undefined;
  const above = rows.filter(({ number }) => totals.every((line) => number < line.number));
  const classes = columns.length > 1 ? above.find(({ cells }) => columns.every((column) => cells[column])) : undefined;
  return {
    isRearranged: true,
    title: above.filter(({ cells }) => cells.filter(Boolean).length === 1),
    header: { number: 0, cells: [...(classes ? ["label"] : []), ...totals.map(({ total }) => total)] },
    rows: columns.map((column) => ({
      number: first.number,
      cells: [...(classes ? [classes] : []), ...totals].map(({ cells }) => cells[column] ?? ""),
    })),
  };
}
