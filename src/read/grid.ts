import { at } from "../common/lists.js";
import { columnName } from "../tally/fish-set.js";
import { recogniseColumn } from "./column-names.js";
import { findHistoryGrid } from "./history-grid.js";
import type { Sheet } from "./sheet.js";
import { joinSpanningNames } from "./spanning-header.js";
import { type FoundGrid, findTotalsGrid } from "./totals-grid.js";

export interface TextGrid extends FoundGrid {
  /** How many of the column names are expected, or look like known ones. */
  readonly known: number;
}

export const ROWS_SEARCHED_FOR_HEADER = 30;

const UNIT = /^[([]?(mm|cm|in|kg|g|#|no\.?|years?|yrs?|m\/f|[dmy]{1,4}[-/.][dmy]{1,4}([-/.][dmy]{1,4})?)[)\]]?$/i;
const END_OF_A_NAME = /^(length|number|code|id|date|\(.*\))$/i;

/** A row, or two rows read as one, that may hold the column names. */
interface HeaderCandidate {
  readonly first: number;
  readonly last: number;
  readonly cells: readonly string[];
  /** The number of names in the row. */
  readonly width: number;
  /** The number of names that are expected just as they are spelt. */
  readonly exact: number;
  /** The number of distinct names that are expected, or look like known ones. */
  readonly known: number;
}

/**
 * Finds the header by how many of its names are expected, so that titles above the table do no harm. An empty sheet
 * gives undefined.
 */
export function findGrid({ rows }: Pick<Sheet, "rows">, isExpected: (column: string) => boolean): TextGrid | undefined {
  const special = findHistoryGrid(rows) ?? findTotalsGrid(rows);
  const isKnown = (cell: string): boolean => isExpected(columnName(cell)) || recogniseColumn(cell) !== undefined;
  if (special) return { ...special, known: special.header.cells.filter(isKnown).length };
  const candidate = (cells: readonly string[], first: number, last = first): HeaderCandidate => ({
    first,
    last,
    cells,
    width: cells.filter(Boolean).length,
    exact: cells.map(columnName).filter(isExpected).length,
    known: new Set(
      cells.flatMap((cell) => (isExpected(columnName(cell)) ? columnName(cell) : (recogniseColumn(cell) ?? []))),
    ).size,
  });
  const singles = rows.slice(0, ROWS_SEARCHED_FOR_HEADER).map(({ cells }, index) => candidate(cells, index));
  const candidates = singles.map((upper, index) => joinWithRowBelow(upper, singles[index + 1], candidate) ?? upper);
  // A title such as "Age, sex and length" names columns too, but is narrower than the table.
  const widest = Math.max(...candidates.map(({ width, known }) => (known > 0 ? width : 0)));
  const score = ({ width, known, exact }: HeaderCandidate): number => (known + exact) * (width * 2 > widest ? 1 : 0.4);
  const [best] = candidates.toSorted(
    (a, b) => score(b) - score(a) || (a.exact > 0 ? 0 : b.width - a.width) || a.first - b.first,
  );
  if (!best) return undefined;
  const header = withSpanningNames(best, singles, candidate, isExpected) ?? best;
  return {
    title: rows.slice(0, header.first),
    header: { number: at(rows, header.last).number, cells: header.cells },
    rows: rows.slice(header.last + 1),
    known: header.known,
  };
}

/** The header with the names below a spanning one, if they would otherwise be taken for a fish or go unrecognised. */
function withSpanningNames(
  best: HeaderCandidate,
  singles: readonly HeaderCandidate[],
  candidate: (cells: readonly string[], first: number, last: number) => HeaderCandidate,
  isExpected: (column: string) => boolean,
): HeaderCandidate | undefined {
  const [upper, lower] = [singles[best.first], singles[best.first + 1]];
  const isNamed = (name: string): boolean => isExpected(columnName(name));
  const joined = upper && lower && joinSpanningNames(upper.cells, lower.cells, isNamed);
  if (!joined) return undefined;
  const both = candidate(joined.cells, best.first, best.first + 1);
  // A source that names a blank column by its letter was written for the upper row alone.
  if (best.last === best.first)
    return joined.hasOnlyParts && ![..."BCDEFGHIJKLMNOPQRSTUVWXYZ"].some((letter) => isNamed(`column ${letter}`))
      ? both
      : undefined;
  return both.known > best.known && best.cells.every((name) => !isNamed(name) || both.cells.includes(name))
    ? both
    : undefined;
}

/** The two rows as one header, if the lower holds units or the rest of the names. */
function joinWithRowBelow(
  upper: HeaderCandidate,
  lower: HeaderCandidate | undefined,
  candidate: (cells: readonly string[], first: number, last: number) => HeaderCandidate,
): HeaderCandidate | undefined {
  if (!lower || upper.width < 2 || lower.cells.some((cell) => /\d/.test(cell))) return undefined;
  const isOnly = (pattern: RegExp): boolean => lower.cells.every((cell) => cell === "" || pattern.test(cell));
  const joined = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [above = "", below = ""] = [upper.cells[column], lower.cells[column]];
    // A unit is part of a length's name, and of no other.
    return isOnly(UNIT) && recogniseColumn(above) !== "length" ? above : `${above} ${below}`.trim();
  });
  const both = candidate(joined, upper.first, lower.last);
  const isBetter = both.known > Math.max(upper.known, lower.known) || both.exact > Math.max(upper.exact, lower.exact);
  const isContinued = isOnly(END_OF_A_NAME) && upper.known > 0 && lower.width < upper.width;
  return isOnly(UNIT) || isBetter || isContinued ? both : undefined;
}
