import { sumOf } from "../../common/lists.js";
import { recogniseColumn, splitHeader } from "../../read/column-names.js";
import type { TextRow } from "../../read/sheet.js";

/** The header of each known column that was found, or several headers whose cells are to be joined. */
export type Columns = Readonly<Record<string, readonly string[]>>;

export interface ColumnGuess {
  readonly columns: Columns;
  /** What each word means, where a column of yes and no stands in for the tags. */
  readonly tagCodes?: Readonly<Record<string, string>> | undefined;
  /** True if the tag has two columns: one for a tag put on that day, and one for a tag that the fish already had. */
  readonly hasTagsSeenAgain?: boolean;
  /** True if the tag's first column is its colour or series, here and in every other table that has tags. */
  readonly hasTagSeries?: boolean;
  /** What the table is and what to do, as sentences, if it is of a design that Escapement does not estimate. */
  readonly otherDesign?: string;
}

export interface SheetColumn {
  readonly header: string;
  /** The header as plain words. */
  readonly name: string;
  /** The known column that the header suggests. */
  readonly meaning: string | undefined;
  /** The distinct cells that are not blank, or undefined if there are many or the header leaves no doubt. */
  readonly words: readonly string[] | undefined;
  cellOf(row: TextRow): string;
  /** Whether the column has few words, and all but some stray cells pass a test. The reader will ask about those. */
  isMostly(predicate: (word: string) => boolean): boolean;
}

/** A table's rows, its columns that hold anything, and what their headers alone suggest. */
export interface SheetColumns {
  readonly rows: readonly TextRow[];
  readonly filled: readonly SheetColumn[];
  readonly named: Columns;
}

const SETTLED_BY_NAME = ["length", "sex", "age", "site", "year", "gear", "mesh", "count"];
const MOST_WORDS = 20;
const MOST_STRAY = 0.05;

export function listFilledColumns(headers: readonly string[], rows: readonly TextRow[]): SheetColumn[] {
  return headers.flatMap((header, position) => {
    const cellOf = ({ cells }: TextRow): string => cells[position] ?? "";
    if (!rows.some(cellOf)) return [];
    const meaning = recogniseColumn(header);
    const words = SETTLED_BY_NAME.includes(meaning ?? "") ? undefined : listFewWords(rows, cellOf, header);
    const isMostly = (predicate: (word: string) => boolean): boolean => {
      const strays = new Set(words?.filter((word) => !predicate(word)));
      if (strays.size === (words?.length ?? 0)) return false;
      return strays.size === 0 || sumOf(rows, (row) => Number(strays.has(cellOf(row)))) <= MOST_STRAY * rows.length;
    };
    return [{ header, name: splitHeader(header), meaning, words, cellOf, isMostly }];
  });
}

function listFewWords(rows: readonly TextRow[], cellOf: SheetColumn["cellOf"], header: string): string[] | undefined {
  const words = new Set<string>();
  let last = "";
  for (const row of rows) {
    const cell = cellOf(row);
    // A header may be repeated down the table.
    if (cell === last || cell === "" || cell === header) continue;
    if (words.add(cell).size > MOST_WORDS) return undefined;
    last = cell;
  }
  return [...words];
}

/** The columns that a guess names for a known column. */
export function columnsNamed({ filled, named }: SheetColumns, column: string): SheetColumn[] {
  return filled.filter(({ header }) => named[column]?.includes(header));
}

/** The guess without any known column that is read from one of the headers. */
export function withoutHeaders(columns: Columns, headers: readonly string[]): Columns {
  return Object.fromEntries(
    Object.entries(columns).filter(([, mapped]) => !mapped.some((header) => headers.includes(header))),
  );
}
