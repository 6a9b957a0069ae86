import { InputError } from "../common/errors.js";
import { sumOf } from "../common/lists.js";
import { countOf, joinFirstFew } from "../common/words.js";
import type { Reading } from "./questions.js";
import { MOST_WORDS_ASKED, placeOfRows } from "./questions.js";
import { DROP, UNREADABLE_ANSWERS } from "./source.js";
import type { TextTable } from "./text-table.js";
import type { ColumnType } from "./values.js";
import { AmbiguousValue, BadValue } from "./values.js";

export interface BadCell {
  readonly text: string;
  readonly error: BadValue;
  readonly rows: number[];
}

/** Whether a cell is bad in itself, and does not merely await the notation of its column. */
export function isPlainlyBad(result: unknown): boolean {
  return result instanceof BadValue && !(result instanceof AmbiguousValue);
}

/**
 * Asks about the unreadable cells or refuses them. For a type that defers them, it returns the message to show when the
 * column is used.
 */
export function handleBadCells(
  badCells: readonly BadCell[],
  rowCount: number,
  table: TextTable,
  column: string,
  { onBadValue }: ColumnType,
  { ask, notes }: Reading,
): string | undefined {
  const { file, source, layout, ledger } = table;
  const isSet = typeof layout.get(column) === "string";
  const describe = ({ text, error, rows }: BadCell): string =>
    `${isSet ? `${file}, set.${column}` : `${placeOfRows(file, rows)}, column ${column}`}: "${text}" ${error.message}`;
  const ambiguous = badCells.find(({ error }) => error instanceof AmbiguousValue);
  if (ambiguous?.error instanceof AmbiguousValue) {
    ask({ source, key: [ambiguous.error.key], text: describe(ambiguous), answers: ambiguous.error.answers });
  }
  const bad = badCells.filter(({ error }) => isPlainlyBad(error));
  const [first] = bad;
  if (!first) return undefined;
  if (isSet || !onBadValue) throw new InputError(describe(first).replace(/number\.$/, "number. Correct it."));
  if (onBadValue === "defer") {
    for (const { text, error, rows } of bad) {
      for (const row of rows) ledger.flag("unreadable", row, `The ${column} "${text}" ${error.message}`);
    }
    return describe(first);
  }
  if (source.unreadable?.[column]) {
    const rows = bad.flatMap((cell) => cell.rows).sort((a, b) => a - b);
    notes.info(`${placeOfRows(file, rows)}: the ${column} cannot be read, and counts as unknown (${quoteAll(bad)}).`);
    return undefined;
  }
  const badRows = (cells: readonly BadCell[]): number => sumOf(cells, ({ rows }) => rows.length);
  if (bad.length > MOST_WORDS_ASKED && badRows(bad) > rowCount / 2) {
    throw new InputError(
      `${describe(first)} Nor can ${quoteAll(bad.slice(1))} be read. ` +
        `If this is the wrong column, name the right one as columns: {${column}: …}, or none.`,
    );
  }
  const together = askedTogether(bad, rowCount, onBadValue);
  for (const cell of bad.filter((each) => !together.has(each))) {
    const answers = [...(cell.error.likely === undefined ? [] : [cell.error.likely]), ...onBadValue, DROP];
    ask({ source, key: ["codes", column, cell.text], text: describe(cell), rows: cell.rows, answers });
  }
  const [leading, ...others] = together;
  if (leading) {
    const text = `${describe(leading)} Nor can ${quoteAll(others)} be read, in ${countOf(badRows(others), "more row")}.`;
    ask({ source, key: ["unreadable", column], text, answers: [...UNREADABLE_ANSWERS] });
  }
  return undefined;
}

function quoteAll(cells: readonly BadCell[]): string {
  return joinFirstFew(cells.map(({ text }) => `"${text}"`));
}

/** A word on more of the rows than this is a crew's code, and not a slip. */
const SHARE_OF_A_CODE = 0.05;
const MOST_WORDS_APART = 6;

/** Picks the words that one answer is to settle. A word that may well have a meaning keeps an answer of its own. */
function askedTogether(bad: readonly BadCell[], rowCount: number, meanings: readonly string[]): Set<BadCell> {
  const mayMeanMore = meanings.some((meaning) => meaning !== "unknown");
  if (!meanings.includes("unknown") || (mayMeanMore && bad.length <= MOST_WORDS_APART)) return new Set();
  const together = bad.filter(
    ({ error, rows }) => error.likely === undefined && !(mayMeanMore && rows.length > SHARE_OF_A_CODE * rowCount),
  );
  return new Set(together.length > 1 ? together : []);
}
